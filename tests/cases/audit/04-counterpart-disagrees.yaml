# Right: differs. The two directions are 1.04 degrees apart on average, 1.6 at most (intercept should be -2.193).
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  direct:
    measure: SA(1.0)
    unit: cm/s2
    equation: I = 2.901*exp(0.481*log10(SA))
    valid: III–IX
    counterpart: inverse
  inverse:
    measure: SA(1.0)
    unit: cm/s2
    equation: log10(SA) = −2.593 + 4.758*log10(I)
    valid: III–IX
    counterpart: direct
