format: 1
label: Tian et al. (2021)
cite: tian2021
scale: MMI
evidence: secondary
via: Peshawa-LH/SHAKEmaps-Tookit and gem/earthquake-scenarios (src/gmice.py, commit 8bbb100), which agree
region: China
method: orthogonal
records: 11 mainland earthquakes since 2008
style: 21
relations:
  each:
    for_each_row: coefficients
    equation: I = a + b*log10(Y)
    valid: not seen
  sa2.0:
    via: gem/earthquake-scenarios (src/gmice.py, commit 8bbb100) only
tables:
  coefficients:
    rows: |
      Y        unit        a      b
      PGA      cm/s2   0.554  2.906
      PGV      cm/s    3.233  3.310
      SA(0.3)  cm/s2  -0.327  2.873
      SA(1.0)  cm/s2   0.540  3.065
      SA(2.0)  cm/s2  -0.152  4.082
      SA(3.0)  cm/s2   0.817  4.062
