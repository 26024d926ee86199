# Right: c1 and c2 come from the table's PGA row (any syntax), so one equation serves five measures.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = c1 + c2*log10(PGA)
    coefficients: {table: coef, row: PGA}
tables:
  coef: {where: Table 1, columns: [Y, c1, c2], rows: [[PGA, 1.78, 1.55], [PGV, 3.78, 1.47]]}
