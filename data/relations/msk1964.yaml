format: 1
label: MSK-64 scale
cite: medvedev1967
scale: MSK-64
evidence: secondary
via: Table 1 of Constantin et al. (2021), after the standard STAS 3684-71
basis: standard
style: 8
relations:
  pga-bands:
    measure: PGA
    unit: cm/s2
    where: Constantin et al. (2021), Table 1
    note: For periods of 0.1-0.5 s.
    bands:
      - {degree: V, from: 12, to: 25}
      - {degree: VI, from: 26, to: 50}
      - {degree: VII, from: 51, to: 100}
      - {degree: VIII, from: 101, to: 200}
      - {degree: IX, from: 201, to: 400}
  pgv-bands:
    measure: PGV
    unit: cm/s
    where: Constantin et al. (2021), Table 1
    note: For periods of 0.5-5 s.
    bands:
      - {degree: V, from: 1, to: 2}
      - {degree: VI, from: 2.1, to: 4}
      - {degree: VII, from: 4.1, to: 8}
      - {degree: VIII, from: 8.1, to: 16}
      - {degree: IX, from: 16.1, to: 32}
