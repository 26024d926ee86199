# Right: loads.
format: 1
label: Made-up bilinear manuscript
scale: MMI
evidence: paper
log: 10
region: Korea
component: RotD50
method: orthogonal distance regression
parameters:
  M: {meaning: moment magnitude, range: 3.0–7.3}
  R: {meaning: hypocentral distance, unit: km, range: 4–500, kind: hypocentral}
relations:
  pga:
    measure: PGA
    unit: cm/s/s
    segments:
      - equation: MMI = 1.78 + 1.55 log PGA for log PGA ≤ 1.57
      - equation: MMI = −1.60 + 3.70 log PGA for log PGA > 1.57
    valid: 0.5 ≤ PGA ≤ 900 cm/s²
    sigma: {MMI: 0.73, log PGA: 0.39}
  pga-mr:
    measure: PGA
    unit: cm/s/s
    segments:
      - equation: MMI = c1 + c2 log(Y) + c5 + c6 log(R) + c7 M for log(Y) ≤ t1
      - equation: MMI = c3 + c4 log(Y) + c5 + c6 log(R) + c7 M for log(Y) > t1
    coefficients: {c1: 1.78, c2: 1.55, c3: −1.60, c4: 3.70, c5: −0.91, c6: 1.02, c7: −0.17, t1: 1.57}
    valid: II–IX
