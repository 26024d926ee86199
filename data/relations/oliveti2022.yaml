format: 1
label: Oliveti et al. (2022)
cite: oliveti2022
scale: MCS
evidence: secondary
via: INGV/shakemap
region: Italy
component: larger horizontal
method: reversible
style: 29
note: >-
  The data are in MCS or EMS-98. The relations are for intensities above about 3; each parabola turns over
  at low motion. Below intensity 3.55 (3.23 for PGV and at 1.0 s) the implementation changes to straight lines. They are
  left out: they were chosen to resemble Faenza & Michelini (2010), and it was not seen whether the paper prints them.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 3.01 + 0.86*log10(PGA)^2
    valid: from III
    sigma: [{value: 0.16, of: intensity}, {value: 0.25, of: log10 motion}]
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 4.31 + 1.99*log10(PGV) + 0.58*log10(PGV)^2
    valid: from III
    sigma: [{value: 0.15, of: intensity}, {value: 0.31, of: log10 motion}]
  sa0.3:
    measure: SA(0.3)
    unit: cm/s2
    equation: I = 2.77 + 0.68*log10(SA)^2
    valid: from III
    sigma: [{value: 0.14, of: intensity}, {value: 0.28, of: log10 motion}]
  sa1.0:
    measure: SA(1.0)
    unit: cm/s2
    equation: I = 3.00 + 0.91*log10(SA) + 0.51*log10(SA)^2
    valid: from III
    sigma: [{value: 0.14, of: intensity}, {value: 0.38, of: log10 motion}]
  sa3.0:
    measure: SA(3.0)
    unit: cm/s2
    equation: I = 4.04 + 1.63*log10(SA) + 0.66*log10(SA)^2
    valid: from III
    sigma: [{value: 0.14, of: intensity}, {value: 0.35, of: log10 motion}]
