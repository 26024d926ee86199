# Right: loads, with PGV as a second motion in cm/s: 6.80 at PGA 200, PGV 20.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.21 + 1.45*log10(PGA) + 1.73*log10(PGV)
