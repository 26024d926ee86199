# Right: X+ is an open top band, as in Table 1 of Wald et al.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: g
    bands: [{degree: IX, from: 0.156, to: 0.249}, {degree: X+, from: 0.250}]
