# The segments meet at x = 1.5, I = 4. A soft site doubles the motion.
format: 1
label: Broken (2005)
scale: EMS-98
evidence: secondary
via: A made-up review
region: Ruritania
component: geometric mean
method: weighted least squares
parameters:
  M: {meaning: magnitude, range: [4, 7]}
  R: {meaning: distance, unit: km, kind: epicentral}
  S: {role: site, levels: {rock: 0, soft: 1}, default: rock}
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = 2.0*log10(PGA) + 1.0, valid: I-IV, origin: assigned, up_to_log_motion: 1.5}
      - {equation: I = 4.0*log10(PGA) - 2.0, valid: IV-IX, where: eq. 1}
    sigma: 0.7
  pgv-mr:
    measure: PGV
    unit: cm/s
    variant: with M and R
    equation: log10(PGV) = 0.3*I + 0.1*M - 0.5*log10(R) + 0.30*S - 0.8
    valid: from IV
    sigma: {value: 0.3, of: log10 motion, kind: observations}
  sa0.3: {measure: SA(0.3), unit: g, equation: I = 8 + 2*log10(SA), valid: IV-VIII}
  sa1.0: {measure: SA(1.0), unit: g, equation: I = 9 + 2*log10(SA), valid: IV-VIII}
claims:
  soft: {kind: ratio, where: Section 2, relation: pgv-mr, numerator: {S: 1, M: 6, R: 10}, denominator: {M: 6, R: 10}, printed: 2}
# The fault is 80 km long, and the motion is the mean of 90000 / (R² + C²) along it.
field:
  relation: alpha1990/pga
  energy: 15000*M
  fault_length: 80
  point_source: 15000*M/(R^2 + 900)
  k: 2
  gamma: 1
  C: 30
  ground: {soft: {description: clay, correction: 0.5}, hard: {description: granite, correction: -0.5}}
