# Right: loads.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    method: nonlinear least squares
    equation: I = 2.365*exp(0.520*log10(PGA))
