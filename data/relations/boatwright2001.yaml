format: 1
label: Boatwright et al. (2001)
cite: boatwright2001
evidence: missing
region: Northridge, California
note: Cited by Wald et al. (1999), as submitted in 1999. The title is that of the submitted paper.
relations:
  pga: {measure: PGA}
  pgv: {measure: PGV}
