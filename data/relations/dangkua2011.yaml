format: 1
label: Dangkua & Cramer (2011)
cite: dangkua2011
scale: MMI
evidence: secondary
via: treviallen/my_codes only
region: Eastern North America
method: not reversible
note: >-
  The ShakeMap 3.5 Software Guide says that it is not reversible, and that the paper also has a version for California
  and terms in M and R. Those are missing.
style: 16
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = c1 + c2*log10(PGA), up_to_log_motion: 1.95}
      - {equation: I = c3 + c4*log10(PGA)}
    coefficients: {c1: 2.60, c2: 1.58, c3: -1.89, c4: 3.89}
    valid: not seen
    sigma: {value: 0.90, of: intensity}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 5.13 + 1.59*log10(PGV)
    valid: not seen
    sigma: {value: 0.63, of: intensity}
  sa0.3:
    measure: SA(0.3)
    unit: cm/s2
    segments:
      - {equation: I = c1 + c2*log10(SA), up_to_log_motion: 2.52}
      - {equation: I = c3 + c4*log10(SA)}
    coefficients: {c1: 2.33, c2: 1.57, c3: 0.11, c4: 2.44}
    valid: not seen
    sigma: {value: 0.77, of: intensity}
  sa1.0:
    measure: SA(1.0)
    unit: cm/s2
    equation: I = 4.26 + 1.62*log10(SA)
    valid: not seen
    sigma: {value: 0.74, of: intensity}
  sa2.0:
    measure: SA(2.0)
    unit: cm/s2
    equation: I = 5.00 + 1.27*log10(SA)
    valid: not seen
    sigma: {value: 0.51, of: intensity}
