# Right: I = 6.45 at 100 cm/s2.
format: 1
label: Case
scale: MCS
evidence: paper
log: 10
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I_MCS = 2.365 e^(0.502 Log PGA)
