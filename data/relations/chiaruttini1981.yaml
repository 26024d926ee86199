format: 1
label: Chiaruttini & Siro (1981)
cite: chiaruttini1981
evidence: missing
region: Friuli and Ancona, Italy, and the Alpide belt
note: Cited by Constantin et al. (2021).
relations:
  pga: {measure: PGA}
