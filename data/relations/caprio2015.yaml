format: 1
label: Caprio et al. (2015)
cite: caprio2015
scale: not seen
evidence: secondary
via: RyanJamesSchultz/TLPuk and treviallen/my_codes
region: Global
method: orthogonal
records: M 2.5-7.3
style: 13
note: >-
  gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) has the same coefficients, and is the one place where
  the upper segments' sigmas were seen. The lines cross at log motions of 1.67 and 0.375, so the steps may come from
  rounded breakpoints.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - {equation: I = c1 + c2*log10(PGA), up_to_log_motion: 1.6, sigma: {intensity: 0.70, log10 motion: 0.40}}
      - {equation: I = c3 + c4*log10(PGA), sigma: 1.4}
    coefficients: {c1: 2.270, c2: 1.647, c3: -1.361, c4: 3.822}
    valid: not seen
  pgv:
    measure: PGV
    unit: cm/s
    segments:
      - {equation: I = c1 + c2*log10(PGV), up_to_log_motion: 0.3, sigma: {intensity: 0.90, log10 motion: 0.60}}
      - {equation: I = c3 + c4*log10(PGV), sigma: 1.3}
    coefficients: {c1: 4.424, c2: 1.589, c3: 4.018, c4: 2.671}
    valid: not seen
  pga-regional:
    {measure: PGA, variant: regional terms, evidence: missing}
  pgv-regional:
    {measure: PGV, variant: regional terms, evidence: missing}

acknowledged:
  pga/step-1:
    seen: "826101"
    note: The implementations agree on these coefficients. The inverse takes the lower of the two motions.
  pgv/step-1:
    seen: "33dcaa"
    note: The implementations agree on these coefficients. The inverse takes the lower of the two motions.
