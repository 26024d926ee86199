format: 1
label: KMA scale
scale: MMI
evidence: secondary
via: NeuroWhAI/WaveViewer
region: Korea
basis: standard
style: 32
relations:
  pga-bands:
    measure: PGA
    unit: "%g"
    bands:
      - {degree: I, to: 0.07}
      - {degree: II, from: 0.07}
      - {degree: III, from: 0.23}
      - {degree: IV, from: 0.76}
      - {degree: V, from: 2.56}
      - {degree: VI, from: 6.86}
      - {degree: VII, from: 14.73}
      - {degree: VIII, from: 31.66}
      - {degree: IX, from: 68.01}
      - {degree: X, from: 146.14}
      - {degree: XI, from: 314}
  pgv-bands:
    measure: PGV
    unit: cm/s
    bands:
      - {degree: I, to: 0.03}
      - {degree: II, from: 0.03}
      - {degree: III, from: 0.07}
      - {degree: IV, from: 0.19}
      - {degree: V, from: 0.54}
      - {degree: VI, from: 1.46}
      - {degree: VII, from: 3.7}
      - {degree: VIII, from: 9.39}
      - {degree: IX, from: 23.85}
      - {degree: X, from: 60.61}
      - {degree: XI, from: 154}
