format: 1
label: Bilal & Askan (2014)
cite: bilal2014
scale: MMI
evidence: abstract
region: Turkey
method: least squares
style: 19
note: The units are from implementations.
relations:
  each:
    for_each_row: coefficients
    equation: I = a + b*log10(Y)
    valid: not seen
  sa1.0:
    note: A decimal point is garbled in the copy of the abstract.
tables:
  coefficients:
    rows: |
      Y        unit        a      b
      PGA      cm/s2   0.132  3.884
      PGV      cm/s    2.673  4.340
      SA(0.3)  cm/s2  -0.247  3.404
      SA(1.0)  cm/s2  -0.934  4.119
      SA(2.0)  cm/s2  -0.313  4.453
