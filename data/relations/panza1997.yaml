format: 1
label: Panza et al. (1997)
cite: panza1997
evidence: missing
note: Cited by Tselentis & Danciu (2008).
relations:
  pgv: {measure: PGV}
