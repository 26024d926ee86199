# The PGA means lie on I = 3x, so the printed line is 0.3 too high and gives VI at 79.4 cm/s².
format: 1
label: Slipped (2001)
cite: slipped2001
scale: MMI
evidence: paper
region: northern Ruritania
component: larger horizontal
method: least squares
records: 21 pairs
note: A made-up paper.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    where: eq. 1
    equation: I = a + b*log10(PGA)
    valid: III-IX
    coefficients: {a: 0.30, b: {value: 3.00, se: 0.10, t: 30.0}}
    sigma: {value: 0.6, kind: observations, note: About the line.}
    means: {table: means, intensity: I, motion: PGA, count: n, average: geometric}
  pgv:
    measure: PGV
    unit: mm/s
    where: eq. 2
    equation: I = 3.00*log10(PGV)
    valid: 10 ≤ PGV ≤ 1000 mm/s
    counterpart: pgv-inverse
    warning: Not for soft soil.
  pgv-inverse: {measure: PGV, unit: mm/s, where: eq. 3, equation: log10(PGV) = 0.333*I, valid: III-IX, sigma: {value: 0.2, of: log10 motion}}
  pga-bands:
    measure: PGA
    unit: "%g"
    where: Table 2
    bands: [{degree: IV, to: 2.56}, {degree: V, from: 2.56, to: 5.52}, {degree: VI, from: 5.52, to: 18.0}, {degree: VII+, from: 18.0}]
  both: {measure: PGA, combine: {first: pga, then: pgv, from: VII}}
  pgd: {measure: PGD, evidence: missing}
tables:
  means:
    where: Table 1
    title: Mean motions
    note: In cm/s².
    columns: [I, n, PGA]
    rows: [[III, 8, 10.0], [V, 6, 46.4], [VI, 4, 100], [VII, 2, 215], [IX, 1, 1000]]
claims:
  refit: {kind: refit, where: Section 3, says: The line is fitted to the means., relation: pga, method: ordinary, r2: 1.00}
  at-vi: {kind: value, where: Abstract, relation: pga, intensity: VI, motion: 100}
  pairs: {kind: table, where: Data, table: means, column: n, statistic: sum, printed: 23}
  table: {kind: bands, where: Table 2, relation: pga, bands: pga-bands}
  higher: {kind: curve, where: Discussion, says: Ours gives higher intensities., relation: pga, lies: higher, other: alpha1990/pga}
  lower: {kind: curve, where: Figure 4, says: Ours lies below Gone's., relation: pga, lies: lower, other: gone1999/pga, by: 1}
acknowledged:
  pairs: Two pairs are not in the table.
