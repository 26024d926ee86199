# Right: as it stands, both claims are untestable (the printed digits allow half a degree). With `exact: true` on the
# relation, both differ: 0.155 against 0.195 is 0.48 degrees, 0.197 against 0.25 is 0.51.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: g
    equation: PGA = 0.03·1.6^(I−5)
    valid: V–X
claims:
  edge: {kind: value, where: Table 3.1, relation: pga, intensity: 8.5, motion: 0.195}
  at-ix: {kind: value, where: Section 3, relation: pga, intensity: IX, motion: 0.25}
