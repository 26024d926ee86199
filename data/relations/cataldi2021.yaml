format: 1
label: Cataldi et al. (2021)
cite: cataldi2021
scale: MCS
evidence: secondary
via: gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) only
region: Italy
basis: regression
style: 33
note: >-
  The scale is from the paper's title. Earlier commits of the implementation have other values, which it
  corrected. The implementation does not say what its sigmas are of, so none is entered.
relations:
  each:
    for_each_row: coefficients
    equation: I = a + b*log10(Y)
    valid: not seen
  pgd: {measure: PGD, evidence: missing}
  ia: {measure: Ia, evidence: missing}
  ih: {measure: IH, evidence: missing}
tables:
  coefficients:
    rows: |
      Y        unit      a     b
      PGA      cm/s2  1.32  2.85
      PGV      cm/s   4.96  2.65
      SA(0.3)  cm/s2  0.65  2.69
      SA(1.0)  cm/s2  2.73  2.41
      SA(3.0)  cm/s2  4.78  2.31
