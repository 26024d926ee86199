format: 1
label: Moratalla et al. (2021)
cite: moratalla2021
scale: MMI
evidence: secondary
via: jenrandrews/FinDer_EEW_plots
region: New Zealand
style: 14
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = c1 + c2*log10(PGA), up_to_log_motion: 1.89137}
      - {equation: I = c3 + c4*log10(PGA)}
    coefficients: {c1: 1.7601, c2: 1.992, c3: -1.9095, c4: 3.9322}
    valid: not seen
  pgv:
    measure: PGV
    unit: cm/s
    segments:
      - {equation: I = c1 + c2*log10(PGV), up_to_log_motion: 1.0024}
      - {equation: I = c3 + c4*log10(PGV)}
    coefficients: {c1: 4.107, c2: 1.6323, c3: 1.897, c4: 3.837}
    valid: not seen
    via: jenrandrews/FinDer_EEW_plots and GeoNet/kit
