# Right: 2000 cm/s2 is flagged out of range, and the curve is drawn from 0.5 to 900.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.78 + 1.55*log10(PGA)
    valid: 0.5 ≤ PGA ≤ 900 cm/s²
