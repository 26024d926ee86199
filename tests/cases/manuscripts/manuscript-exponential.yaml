# Right: loads; finds b = 0.502 (should be 0.520) and the SA(1.0) inverse intercept -2.913 (should be -2.193).
format: 1
label: Made-up exponential manuscript
scale: MCS
evidence: paper
log: 10
region: Italy
component: maximum of the two horizontals
method: nonlinear least squares
records: 251
relations:
  pga:
    measure: PGA
    unit: cm/s²
    equation: I_MCS = 2.365·e^(0.502·Log PGA)
    valid: 3 ≤ I ≤ 9
    where: Eq. 2, Table 3
    sigma: 0.25
    counterpart: pga-inverse
    means: {table: bins, intensity: I_MCS, log_motion: Log PGA, count: N}
  pga-inverse:
    measure: PGA
    unit: cm/s²
    equation: Log PGA = −1.610 + 4.367 Log I_MCS
    valid: 3 ≤ I ≤ 9
    sigma: 0.08
    counterpart: pga
  sa03:
    measure: PSA(0.3 s)
    unit: cm/s²
    equation: I_MCS = 2.039 exp(0.532 Log PSA(0.3 s))
    valid: III–IX
    sigma: 0.12 ± 0.01
  sa10:
    measure: SA(1.0)
    unit: cm/s²
    equation: I_MCS = 2.901 exp(0.481 Log SA(1.0))
    valid: III–IX
    sigma: 0.19
    counterpart: sa10-inverse
  sa10-inverse:
    measure: SA(1.0)
    unit: cm/s²
    equation: Log SA(1.0) = −2.913 + 4.758 Log I_MCS
    valid: III–IX
    sigma: 0.06
    counterpart: sa10
  ih:
    measure: IH
    unit: cm
    equation: I_MCS = 3.882 exp(0.450 Log IH)
    valid: III–IX
    sigma: 0.13
tables:
  bins:
    where: Table 2
    columns: [I_MCS, N, Log PGA, Log SA(0.3), Log SA(1.0), Log IH]
    rows: |
      III	12	0.59	0.72	0.13	−0.63
      III–IV	9	0.65	0.99	0.35	−0.19
      IV	31	1.05	1.26	0.64	0.12
      IV–V	22	1.22	1.52	0.95	0.32
      V	48	1.43	1.68	1.08	0.51
      V–VI	27	1.62	1.91	1.31	0.78
      VI	39	1.69	2.01	1.55	0.96
      VI–VII	18	1.93	2.17	1.71	1.21
      VII	21	2.04	2.38	1.84	1.34
      VII–VIII	9	2.38	2.46	2.02	1.46
      VIII	8	2.35	2.52	1.98	1.65
      VIII–IX	4	2.43	2.65	2.30	1.71
      IX	3	2.54	2.79	2.33	1.80
claims:
  refit: {kind: refit, where: Table 3, says: Eq. 2 is fitted to Table 2., relation: pga, method: ordinary}
  records: {kind: table, where: Abstract, says: 251 pairs, table: bins, column: N, statistic: sum, printed: 251}
