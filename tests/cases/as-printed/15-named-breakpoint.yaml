# Right: breakpoint 1.57; I = 5.80 at 100 cm/s2.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = c1 + c2*log10(PGA), up_to_log_motion: t1}
      - {equation: I = c3 + c4*log10(PGA)}
    coefficients: {c1: 1.78, c2: 1.55, c3: −1.60, c4: 3.70, t1: 1.57}
