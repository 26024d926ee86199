# Right: range III-IX.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.68 + 2.58*log10(PGA)
    valid: 3 ≤ I ≤ 9
