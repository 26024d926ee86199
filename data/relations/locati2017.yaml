format: 1
label: Locati et al. (2017)
cite: locati2017
evidence: missing
note: >-
  Cited by Constantin et al. (2021). It is named there among the studies that correlate intensity with PGA.
relations:
  pga: {measure: PGA}
