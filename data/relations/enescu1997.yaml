format: 1
label: Enescu (1997)
cite: enescu1997
scale: MSK-64
evidence: unverified
region: Vrancea, Romania
method: least squares
style: 10
note: The coefficients are model-recalled. The method is as Constantin et al. (2021) describe it.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = 0.2712*I + 0.1814
    valid: not seen
