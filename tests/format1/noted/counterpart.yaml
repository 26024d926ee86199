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
    equation: I = -0.80 + 33.4*log10(PGA)
  inverse:
    measure: PGA
    valid: 4-8
    unit: cm/s2
    equation: log10(PGA) = 0.264 + 0.295*I
    counterpart: own
tables:
  bins:
    where: Table 1
    columns:
    - I
    - N
    - mean
    rows:
    - - '4'
      - 25
      - '1.46'
    - - '5'
      - 32
      - '1.79'
    - - '6'
      - 30
      - '1.95'
    - - '7'
      - 27
      - '2.31'
    - - '8'
      - 15
      - '2.67'

acknowledged:
  own/counterpart:
    note: n
    seen: 148f2a
  own/means:
    note: n
    seen: 4c169c
  own/peers:
    note: n
    seen: 0b2040
