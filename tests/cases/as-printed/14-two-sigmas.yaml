# Right: both sigmas kept, as a reversible fit prints them.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.78 + 1.55*log10(PGA)
    method: orthogonal
    sigma: [{value: 0.73, of: intensity}, {value: 0.39, of: log10 motion}]
