format: 1
label: Gone (1999)
evidence: missing
relations:
  pga: {measure: PGA}
