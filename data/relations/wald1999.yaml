format: 1
label: Wald et al. (1999)
cite: wald1999
scale: MMI
evidence: paper
region: California
component: peak horizontal
method: least squares
records: eight earthquakes, M 5.8-7.3
style: 0
note: >-
  Fitted to the geometric mean of motion at each degree. The two low segments were assigned, not fitted;
  eq. 3 is anchored at the boundary of I and II. The TriNet ShakeMaps paper of the same year (Earthquake Spectra 15(3),
  pp. 545-548) confirms the four equations and the edges of the bands.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = 2.20*log10(PGA) + 1.00, valid: I-V, where: eq. 3, origin: assigned}
      - equation: I = 3.66*log10(PGA) - 1.66
        valid: V-VIII
        where: eq. 1
        sigma:
          value: 1.08
          kind: observations
          note: Read as the scatter of observations because it is printed with r = 0.597.
  pgv:
    measure: PGV
    unit: cm/s
    segments:
      - {equation: I = 2.10*log10(PGV) + 3.40, valid: I-V, where: eq. 4, origin: assigned}
      - equation: I = 3.47*log10(PGV) + 2.35
        valid: V-IX
        where: eq. 2
        sigma:
          value: 0.98
          kind: observations
          note: Read as the scatter of observations because it is printed with r = 0.686.
  pga-combined:
    measure: PGA
    variant: PGA with PGV
    where: Discussion
    combine: {first: pga, then: pgv, from: VII}
    note: The TriNet ShakeMaps paper combines them otherwise, with a weight for PGA that falls from 1 at V to 0 at VII.
  pga-bands:
    measure: PGA
    unit: "%g"
    variant: bands
    where: Table 1
    note: The scan scrambles the table; the edges were put back in order.
    bands:
      - {degree: I, to: 0.17}
      - {degree: II-III, from: 0.17, to: 1.4}
      - {degree: IV, from: 1.4, to: 3.9}
      - {degree: V, from: 3.9, to: 9.2}
      - {degree: VI, from: 9.2, to: 18}
      - {degree: VII, from: 18, to: 34}
      - {degree: VIII, from: 34, to: 65}
      - {degree: IX, from: 65, to: 124}
      - {degree: X+, from: 124}
  pgv-bands:
    measure: PGV
    unit: cm/s
    variant: bands
    where: Table 1
    note: The scan scrambles the table; the edges were put back in order.
    bands:
      - {degree: I, to: 0.1}
      - {degree: II-III, from: 0.1, to: 1.1}
      - {degree: IV, from: 1.1, to: 3.4}
      - {degree: V, from: 3.4, to: 8.1}
      - {degree: VI, from: 8.1, to: 16}
      - {degree: VII, from: 16, to: 31}
      - {degree: VIII, from: 31, to: 60}
      - {degree: IX, from: 60, to: 116}
      - {degree: X+, from: 116}

claims:
  pga-table:
    {kind: bands, where: Table 1, says: The PGA bands follow from eqs. 1 and 3., relation: pga, bands: pga-bands}
  pgv-table:
    {kind: bands, where: Table 1, says: The PGV bands follow from eqs. 2 and 4., relation: pgv, bands: pgv-bands}
  pga-below-trifunac:
    kind: curve
    where: Discussion, Fig. 3
    says: At a given PGA, its own intensity is below that of Trifunac and Brady.
    relation: pga
    lies: lower
    other: trifunac1975/pga
  pgv-below-trifunac:
    kind: curve
    where: Discussion, Fig. 4
    says: At a given PGV, its own intensity is below that of Trifunac and Brady.
    relation: pgv
    lies: lower
    other: trifunac1975/pgv

acknowledged:
  pga-table/from-VII:
    seen: "a8b5e3"
    note: >-
      Borderline: only just outside both the rounding and 0.05 degrees.
  pga-table/from-VIII:
    seen: "9e4efd"
    note: The table's upper PGA edges lie above eq. 1. Both are kept as printed.
  pga-table/from-IX:
    seen: "5dc819"
    note: The table's upper PGA edges lie above eq. 1. Both are kept as printed.
  pga-table/from-X:
    seen: "c0e660"
    note: The table's upper PGA edges lie above eq. 1. Both are kept as printed.
