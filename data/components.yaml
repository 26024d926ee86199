# Natural logarithms of the median ratios between components of horizontal motion, at M 5.5 and 50 km.
# The paper's terms in M and R change them by about 0.05 at most for M 4-7.5 and 10-200 km, and are left out.
citation: Boore & Kishida (2017), Bulletin of the Seismological Society of America 107(1), 334-343, doi 10.1785/0120160250
evidence: secondary
via: the tables of USGS's esi-shakelib 1.2.7 (conversions/imc/data), model-transcribed
note: >-
  Beyer & Bommer (2006), as the same package has them, give 1.0 for a random horizontal and for the arithmetic mean
  against the geometric mean, so those count as it. Neither paper covers vertical or vector motion, Arias intensity or CAV.
columns:
  - [larger horizontal, geometric mean]
  - [larger horizontal, RotD50]
  - [RotD50, geometric mean]
  - [RotD100, RotD50]
rows:
  PGA: [0.1260, 0.1126, 0.0134, 0.1858]
  PGV: [0.1469, 0.1246, 0.0224, 0.2047]
  SA(0.3): [0.1593, 0.1293, 0.0300, 0.2067]
  SA(1.0): [0.1730, 0.1366, 0.0364, 0.2174]
  SA(2.0): [0.1760, 0.1373, 0.0387, 0.2201]
  SA(3.0): [0.1819, 0.1396, 0.0423, 0.2238]
