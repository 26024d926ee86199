format: 1
label: Li & Zuo (1991)
cite: li1991
evidence: missing
component: mean horizontal
note: It also has relations by site class and by number of storeys.
relations:
  pga: {measure: PGA}
  pgv: {measure: PGV}
