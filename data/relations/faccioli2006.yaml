format: 1
label: Faccioli & Cauzzi (2006)
cite: faccioli2006
scale: EMS-98
evidence: secondary
via: one implementation, which also gives the scale
style: 22
relations:
  pgv:
    measure: PGV
    unit: m/s
    equation: I = 8.69 + 1.80*log10(PGV)
    valid: not seen
    sigma: {value: 0.71, of: intensity}
