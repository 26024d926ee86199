format: 1
label: GOST R 57546-2017
cite: gost2017
scale: GOST
evidence: paper
component: larger horizontal
basis: standard
style: 28
note: >-
  A Russian national standard, which defines the scale ШСИ-17. Section 5.2 holds that its degrees match those of MCS, MM,
  MSK-64, EMS-98 and ESI-2007 as closely as intensity can be determined; here they are filed under the standard's own name.
  Section 13 gives the range and the component, for motion at the ground surface. The equations are in annex Б, which is
  informative, not mandatory. The introduction says that they rest on strong-motion records; no data set or method of
  fitting is named. Section 13.3 calls each σ a total standard deviation, of intensity and motion together; whether of
  single observations or of means is not stated.
parameters:
  tau:
    meaning: pulse width, from the first to the last time that the envelope exceeds half its peak
    unit: s
    default: 5
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 2.50 lg(PGA) + 1.89
    valid: 1-9.5
    where: eq. Б.1
    sigma:
      - {value: 0.6, valid: from 5.5, note: "The equation's ±, equal to Table Б.2's standard deviation for 5.5-9.5."}
      - {value: 1.2, valid: up to 5.5, note: Table Б.1's standard deviation for 1-5.}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 2.13 lg(PGV) + 4.74
    valid: 1-9.5
    where: eq. Б.2
    sigma:
      - {value: 0.55, valid: from 5.5, note: "The equation's ±, equal to Table Б.2's standard deviation for 5.5-9.5."}
      - {value: 1.1, valid: up to 5.5, note: Table Б.1's standard deviation for 1-5.}
  pgd:
    measure: PGD
    unit: cm
    equation: I = 1.47 lg(PGD) + 6.26
    valid: 1-9.5
    where: eq. Б.3
    warning: The standard says that its PGD values may be somewhat low, since accelerometers are not built for long periods.
    sigma:
      - {value: 0.7, valid: from 5.5, note: "The equation's ±, equal to Table Б.2's standard deviation for 5.5-9.5."}
      - {value: 1.4, valid: up to 5.5, note: Table Б.1's standard deviation for 1-5.}
  pga-duration:
    measure: PGA
    unit: cm/s2
    variant: with duration
    equation: I = 2.5 lg(PGA) + 1.25 lg(tau) + 1.05
    valid: 1-9.5
    where: eq. Б.4
    note: >-
      The default of 5 s is the mean duration that note 1 of annex Б pairs with the tables' peak motions.
      The audit checks the tables' PGA·τ^0.5 as PGA with τ set to 1.
    sigma:
      - {value: 0.35, valid: from 5.5, note: "The equation's ±, equal to Table Б.2's standard deviation for 5.5-9.5."}
      - {value: 0.7, valid: up to 5.5, note: Table Б.1's standard deviation for 1-5.}
  pga-pgv:
    measure: PGA
    unit: cm/s2
    variant: PGA times PGV
    equation: I = 1.325 lg(PGA·PGV) + 2.83
    valid: 1-9.5
    where: eq. Б.5
    note: >-
      When estimates are averaged, this one replaces those from PGA and PGV alone (section 5.11, note 2).
      The tables' PGA·PGV is not their PGA times their PGV: it is 5.6 times that at degree 1, and 0.59 times at 9.5.
      The audit checks it as PGA with PGV set to 1.
    sigma:
      - {value: 0.26, valid: from 5.5, note: "The equation's ±, equal to Table Б.2's standard deviation for 5.5-9.5."}
      - {value: 0.52, valid: up to 5.5, note: Table Б.1's standard deviation for 1-5.}

tables:
  low:
    where: Table Б.1
    title: Motion at degrees 1 to 5
    note: >-
      The standard calls the values empirical and arithmetic means. They follow the equations to within 0.1 degrees,
      so they are taken as points on the lines, not as data. f is the weight of an estimate in the average of eq. 2.
    columns: [parameter, σ(I), f, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0]
    rows:
      - [PGA (cm/s²), 1.2, 0.8, 0.44, 0.7, 1.1, 1.75, 2.8, 4.4, 7.0, 11.0, 17.5]
      - [PGV (cm/s), 1.1, 0.9, 0.017, 0.029, 0.050, 0.086, 0.15, 0.25, 0.44, 0.75, 1.3]
      - [PGD (cm), 1.4, 0.7, 0.0003, 0.00059, 0.0013, 0.0028, 0.0062, 0.014, 0.030, 0.063, 0.14]
      - [PGA·τ^0.5 (cm/s^1.5), 0.7, 1.4, 0.95, 1.5, 2.4, 3.8, 6.0, 9.5, 15, 24, 38]
      - [PGA·PGV (cm²/s³), 0.52, 1.9, 0.042, 0.101, 0.240, 0.576, 1.152, 2.76, 6.64, 15.92, 38.22]
  high:
    where: Table Б.2
    title: Motion at degrees 5.5 to 9.5, the engineering range
    note: The standard calls the values arithmetic means. As in Table Б.1, they are taken as points on the lines.
    columns: [parameter, σ(I), f, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0, 8.5, 9.0, 9.5]
    rows:
      - [PGA (cm/s²), 0.60, 2.0, 28.0, 44, 70, 110, 180, 280, 440, 700, 1100]
      - [PGV (cm/s), 0.55, 2.1, 2.2, 3.8, 6.5, 11, 19, 33, 57, 98, 170]
      - [PGD (cm), 0.70, 1.6, 0.30, 0.66, 1.4, 3.2, 7, 15, 33, 72, 160]
      - [PGA·τ^0.5 (cm/s^1.5), 0.35, 3.0, 60, 95, 150, 240, 380, 605, 955, 1516, 2400]
      - [PGA·PGV (cm²/s³), 0.26, 4.0, 10², 2.4·10², 5.8·10², 1.4·10³, 3.3·10³, 8·10³, 1.9·10⁴, 4.6·10⁴, 1.1·10⁵]

claims:
  pga-at-1:
    {kind: value, where: Table Б.1, says: PGA at 1 is 0.44 cm/s²., relation: pga, intensity: 1, motion: 0.44}
  pga-at-5:
    {kind: value, where: Table Б.1, says: PGA at 5 is 17.5 cm/s²., relation: pga, intensity: 5, motion: 17.5}
  pga-at-7.5:
    {kind: value, where: Table Б.2, says: PGA at 7.5 is 180 cm/s²., relation: pga, intensity: 7.5, motion: 180}
  pga-at-9.5:
    {kind: value, where: Table Б.2, says: PGA at 9.5 is 1100 cm/s²., relation: pga, intensity: 9.5, motion: 1100}
  pgv-at-1:
    {kind: value, where: Table Б.1, says: PGV at 1 is 0.017 cm/s., relation: pgv, intensity: 1, motion: 0.017}
  pgv-at-5:
    {kind: value, where: Table Б.1, says: PGV at 5 is 1.3 cm/s., relation: pgv, intensity: 5, motion: 1.3}
  pgv-at-7.5:
    {kind: value, where: Table Б.2, says: PGV at 7.5 is 19 cm/s., relation: pgv, intensity: 7.5, motion: 19}
  pgv-at-9.5:
    {kind: value, where: Table Б.2, says: PGV at 9.5 is 170 cm/s., relation: pgv, intensity: 9.5, motion: 170}
  pgd-at-1:
    {kind: value, where: Table Б.1, says: PGD at 1 is 0.0003 cm., relation: pgd, intensity: 1, motion: 0.0003}
  pgd-at-5:
    {kind: value, where: Table Б.1, says: PGD at 5 is 0.14 cm., relation: pgd, intensity: 5, motion: 0.14}
  pgd-at-7.5:
    {kind: value, where: Table Б.2, says: PGD at 7.5 is 7 cm., relation: pgd, intensity: 7.5, motion: 7}
  pgd-at-9.5:
    {kind: value, where: Table Б.2, says: PGD at 9.5 is 160 cm., relation: pgd, intensity: 9.5, motion: 160}
  pga-duration-at-1:
    {kind: value, where: Table Б.1, says: PGA·τ^0.5 at 1 is 0.95 cm/s^1.5.,
     relation: pga-duration, intensity: 1, motion: 0.95, set: {tau: 1}}
  pga-duration-at-5:
    {kind: value, where: Table Б.1, says: PGA·τ^0.5 at 5 is 38 cm/s^1.5.,
     relation: pga-duration, intensity: 5, motion: 38, set: {tau: 1}}
  pga-duration-at-7.5:
    {kind: value, where: Table Б.2, says: PGA·τ^0.5 at 7.5 is 380 cm/s^1.5.,
     relation: pga-duration, intensity: 7.5, motion: 380, set: {tau: 1}}
  pga-duration-at-9.5:
    {kind: value, where: Table Б.2, says: PGA·τ^0.5 at 9.5 is 2400 cm/s^1.5.,
     relation: pga-duration, intensity: 9.5, motion: 2400, set: {tau: 1}}
  pga-pgv-at-1:
    {kind: value, where: Table Б.1, says: PGA·PGV at 1 is 0.042 cm²/s³.,
     relation: pga-pgv, intensity: 1, motion: 0.042, set: {PGV: 1}}
  pga-pgv-at-2.5:
    {kind: value, where: Table Б.1, says: PGA·PGV at 2.5 is 0.576 cm²/s³.,
     relation: pga-pgv, intensity: 2.5, motion: 0.576, set: {PGV: 1}}
  pga-pgv-at-3:
    {kind: value, where: Table Б.1, says: PGA·PGV at 3 is 1.152 cm²/s³.,
     relation: pga-pgv, intensity: 3, motion: 1.152, set: {PGV: 1}}
  pga-pgv-at-3.5:
    {kind: value, where: Table Б.1, says: PGA·PGV at 3.5 is 2.76 cm²/s³.,
     relation: pga-pgv, intensity: 3.5, motion: 2.76, set: {PGV: 1}}
  pga-pgv-at-4:
    {kind: value, where: Table Б.1, says: PGA·PGV at 4 is 6.64 cm²/s³.,
     relation: pga-pgv, intensity: 4, motion: 6.64, set: {PGV: 1}}
  pga-pgv-at-4.5:
    {kind: value, where: Table Б.1, says: PGA·PGV at 4.5 is 15.92 cm²/s³.,
     relation: pga-pgv, intensity: 4.5, motion: 15.92, set: {PGV: 1}}
  pga-pgv-at-5:
    {kind: value, where: Table Б.1, says: PGA·PGV at 5 is 38.22 cm²/s³.,
     relation: pga-pgv, intensity: 5, motion: 38.22, set: {PGV: 1}}
  pga-pgv-at-7.5:
    {kind: value, where: Table Б.2, says: PGA·PGV at 7.5 is 3.3·10³ cm²/s³.,
     relation: pga-pgv, intensity: 7.5, motion: 3.3e3, set: {PGV: 1}}
  pga-pgv-at-9.5:
    {kind: value, where: Table Б.2, says: PGA·PGV at 9.5 is 1.1·10⁵ cm²/s³.,
     relation: pga-pgv, intensity: 9.5, motion: 1.1e5, set: {PGV: 1}}
  mean-duration:
    {kind: curve, where: "Annex Б, note 1", says: The mean PGA values go with a duration of 5 s.,
     relation: pga-duration, set: {tau: 5}, lies: close, within: 0.05, other: pga}

acknowledged:
  pga-pgv-at-3:
    seen: "e24cb2"
    note: >-
      The row of PGA·PGV grows about 2.4 times each half degree, but 2.0 times from 2.5 to 3 and 2.6 times from 5 to 5.5.
      The five cells from 3 to 5 lie 0.07 to 0.09 degrees below eq. Б.5; the other thirteen are within 0.03.
      Table and equation are kept as printed.
  pga-pgv-at-3.5:
    seen: "301a0d"
    note: One of five cells of PGA·PGV, from 3 to 5, that lie below eq. Б.5. The rest of the row follows the equation.
  pga-pgv-at-4:
    seen: "c1a8c3"
    note: One of five cells of PGA·PGV, from 3 to 5, that lie below eq. Б.5. The rest of the row follows the equation.
  pga-pgv-at-4.5:
    seen: "a41dd5"
    note: One of five cells of PGA·PGV, from 3 to 5, that lie below eq. Б.5. The rest of the row follows the equation.
  pga-pgv-at-5:
    seen: "0aa593"
    note: One of five cells of PGA·PGV, from 3 to 5, that lie below eq. Б.5. The rest of the row follows the equation.
