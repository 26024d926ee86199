format: 1
label: Atkinson & Kaka (2007)
cite: atkinson2007
scale: MMI
evidence: secondary
via: usgs/shakemap and treviallen/my_codes
region: Central United States and California
method: not reversible
note: That it is not reversible is from the ShakeMap 3.5 Software Guide.
style: 12
parameters:
  M: {meaning: magnitude}
  R: {meaning: distance, unit: km}
relations:
  each:
    for_each_row: coefficients
    segments:
      - I = c1 + c2*log10(Y) for log10(Y) ≤ t
      - I = c3 + c4*log10(Y) for log10(Y) > t
    valid: not seen
    sigma: {column: σ, of: intensity}
  each-mr:
    for_each_row: coefficients
    segments:
      - I = c1 + c2*log10(Y) + c5 + c6*M + c7*log10(R) for log10(Y) ≤ t
      - I = c3 + c4*log10(Y) + c5 + c6*M + c7*log10(R) for log10(Y) > t
    valid: not seen
    sigma: {column: σ-mr, of: intensity}
    variant: with M and R
  pgv:
    evidence: abstract
  sa2.0:
    note: USGS serves this row under the name SA(3.0).
tables:
  coefficients:
    rows: |
      Y        unit     c1    c2     c3    c4     t     c5     c6     c7     σ  σ-mr
      PGA      cm/s2  2.65  1.39  -1.91  4.09  1.69  -1.96   0.02   0.98  1.01  0.89
      PGV      cm/s   4.37  1.32   3.54  3.03  0.48   0.47  -0.19   0.26  0.80  0.76
      SA(0.3)  cm/s2  2.40  1.36  -1.83  3.56  1.92  -0.11  -0.20   0.64  0.88  0.79
      SA(1.0)  cm/s2  3.23  1.18   0.57  2.95  1.50   1.92  -0.39   0.04  0.84  0.73
      SA(2.0)  cm/s2  3.72  1.29   1.99  3.00  1.00   2.24  -0.33  -0.31  0.86  0.72
