format: 1
label: Boatwright et al. (2001)
cite: boatwright2001
evidence: missing
region: Northridge, California
note: Cited by Wald et al. (1999), as submitted in 1999. The reference is as Kaka & Atkinson (2004) give it.
relations:
  pga: {measure: PGA}
  pgv: {measure: PGV}
