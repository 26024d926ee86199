# Right: three rows of three cells (tab-separated paste from Excel).
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.68 + 2.58*log10(PGA)
tables:
  bins:
    where: Table 2
    columns: [I, N, Log PGA]
    rows: |
      III	12	0.59
      III–IV	9	0.65
      IV	31	1.05
