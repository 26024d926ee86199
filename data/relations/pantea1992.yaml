format: 1
label: Pantea (1992)
cite: pantea1992
scale: MMI
evidence: missing
region: Vrancea, Romania
note: Cited by Constantin et al. (2021).
relations:
  pga: {measure: PGA}
