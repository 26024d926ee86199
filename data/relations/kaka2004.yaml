format: 1
label: Kaka & Atkinson (2004)
cite: kaka2004
scale: MMI
evidence: paper
log: 10
region: Eastern North America
component: horizontal, in part converted from vertical
method: least squares
records: 18 earthquakes, M 3.6-7.25; the motions of six historical ones are predicted, not recorded
style: 54
note: >-
  Eq. 1 is fitted to the mean log motion of each degree from II to VIII; the paper leaves out IX and X for lack of data.
  It says "regressed", which is read as least squares, and it gives no base for log; 10 fits its velocities.
  The stations stand on hard rock. The unit of PGV, mm/s, is that of Table 2.
parameters:
  R: {meaning: "distance, which the paper calls D", unit: km}
relations:
  pgv:
    measure: PGV
    unit: mm/s
    equation: MMI = C1 + C2 log PGV
    coefficients: {C1: 3.96 ± 0.02, C2: 1.79 ± 0.02}
    valid: II-VIII
    where: eq. 1, Table 3
    sigma: 0.72
    means: {table: means, intensity: MMI, log_motion: log PGV (mm/s), spread: SD PGV, count: observations}
  sa1.0:
    measure: PSA (1 Hz)
    unit: cm/s2
    equation: MMI = C1 + C2 log PSA
    coefficients: {C1: 4.14 ± 0.18, C2: 1.81 ± 0.15}
    valid: II-VIII
    where: eq. 1, Table 3
    sigma: 0.83
    means: {table: means, intensity: MMI, log_motion: log PSA 1 Hz (cm/s²), spread: SD 1 Hz, count: observations}
  sa0.2:
    measure: PSA (5 Hz)
    unit: cm/s2
    equation: MMI = C1 + C2 log PSA
    coefficients: {C1: 2.45 ± 0.21, C2: 2.10 ± 0.13}
    valid: II-VIII
    where: eq. 1, Table 3
    sigma: 0.76
    means: {table: means, intensity: MMI, log_motion: log PSA 5 Hz (cm/s²), spread: SD 5 Hz, count: observations}
  sa0.1:
    measure: PSA (10 Hz)
    unit: cm/s2
    equation: MMI = C1 + C2 log PSA
    coefficients: {C1: 2.50 ± 0.24, C2: 2.10 ± 0.16}
    valid: II-VIII
    where: eq. 1, Table 3
    sigma: 0.90
    means: {table: means, intensity: MMI, log_motion: log PSA 10 Hz (cm/s²), spread: SD 10 Hz, count: observations}
  pgv-r: &corrected
    measure: PGV
    unit: mm/s
    equation: MMI = (C1 - C3) + C2 log Y - CR log R
    coefficients: {C1: 3.96 ± 0.02, C2: 1.79 ± 0.02, C3: -0.12 ± 0.17, CR: 0.28 ± 0.07}
    valid: II-VIII
    where: eq. 3, Table 3
    variant: with distance
    sigma: 0.65
    doubtful: >-
      Eq. 3 subtracts a trend that eq. 2 fits to observed minus predicted intensity. Such a trend would be added.
      The equation is kept as printed.
  sa1.0-r:
    <<: *corrected
    measure: PSA (1 Hz)
    unit: cm/s2
    coefficients: {C1: 4.14 ± 0.18, C2: 1.81 ± 0.15, C3: 0.88 ± 0.18, CR: -0.44 ± 0.07}
    sigma: 0.68
  sa0.2-r:
    <<: *corrected
    measure: PSA (5 Hz)
    unit: cm/s2
    coefficients: {C1: 2.45 ± 0.21, C2: 2.10 ± 0.13, C3: -1.63 ± 0.18, CR: 0.67 ± 0.07}
    sigma: 0.68
  sa0.1-r:
    <<: *corrected
    measure: PSA (10 Hz)
    unit: cm/s2
    coefficients: {C1: 2.50 ± 0.24, C2: 2.10 ± 0.16, C3: -3.10 ± 0.19, CR: 1.33 ± 0.08}
    sigma: 0.68

tables:
  earthquakes:
    where: Table 1
    title: The earthquakes, with their counts of recorded and estimated motions and of intensities.
    columns: [No., date, M, recorded PGV, recorded PSA, estimated PGV, estimated PSA, MMI observations, distance (km)]
    rows:
      - [1, 12/16/1811, 7.25, ~, ~, 31, 31, 73, 6-700]
      - [2, 01/23/1812, 7.0, ~, ~, 16, 16, 49, 6-700]
      - [3, 03/01/1925, 6.4, ~, ~, 12, 12, 185, 5-665]
      - [4, 11/01/1935, 6.2, ~, ~, 28, 28, 1397, 365-721]
      - [5, 12/20/1940, 5.1, ~, ~, 55, 55, 350, 25-265]
      - [6, 09/05/1944, 5.8, ~, ~, 46, 46, 223, 18-420]
      - [7, 01/11/1982, 5.2, 17, 11, ~, ~, 747, 138-724]
      - [8, 01/19/1982, 4.3, 17, 11, ~, ~, 1154, 209-537]
      - [9, 10/07/1983, 5.0, 16, 16, ~, ~, 2519, 145-832]
      - [10, 11/25/1988, 5.8, 36, 9, ~, ~, 2569, 51-708]
      - [11, 10/19/1990, 4.5, 9, 15, ~, ~, 2215, 170-468]
      - [12, 11/16/1993, 3.8, 2, 2, ~, ~, 572, 168-168]
      - [13, 10/28/1997, 4.2, 3, 3, ~, ~, 40, 318-388]
      - [14, 11/06/1997, 4.7, 25, 25, ~, ~, 297, 179-515]
      - [15, 03/16/1999, 4.6, 6, 6, ~, ~, 26, 98-405]
      - [16, 01/01/2000, 4.7, 19, 19, ~, ~, 458, 149-654]
      - [17, 04/20/2002, 5.0, 62, 62, ~, ~, 2169, 73-897]
      - [18, 06/13/2003, 3.6, 20, 20, ~, ~, 23, 23-100]
  means:
    where: Table 2
    title: Mean and standard deviation of log motion at each degree.
    columns: [MMI, log PGV (mm/s), SD PGV, log PSA 1 Hz (cm/s²), SD 1 Hz, log PSA 5 Hz (cm/s²), SD 5 Hz,
              log PSA 10 Hz (cm/s²), SD 10 Hz, observations]
    rows:
      - [2, -1.1568, 0.30, -1.2329, 0.39, -0.3385, 0.36, -0.4086, 0.36, 65]
      - [3, -0.4443, 0.39, -0.6530, 0.48, 0.3206, 0.41, 0.2854, 0.41, 92]
      - [4, -0.0120, 0.27, -0.1806, 0.37, 0.7663, 0.25, 0.9459, 0.28, 28]
      - [5, 0.8366, 0.31, 0.7459, 0.27, 1.3178, 0.32, 1.1900, 0.46, 155]
      - [6, 1.3642, 0.19, 1.3147, 0.21, 1.9620, 0.15, 1.9222, 0.26, 34]
      - [7, 1.6692, 0.19, 1.5949, 0.12, 2.1711, 0.18, 2.1070, 0.29, 15]
      - [8, 1.8549, 0.23, 1.8008, 0.21, 2.4095, 0.26, 2.3730, 0.34, 12]
  coefficients:
    where: Table 3
    title: The coefficients of eqs. 1 and 3, their standard errors, and each equation's σ.
    rows: |
      Y         | PGV   | PSA (1 Hz) | PSA (5 Hz) | PSA (10 Hz)
      C1        | 3.96  | 4.14       | 2.45       | 2.50
      C1 error  | 0.02  | 0.18       | 0.21       | 0.24
      C2        | 1.79  | 1.81       | 2.10       | 2.10
      C2 error  | 0.02  | 0.15       | 0.13       | 0.16
      C3        | -0.12 | 0.88       | -1.63      | -3.10
      C3 error  | 0.17  | 0.18       | 0.18       | 0.19
      CR        | 0.28  | -0.44      | 0.67       | 1.33
      CR error  | 0.07  | 0.07       | 0.07       | 0.08
      σ, eq. 1  | 0.72  | 0.83       | 0.76       | 0.90
      σ, eq. 3  | 0.65  | 0.68       | 0.68       | 0.68

claims:
  refit-pgv: &refit {kind: refit, where: Table 3, says: Eq. 1 is fitted to the means of Table 2., relation: pgv}
  refit-sa1.0: {<<: *refit, relation: sa1.0}
  refit-sa0.2: {<<: *refit, relation: sa0.2}
  refit-sa0.1: {<<: *refit, relation: sa0.1}
  earthquakes:
    {kind: table, where: Abstract, says: There are 18 earthquakes.,
     table: earthquakes, column: M, statistic: count, printed: 18}
  magnitudes:
    {kind: table, where: Abstract, says: Magnitudes run from 3.6 to 7.25.,
     table: earthquakes, column: M, statistic: range, printed: 3.6-7.25}
  above-wald:
    {kind: curve, where: "Conclusion, Fig. 4", says: Its own intensities are well above those of the Californian relations.,
     relation: pgv, lies: higher, over: V-VIII, other: wald1999/pgv}

acknowledged:
  refit-pgv/slope:
    seen: "79ed51"
    note: >-
      Plain least squares on Table 2 reproduces the three PSA lines closely, but not this one. The errors printed for PGV are
      also far smaller than those for PSA, so it may have been fitted in another way. The printed line is kept.
  refit-pgv/slope-se: {seen: "ec0d93", note: See the slope for PGV.}
  refit-pgv/intercept-se: {seen: "8cb56d", note: See the slope for PGV.}
  refit-sa0.2/slope: {seen: "0e643d", note: Only just outside the rounding. The printed slope is kept.}
