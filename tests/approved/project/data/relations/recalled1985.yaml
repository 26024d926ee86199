format: 1
label: Recalled (1985)
scale: MSK
evidence: unverified
via: Memory
relations:
  pga: {measure: PGA, unit: g, equation: PGA = 0.025*2^(I - 5), valid: V-X}
