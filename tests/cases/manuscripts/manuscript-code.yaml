# Right: loads.
format: 1
label: Made-up code manuscript
scale: MSK
evidence: paper
relations:
  pga:
    measure: PGA
    unit: g
    equation: PGA(g) = 0.03·1.6^(I−5)
    valid: V–X
  pga-bands:
    measure: PGA
    unit: g
    bands:
      - {degree: V, from: 0.024, to: 0.038}
      - {degree: VI, from: 0.039, to: 0.061}
      - {degree: VII, from: 0.062, to: 0.097}
      - {degree: VIII, from: 0.098, to: 0.195}
      - {degree: IX, from: 0.196, to: 0.249}
      - {degree: X+, from: 0.250}
  both:
    measure: [PGA, PGV]
    unit: [cm/s2, cm/s]
    equation: I = 1.21 + 1.45*log10(PGA) + 1.73*log10(PGV)
    valid: IV–X
claims:
  table: {kind: bands, where: Table 3.1, relation: pga, bands: pga-bands}
