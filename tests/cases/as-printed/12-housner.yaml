# Right: loads; I = 6.09 at 10 cm.
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: IH
    unit: cm
    equation: I = 3.882*exp(0.450*log10(IH))
