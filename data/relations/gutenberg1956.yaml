format: 1
label: Gutenberg & Richter (1956)
cite: gutenberg1956
scale: not seen
evidence: abstract
region: California
style: 23
note: The abstract says that this line is kept from Gutenberg & Richter (1942).
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = I/3 - 1/2
    valid: not seen
