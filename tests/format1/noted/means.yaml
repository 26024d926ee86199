# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MMI
evidence: paper
relations:
  own:
    measure: PGV
    valid: 4-8
    unit: cm/s
    where: Eq. 1
    means:
      table: bins
      intensity: I
      log_motion: mean
      count: N
    equation: I = 4.463 + 0.673*ln(PGV)
tables:
  bins:
    where: Table 1
    columns:
    - I
    - N
    - mean
    rows:
    - - '4'
      - 152
      - '0.15'
    - - '5'
      - 261
      - '5.4'
    - - '6'
      - 284
      - '0.90'
    - - '7'
      - 203
      - '1.34'
    - - '8'
      - 69
      - '1.77'

acknowledged:
  own/means:
    note: n
    seen: ed72ee
