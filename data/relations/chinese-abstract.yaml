format: 1
label: Chinese paper, authors not seen
cite: chinese-abstract
scale: not seen
evidence: abstract
via: an abstract posted on 27 April 2019 (wllwen.com/kejilunwen/diqiudizhi/2466991.html)
region: China, United States, Iran and Mexico
method: weighted least squares
records: surveyed intensities of 28 Chinese, 52 US, 9 Iranian and 8 Mexican earthquakes
unit_assumed: true
style: 57
note: >-
  The authors, title, journal, year and units were not seen; cm/s² and cm/s are inferred from the values. Outliers were
  screened by box plots.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = -1.23 + 3.73*log10(PGA)
    valid: V-IX
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 2.72 + 3.61*log10(PGV)
    valid: V-IX
