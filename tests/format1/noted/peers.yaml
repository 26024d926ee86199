# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MMI
evidence: paper
relations:
  own:
    measure: PGA
    valid: 4-8
    unit: cm/s2
    where: Eq. 1
    means:
      table: bins
      intensity: I
      log_motion: mean
      count: N
    equation: log10(PGA) = 0.194 + 3.04*I
tables:
  bins:
    where: Table 1
    columns:
    - I
    - N
    - mean
    rows:
    - - '4'
      - 263
      - '1.45'
    - - '5'
      - 330
      - '1.67'
    - - '6'
      - 379
      - '2.01'
    - - '7'
      - 267
      - '2.32'
    - - '8'
      - 244
      - '2.65'

acknowledged:
  own/means:
    note: n
    seen: e8fb33
  own/peers:
    note: n
    seen: d51fc0
