format: 1
label: Koliopoulos et al. (1998)
cite: koliopoulos1998
scale: MMI
evidence: missing
region: Greece
method: least squares
records: 201 observations
style: 53
note: Data size and method are as Tselentis & Danciu (2008) describe them.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    evidence: unverified
    equation: ln(PGA) = 0.03 + 0.74*I
    valid: not seen
    note: >-
      Model-recalled. It is not known whether this is the fit to all data (III to VIII+), which Fig. 9 of
      Tselentis & Danciu shows, or the fit to the means (IV to VI+).
  pgv: {measure: PGV}
  ia: {measure: Ia}
  cav: {measure: CAV}
  ih: {measure: IH}
