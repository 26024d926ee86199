format: 1
label: Gallahue & Abrahamson (2023)
cite: gallahue2023
scale: not seen
evidence: secondary
via: GEMScienceTools/oq-mbtk
basis: regression
style: 31
note: The two directions are separate fits.
parameters:
  M: {meaning: magnitude}
  epsilon: {meaning: "standard deviations by which the motion exceeds its predicted median", default: 0}
relations:
  pga:
    measure: PGA
    unit: g
    equation: I = 8.622 + 1.230*ln(PGA) + 0.056*(ln(PGA) - ln(0.1))^2 - 0.568*epsilon
    valid: not seen
    sigma: {value: 0.704, of: intensity}
    where: eq. 20
    counterpart: pga-inverse
  pga-mr:
    measure: PGA
    unit: g
    equation: I = 2.919 + 0.356*ln(PGA) + 0.010*(ln(PGA) - ln(0.1))^2 + 1.041*M - 0.889*ln(R)
    valid: not seen
    sigma: {value: 0.566, of: intensity}
    variant: with M and R
    where: eq. 19
    counterpart: pga-mr-inverse
    parameters:
      R: {meaning: hypocentral distance, unit: km, kind: hypocentral}
  pga-inverse:
    measure: PGA
    unit: g
    equation: ln(PGA) = -6.558 + 0.754*I - 0.072*(I - 6)^2 - 0.187*epsilon
    valid: not seen
    sigma: {value: 0.667, of: ln motion}
    variant: inverse fit
    where: eq. 23
    counterpart: pga
  pga-mr-inverse:
    measure: PGA
    unit: g
    equation: ln(PGA) = -2.808 + 0.444*I - 0.061*(I - 6)^2 - 0.047*M - 0.458*ln(R)
    valid: not seen
    sigma: {value: 0.618, of: ln motion}
    variant: inverse fit with M and R
    where: eq. 22
    counterpart: pga-mr
    parameters:
      R: {meaning: Joyner-Boore distance, unit: km, kind: Joyner-Boore}
