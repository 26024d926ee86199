format: 1
label: Taiwan CWA scale (2000)
scale: Taiwan
evidence: secondary
via: chemars/Seismic-Intensity-Scales (cwa2000.m) only
region: Taiwan
component: largest of three components
basis: standard
style: 46
relations:
  pga-bands:
    measure: PGA
    unit: cm/s2
    bands:
      - {degree: 1, from: 0.8}
      - {degree: 2, from: 2.5}
      - {degree: 3, from: 8}
      - {degree: 4, from: 25}
      - {degree: 5, from: 80}
      - {degree: 6, from: 250}
      - {degree: 7, from: 400}
