# Right: loads; the refit gives a = 2.365, b = 0.520 (least squares of ln I), so the printed 0.502 differs.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 2.365*exp(0.502*log10(PGA))
    valid: III–IX
    means: {table: bins, intensity: I, log_motion: logPGA, count: N}
tables:
  bins:
    where: Table 2
    columns: [I, N, logPGA]
    rows: [[III, 12, 0.59], [III–IV, 9, 0.65], [IV, 31, 1.05], [IV–V, 22, 1.22], [V, 48, 1.43], [V–VI, 27, 1.62], [VI, 39, 1.69],
      [VI–VII, 18, 1.93], [VII, 21, 2.04], [VII–VIII, 9, 2.38], [VIII, 8, 2.35], [VIII–IX, 4, 2.43], [IX, 3, 2.54]]
claims:
  refit: {kind: refit, where: Table 3, relation: pga, method: ordinary}
