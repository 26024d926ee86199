format: 1
label: Feuillard (1985)
scale: MSK-64
evidence: secondary
via: IPGP/webobs (CODE/matlab/gmice.m) only
style: 38
note: The implementation treats mg and cm/s² alike, and gives no full reference.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 3*log10(PGA) + 2
    valid: not seen
