format: 1
label: GNGTS 2018, p. 319
cite: gngts2018-p319
scale: EMS-98
evidence: abstract
via: the opening of two pages of the proceedings (gngts.ogs.it/atti/GNGTS2018/323 and /324)
region: Italy
method: orthogonal
records: 35 earthquakes
shares_data_with: zanini2019
unit_assumed: true
style: 44
note: >-
  The authors and the units were not seen; cm/s², cm/s and cm are assumed, and the ± signs are restored. The σ of a fit
  to class means is taken as their misfit; the kind of the others was not seen. Its earthquakes suggest a forerunner of
  Zanini et al. (2019), so the two are not independent.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = a + b*log10(PGA)
    coefficients: {a: 1.84 ± 0.24, b: 2.35 ± 0.15}
    valid: 2.5-8
    sigma: {value: 0.274, of: intensity, kind: bin means}
    variant: class means
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = a + b*log10(PGV)
    coefficients: {a: 4.21 ± 0.09, b: 1.64 ± 0.06}
    valid: 2.5-8
    sigma: {value: 0.362, of: intensity, kind: bin means}
    variant: class means
  pgd:
    measure: PGD
    unit: cm
    equation: I = a + b*log10(PGD)
    coefficients: {a: 5.87 ± 0.21, b: 1.62 ± 0.15}
    valid: 2.5-8
    sigma: {value: 0.289, of: intensity, kind: bin means}
    variant: class means
  pga-all:
    measure: PGA
    unit: cm/s2
    equation: I = a + b*log10(PGA)
    coefficients: {a: 2.10 ± 0.11, b: 2.21 ± 0.08}
    valid: 2-10
    sigma: {value: 0.245, of: intensity}
    variant: all points
  pgv-all:
    measure: PGV
    unit: cm/s
    equation: I = a + b*log10(PGV)
    coefficients: {a: 4.26 ± 0.05, b: 1.58 ± 0.05}
    valid: 2-10
    sigma: {value: 0.307, of: intensity}
    variant: all points
  pgd-all:
    measure: PGD
    unit: cm
    equation: I = a + b*log10(PGD)
    coefficients: {a: 5.97 ± 0.08, b: 1.56 ± 0.06}
    valid: 2-10
    sigma: {value: 0.273, of: intensity}
    variant: all points
