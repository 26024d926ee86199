# Right: loads (VII is 0.0768 g).
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: g
    equation: PGA(g) = 0.03·1.6^(I−5)
