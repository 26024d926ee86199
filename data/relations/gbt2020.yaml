format: 1
label: GB/T 17742-2020
cite: gbt2020
scale: CSIS
evidence: secondary
via: chemars/Seismic-Intensity-Scales
region: China
component: three-component vector
basis: standard
style: 27
note: A national standard, on the Chinese twelve-degree scale.
relations:
  pga:
    measure: PGA
    unit: m/s2
    equation: I = 6.59 + 3.17*log10(PGA)
    valid: not seen
  pgv:
    measure: PGV
    unit: m/s
    equation: I = 9.77 + 3.00*log10(PGV)
    valid: not seen
