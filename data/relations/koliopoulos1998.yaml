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
    valid: 3-8.5
    note: >-
      Model-recalled. The range is III to VIII+, which Tselentis & Danciu give for the fit to all data in their Fig. 9;
      VIII+ is read as 8.5. It is not known whether the recalled line is that fit, or the one to the means (IV to VI+).
  pgv: {measure: PGV}
  ia: {measure: Ia}
  cav: {measure: CAV}
  ih: {measure: IH}
