format: 1
label: Trifunac & Brady (1975)
cite: trifunac1975
scale: MMI
evidence: secondary
region: Western United States
records: 187 accelerograms of 57 earthquakes
basis: regression
style: 9
relations:
  pga:
    measure: PGA
    unit: cm/s2
    via: davidnbresch/climada_module_earthquake_volcano (data/system/attenuation_parameters.xlsx, commit 5381646)
    equation: log10(PGA) = 0.014 + 0.30*I
    valid: not seen
    note: >-
      The workbook prints this line solved for I, with no range or component. The line in the CU-PSHA software
      is within 0.02 log units of it.
  pgv:
    measure: PGV
    unit: cm/s
    evidence: unverified
    component: horizontal
    equation: log10(PGV) = -0.63 + 0.25*I
    valid: IV-X
    note: The coefficients, range and component are model-recalled.
