# Made-up numbers, with the fingerprints that `check` printed at 233ef19. Do not edit.
format: 1
label: Made up
scale: MCS
evidence: paper
method: weighted least squares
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
    valid: 2-10
    sigma: '0.32'
    equation: I = a + b*log10(PGV)
    coefficients:
      a: '3.99'
      b: '2.05'
tables:
  bins:
    where: Table 1
    columns:
    - I
    - mean
    - N
    rows:
    - - '2'
      - '-0.87'
      - '47'
    - - '3'
      - '-0.38'
      - '103'
    - - '4'
      - '0.01'
      - '151'
    - - '5'
      - '0.41'
      - '156'
    - - '6'
      - '0.84'
      - '126'
    - - '7'
      - '1.19'
      - '76'
    - - '8'
      - '1.61'
      - '36'
    - - '9'
      - '1.79'
      - '12'
    - - '10'
      - '2.09'
      - '3'
claims:
  refit:
    kind: refit
    where: Eq. 1
    relation: own

acknowledged:
  own/means:
    note: n
    seen: e1d8c0
  refit/sigma:
    note: n
    seen: a0e65b
  refit/slope:
    note: n
    seen: 82550f
