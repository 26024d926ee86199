# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MCS
evidence: paper
method: least squares
relations:
  own:
    measure: PGA
    unit: cm/s2
    where: Eq. 1
    means:
      table: bins
      intensity: I
      motion: mean
      count: N
    valid: 2.5-8.5
    sigma:
      value: '0.40'
      kind: bin means
    equation: I = a + b*log10(PGA)
    coefficients:
      a: '-0.27'
      b: '3.47'
tables:
  bins:
    where: Table 1
    columns:
    - I
    - mean
    - N
    rows:
    - - '2.5'
      - '5.33'
      - '3'
    - - '3'
      - '6.73'
      - '11'
    - - '3.5'
      - '15.3'
      - '17'
    - - '4'
      - '17.1'
      - '22'
    - - '4.5'
      - '33.7'
      - '34'
    - - '5'
      - '43.9'
      - '30'
    - - '5.5'
      - '51.7'
      - '35'
    - - '6'
      - '73.3'
      - '36'
    - - '6.5'
      - '118'
      - '28'
    - - '7'
      - '134'
      - '15'
    - - '7.5'
      - '209'
      - '8'
    - - '8'
      - '164'
      - '7'
    - - '8.5'
      - '221'
      - '4'
claims:
  refit:
    kind: refit
    where: Eq. 1
    relation: own

acknowledged:
  refit/curve:
    note: n
    seen: 4726f7
