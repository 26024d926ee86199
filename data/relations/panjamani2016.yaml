format: 1
label: Panjamani et al. (2016)
cite: panjamani2016
scale: not seen
evidence: secondary
via: gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) only
region: Himalaya
basis: regression
style: 34
note: >-
  The implementation does not say what its sigmas are of, so none is entered. It writes MMI for every model,
  MCS ones included, so the scale is left open.
relations:
  each:
    for_each_row: coefficients
    equation: I = a + b*log10(Y)
    valid: not seen
  sa2.0:
    note: The intercept equals the slope at 1.0 s, which may be a copying slip in the implementation.
tables:
  coefficients:
    rows: |
      Y        unit       a      b
      PGA      cm/s2  0.142  3.233
      PGV      cm/s   3.422  2.679
      SA(0.3)  cm/s2  0.045  2.846
      SA(1.0)  cm/s2  1.765  2.713
      SA(2.0)  cm/s2  2.713  2.152
      SA(3.0)  cm/s2  3.589  2.447
