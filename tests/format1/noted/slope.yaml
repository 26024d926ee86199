# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MMI
evidence: paper
relations:
  own:
    measure: PGV
    valid: 2-7
    unit: cm/s
    where: Eq. 1
    means:
      table: bins
      intensity: I
      log_motion: mean
      count: N
    equation: I = 3.595 + 1.128*ln(PGV)
tables:
  bins:
    where: Table 1
    columns:
    - I
    - N
    - mean
    rows:
    - - '2'
      - 99
      - '-0.574'
    - - '3'
      - 115
      - '-0.212'
    - - '4'
      - 136
      - '0.145'
    - - '5'
      - 112
      - '0.511'
    - - '6'
      - 89
      - '0.855'
    - - '7'
      - 62
      - '1.204'
claims:
  refit:
    kind: refit
    where: Eq. 1
    relation: own
    method: weighted

acknowledged:
  refit/slope:
    note: n
    seen: b1b545
