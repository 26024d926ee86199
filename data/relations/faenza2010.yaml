format: 1
label: Faenza & Michelini (2010)
cite: faenza2010
scale: MCS
evidence: secondary
via: usgs/shakemap, INGV/shakemap and SED-EEW/EEWD
region: Italy
component: larger horizontal
method: orthogonal
style: 17
note: The USGS and INGV files support the coefficients but carry smaller sigmas, 0.18 and 0.14.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 1.68 + 2.58*log10(PGA)
    valid: not seen
    sigma: {value: 0.35, of: intensity}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 5.11 + 2.35*log10(PGV)
    valid: not seen
    sigma: {value: 0.26, of: intensity}
