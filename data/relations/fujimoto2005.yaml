format: 1
label: Fujimoto & Midorikawa (2005)
cite: fujimoto2005
scale: JMA
evidence: secondary
via: several implementations
region: Japan
style: 30
relations:
  pgv:
    measure: PGV
    unit: cm/s
    segments:
      - {equation: I = 2.165 + 2.262*log10(PGV), up_to_intensity: 4}
      - {equation: I = 2.002 + 2.603*log10(PGV) - 0.213*log10(PGV)^2}
    valid: not seen
