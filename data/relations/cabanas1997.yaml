format: 1
label: Cabanas et al. (1997)
cite: cabanas1997
scale: MSK-64
evidence: unverified
method: least squares
records: 50 records
style: 7
note: The coefficients are model-recalled. Data size and method are as Tselentis & Danciu (2008) describe them.
relations:
  ia:
    measure: Ia
    unit: cm/s
    equation: ln(Ia) = 1.50*I - 6.42
    valid: not seen
  cav: {measure: CAV, evidence: missing}
