# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MMI
evidence: paper
relations:
  own:
    measure: PGV
    valid: 2-9
    unit: cm/s
    where: Eq. 1
    means:
      table: bins
      intensity: I
      log_motion: mean
      count: N
    segments:
    - equation: I = 4.242 + 1.873*log10(PGV)
      up_to_log_motion: 0.69
    - equation: I = 3.444 + 1.725*log10(PGV)
tables:
  bins:
    where: Table 1
    columns:
    - I
    - N
    - mean
    rows:
    - - '2'
      - 10
      - '-0.80'
    - - '3'
      - 7
      - '-0.34'
    - - '4'
      - 22
      - '0.12'
    - - '5'
      - 27
      - '0.46'
    - - '6'
      - 42
      - '0.91'
    - - '7'
      - 21
      - '1.51'
    - - '8'
      - 14
      - '1.65'
    - - '9'
      - 8
      - '2.11'

acknowledged:
  own/means:
    note: n
    seen: ed6d44
  own/step-1:
    note: n
    seen: 61d360
