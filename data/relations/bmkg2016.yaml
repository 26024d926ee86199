format: 1
label: SIG-BMKG scale (2016)
scale: MMI
evidence: secondary
via: dataspasial.id/map/eq_tracker, and a draft manuscript that agrees; they start the last band above 564 and at 565
region: Indonesia
basis: standard
style: 59
note: >-
  The scale has five degrees of its own, I to V. Its bands are entered under the MMI degrees to which it equates them.
  One news report equates its II with MMI III-IV. The agency's own page was not seen.
relations:
  pga-bands:
    measure: PGA
    unit: gal
    bands:
      - {degree: I-II, to: 2.9}
      - {degree: III-V, from: 2.9, to: 88}
      - {degree: VI, from: 89, to: 167}
      - {degree: VII-VIII, from: 168, to: 564}
      - {degree: IX-XII, from: 565}
