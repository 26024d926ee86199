format: 1
label: Worden et al. (2012)
cite: worden2012
scale: MMI
evidence: secondary
via: usgs/shakemap, treviallen/my_codes and gem/oq-hazardlib (branch gmice), which agree
region: California
method: total least squares
style: 24
note: >-
  Fitted to the median motion of bins 0.1 degree wide; that, and the kind of distance, are from the paper's electronic
  supplement. ShakeMap's manual says that there are no data above IX, and its code has the sigmas of log motion.
  The ranges of M and R are those over which ShakeMap applies the terms. The sigmas of the plain variants
  are less sure: one implementation swaps PGA and PGV. ShakeMap's extra segment below intensity 2 is not
  from the paper and is left out.
parameters:
  M: {meaning: magnitude, range: [3.0, 7.3]}
  R: {meaning: hypocentral distance, unit: km, kind: hypocentral, range: [10, 300]}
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
      - I = c1 + c2*log10(Y) + c5 + c6*log10(R) + c7*M for log10(Y) ≤ t
      - I = c3 + c4*log10(Y) + c5 + c6*log10(R) + c7*M for log10(Y) > t
    valid: not seen
    sigma: [{column: σ-mr, of: intensity}, {column: σ-log, of: log10 motion}]
    variant: with M and R
tables:
  coefficients:
    rows: |
      Y        unit     c1    c2     c3    c4     t     c5     c6     c7     σ  σ-mr  σ-log
      PGA      cm/s2  1.78  1.55  -1.60  3.70  1.57  -0.91   1.02  -0.17  0.73  0.66   0.35
      PGV      cm/s   3.78  1.47   2.89  3.16  0.53   0.90   0.00  -0.18  0.65  0.63   0.38
      SA(0.3)  cm/s2  1.26  1.69  -4.15  4.14  2.21  -1.05   0.60   0.00  0.84  0.82   0.44
      SA(1.0)  cm/s2  2.50  1.51   0.20  2.90  1.65   2.27  -0.49  -0.29  0.80  0.75   0.47
      SA(3.0)  cm/s2  3.81  1.17   1.99  3.01  0.99   1.91  -0.57  -0.21  0.95  0.89   0.64
