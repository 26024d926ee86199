format: 1
label: Midorikawa et al. (1999)
cite: midorikawa1999
scale: JMA
evidence: secondary
via: several implementations
region: Japan
component: vector sum of the horizontals
basis: regression
style: 26
relations:
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 2.68 + 1.72*log10(PGV)
    valid: 4-7
    sigma: {value: 0.21, of: intensity}
    where: Table 2
    via: three implementations; range and sigma from one that quotes Table 2
  pgv-full:
    measure: PGV
    unit: cm/s
    equation: I = 2.54 + 1.82*log10(PGV)
    valid: 0-7
    sigma: {value: 0.19, of: intensity}
    variant: all degrees
    where: Table 2
    via: two implementations; range and sigma from one that quotes Table 2
