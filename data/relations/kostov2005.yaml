format: 1
label: Kostov (2005)
cite: kostov2005
evidence: missing
note: Cited by Tselentis & Danciu (2008).
relations:
  cav: {measure: CAV}
