format: 1
label: Montalvo-Arrieta et al. (2019)
cite: montalvoarrieta2019
scale: not seen
evidence: secondary
via: gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) only
region: Mexico
records: the 2017 Puebla-Morelos earthquake
basis: regression
style: 36
note: >-
  Each breakpoint is read as log10 of motion, because the segments meet there; the implementation takes its
  logarithm again. The implementation does not say what its sigmas are of, so none is entered. It writes MMI
  for every model, MCS ones included, so the scale is left open.
relations:
  each:
    for_each_row: coefficients
    segments:
      - I = c1 + c2*log10(Y) for log10(Y) ≤ t
      - I = c3 + c4*log10(Y) for log10(Y) > t
    valid: not seen
tables:
  coefficients:
    rows: |
      Y        unit       c1      c2        c3       c4       t
      PGA      cm/s2  1.7539  2.1428  -15.4299  11.5325  1.8301
      PGV      cm/s   3.7037  2.2353   -1.2863   7.7556  0.9039
      SA(1.0)  cm/s2  1.2346  2.3458  -15.0481  10.6370  1.9638
      SA(2.0)  cm/s2  1.9865  2.3346   -1.0293   4.3100  1.5267
      SA(3.0)  cm/s2  2.6109  2.5574   -0.4066   5.0577  1.2069
