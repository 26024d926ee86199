# Right: a curve through the points; I = 6.49 at 100 cm/s2, interpolating in log motion.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    points: [[4, 14.2], [5, 31], [6, 72], [7, 140], [8, 235], [9, 330]]
