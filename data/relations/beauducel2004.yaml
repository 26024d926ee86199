format: 1
label: Beauducel et al. (2004)
scale: MSK-64
evidence: secondary
via: IPGP/webobs (CODE/matlab/gmice.m) only
style: 39
note: The implementation treats mg and cm/s² alike, and gives no full reference.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 3*log10(PGA) + 1
    valid: not seen
