format: 1
label: This study
scale: MMI
evidence: own-fit
method: least squares
note: Unpublished; derived by gmice-atlas fit --method means.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = a + b*log10(PGA)
    valid: 4-8
    records: 15 pairs
    coefficients:
      a: {value: 0.5, se: 0.2967}
      b: {value: 3.0, se: 0.158}
    sigma:
    - {value: 0.254, of: intensity, kind: observations}
    note: Each error is the larger of the regression's own and that from resampling the felt reports and earthquakes.
    means: {table: means, intensity: I, count: count, log_motion: mean log, spread: SD log, spread_of: log motion}
tables:
  means:
    where: the fitted data
    columns: [I, count, mean log, SD log]
    rows:
    - [4.0, 3, 1.16667, 0.1]
    - [5.0, 3, 1.5, 0.1]
    - [6.0, 3, 1.83333, 0.1]
    - [7.0, 3, 2.16667, 0.1]
    - [8.0, 3, 2.5, 0.1]
