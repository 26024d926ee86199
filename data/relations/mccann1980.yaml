format: 1
label: McCann et al. (1980)
cite: mccann1980
evidence: missing
note: Cited by Tselentis & Danciu (2008).
relations:
  pga: {measure: PGA}
