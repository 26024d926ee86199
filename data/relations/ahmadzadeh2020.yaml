format: 1
label: Ahmadzadeh et al. (2020)
cite: ahmadzadeh2020
scale: not seen
evidence: secondary
via: gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) only
region: Iran
basis: regression
style: 35
note: >-
  The implementation does not say what its sigmas are of, so none is entered. It writes MMI for every model,
  MCS ones included, so the scale is left open.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = -0.58 + 3.47*log10(PGA)
    valid: not seen
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 3.35 + 3.31*log10(PGV)
    valid: not seen
