format: 1
label: Theophanopoulos (1987)
cite: theophanopoulos1987
scale: MSK-64
evidence: secondary
via: eq. 3.3 of Kouskouna et al. (1996)
region: Greece
style: 4
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 2.9*(log10(PGA) - 1/4.5)
    valid: not seen
    where: Kouskouna et al. (1996), eq. 3.3
    doubtful: It is repaired from a scan that reads 29 where only 2.9 is possible, and its offset is unconfirmed.
    note: The unit is inferred, and the scale is the one to which Kouskouna et al. apply the equation.
