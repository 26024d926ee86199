format: 1
label: Zanini et al. (2019)
cite: zanini2019
scale: EMS-98
evidence: secondary
via: Peshawa-LH/SHAKEmaps-Tookit and Peshawa-LH/bumelerze-v26, which have one owner
region: Italy
method: orthogonal
records: 220 pairs of 22 earthquakes, Mw 3.2-6.1, within 3 km
style: 20
note: >-
  Fitted to bin means. The second implementation credits the range to the paper's Table 3 and section 3.4, and gives
  R² as 0.9476 for PGA and 0.9354 for PGV. The data size is from the abstract.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = a + b*log10(PGA)
    coefficients: {a: 2.03 ± 0.30, b: 2.28 ± 0.19}
    valid: 2.0-9.5
    sigma: {value: 0.27, of: intensity, kind: bin means}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = a + b*log10(PGV)
    coefficients: {a: 4.16 ± 0.15, b: 1.62 ± 0.12}
    valid: 2.0-9.5
    sigma: {value: 0.34, of: intensity, kind: bin means}
  pgd: {measure: PGD, evidence: missing}
  ia: {measure: Ia, evidence: missing}
  ih: {measure: IH, evidence: missing}
