format: 1
label: Brückl et al. (2021)
cite: bruckl2021
scale: EMS-98
evidence: paper
region: Southern Vienna Basin, Austria
component: resultant of the two horizontals
records: 120 pairs of 16 earthquakes, October 2017 to October 2020, within 5 km
warning: The authors call the relation preliminary. Its PGV is from 4.5 Hz geophones on the walls of buildings.
style: 56
note: >-
  No regression or σ is given, and the figures were not seen. The chapter gives 0.1 mm/s as the threshold of being felt and the
  other values as isoseismals; the authors' website says that each is the lower edge of its degree. The strongest shock
  (V, ML 3.7) reached 8.44 mm/s.
relations:
  pgv-bands:
    measure: PGV
    unit: mm/s
    where: section “PGV and intensity”
    valid: II-V, PGV ≤ 100
    note: >-
      The chapter gives V no upper edge. The limit of 100 mm/s is where VI begins on the authors' website, which also has
      0.316 for III.
    bands:
      - {degree: II, from: 0.1}
      - {degree: III, from: 0.3}
      - {degree: IV, from: 1.0}
      - {degree: V, from: 10}
