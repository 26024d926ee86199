format: 1
label: Murphy & O'Brien (1977)
cite: murphy1977
scale: MMI
evidence: secondary
via: davidnbresch/climada_module_earthquake_volcano
component: horizontal
records: nearly 900 observations of at least 10 cm/s²
basis: regression
style: 41
note: The component and the data size are from the abstract.
parameters:
  M: {meaning: local magnitude, kind: local}
  R: {meaning: epicentral distance, unit: km, kind: epicentral}
  beta:
    meaning: regional term
    role: region
    levels: {western US: 0.60, Japan: 0.69, southern Europe: 0.88}
    default: western US
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = 0.25*I + 0.25
    valid: not seen
  pga-mr:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = 0.14*I + 0.24*M - 0.68*log10(R) + beta
    valid: not seen
    variant: with M and R
    region: Western United States, Japan or southern Europe
