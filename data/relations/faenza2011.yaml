format: 1
label: Faenza & Michelini (2011)
cite: faenza2011
scale: MCS
evidence: abstract
region: Italy
component: larger horizontal
method: orthogonal
style: 18
relations:
  each:
    for_each_row: coefficients
    equation: I = a + b*log10(Y)
    valid: not seen
    sigma: {column: σ, of: intensity}
  sa0.3:
    note: INGV's fm10.py has a slope of 2.05 at this period.
  sa2.0:
    note: USGS serves this row under the name SA(3.0).
tables:
  coefficients:
    rows: |
      Y        unit           a          b     σ
      SA(0.3)  cm/s2  1.24±0.33  2.47±0.18  0.53
      SA(1.0)  cm/s2  3.12±0.16  2.05±0.11  0.36
      SA(2.0)  cm/s2  4.31±0.10  2.00±0.10  0.29
