format: 1
label: Taiwan CWA scale (2020)
scale: Taiwan
evidence: secondary
via: chemars/Seismic-Intensity-Scales (cwa2020.m) only
region: Taiwan
component: filtered three-component vector
basis: standard
style: 47
note: PGA decides below 80 cm/s², and PGV from there up.
relations:
  pga-bands:
    measure: PGA
    unit: cm/s2
    bands:
      - {degree: 1, from: 0.8}
      - {degree: 2, from: 2.5}
      - {degree: 3, from: 8}
      - {degree: 4, from: 25, to: 80}
  pgv-bands:
    measure: PGV
    unit: cm/s
    note: The scale splits 5 into 5- and 5+ at 30 cm/s, and 6 into 6- and 6+ at 80 cm/s.
    bands:
      - {degree: 5, from: 15, upper_half_from: 30}
      - {degree: 6, from: 50, upper_half_from: 80}
      - {degree: 7, from: 140}
