format: 1
label: Traced (2015)
scale: MCS
evidence: abstract
region: Graustark
relations:
  pga: {measure: PGA, unit: cm/s2, points: [[4, 10], [6, 100], [8, 500]]}
  pgv: {measure: PGV, unit: cm/s, equation: I = 4 + 3*log10(PGV), doubtful: The unit is a guess.}
  pga-jma: {measure: PGA, unit: cm/s2, scale: JMA, equation: I = 2*log10(PGA) + 0.7, valid: 1-7}
