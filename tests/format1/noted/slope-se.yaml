# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MCS
evidence: paper
method: least squares
relations:
  own:
    measure: PGV
    unit: cm/s
    where: Eq. 1
    means:
      table: bins
      intensity: I
      log_motion: mean
      count: N
    valid: 2-8
    equation: I = a + b*log10(PGV)
    coefficients:
      a: 3.38 ± 0.07
      b: 3.71 ± 0.18
tables:
  bins:
    where: Table 1
    columns:
    - I
    - mean
    - N
    rows:
    - - '2'
      - '-0.32'
      - '36'
    - - '3'
      - '-0.12'
      - '110'
    - - '4'
      - '0.17'
      - '128'
    - - '5'
      - '0.38'
      - '110'
    - - '6'
      - '0.67'
      - '58'
    - - '7'
      - '1.02'
      - '13'
    - - '8'
      - '1.25'
      - '3'
claims:
  refit:
    kind: refit
    where: Eq. 1
    relation: own

acknowledged:
  refit/slope-se:
    note: n
    seen: ca1368
