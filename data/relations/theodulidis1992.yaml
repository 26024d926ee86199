format: 1
label: Theodulidis & Papazachos (1992)
cite: theodulidis1992
scale: MMI
evidence: unverified
region: Greece
method: least squares
records: 53 records
style: 5
note: >-
  The coefficients are model-recalled. Range, data size and method are as Tselentis & Danciu (2008) describe them.
parameters:
  S: {meaning: site class, role: site, levels: {rock: 1, alluvium: 0}, default: alluvium}
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: ln(PGA) = 0.28 + 0.67*I + 0.42*S
    valid: IV-VIII
    note: The rock line equals log PGA = 0.291 I + 0.304 in the CU-PSHA software.
  pgv:
    measure: PGV
    unit: cm/s
    equation: ln(PGV) = -3.02 + 0.79*I - 0.04*S
    valid: IV-VIII
  pgd: {measure: PGD, evidence: missing}
