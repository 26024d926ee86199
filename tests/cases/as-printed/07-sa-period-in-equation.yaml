# Right: loads (I = 5.91 at 100 cm/s2).
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: SA(0.3)
    unit: cm/s2
    equation: I = 2.039*exp(0.532*log10(SA(0.3)))
