format: 1
label: Marin et al. (2004)
cite: marin2004
scale: MSK-64
evidence: abstract
via: the printed page of eq. 6; the paper was not read in full
basis: regression
region: France
records: 37 earthquakes; PGA is predicted by an attenuation law, not recorded
unit_assumed: true
style: 55
note: The unit g is inferred.
relations:
  pga:
    measure: PGA
    unit: g
    equation: I = 10 + 2.3*log10(PGA)
    valid: not seen
    where: eq. 6
    sigma: 0.3
