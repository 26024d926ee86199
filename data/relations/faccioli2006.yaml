format: 1
label: Faccioli & Cauzzi (2006)
cite: faccioli2006
scale: EMS-98
evidence: secondary
via: one implementation, which also gives the scale
basis: regression
style: 22
relations:
  pgv:
    measure: PGV
    unit: m/s
    equation: I = 8.69 + 1.80*log10(PGV)
    valid: not seen
    sigma: {value: 0.71, of: intensity}
  pga:
    measure: PGA
    unit: m/s2
    equation: log10(PGA) = -1.33 + 0.20*I
    valid: not seen
    sigma: {value: 0.29, of: log10 motion}
    scale: MCS
    via: eq. 20 of D'Amico & Albarello (2008), doi 10.1785/gssrl.79.5.663
    note: They apply it to MCS degrees, while the source of the PGV line says EMS-98.
