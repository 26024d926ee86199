format: 1
label: Linkimer (2008)
cite: linkimer2008
scale: MMI
evidence: abstract
region: Costa Rica
records: 330 values of 108 earthquakes, Mw 2.8-7.7
basis: regression
unit_assumed: true
style: 15
note: The unit is inferred.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = 0.92 + 2.30*log10(PGA), valid: II-V}
      - {equation: I = -1.78 + 3.82*log10(PGA), valid: V-VII}
    component: larger horizontal
  pga-mean:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = 0.76 + 2.33*log10(PGA), valid: II-V}
      - {equation: I = -3.38 + 4.60*log10(PGA), valid: V-VII}
    variant: mean horizontal
    component: mean horizontal
