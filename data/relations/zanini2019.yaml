format: 1
label: Zanini et al. (2019)
cite: zanini2019
scale: EMS-98
evidence: secondary
via: Peshawa-LH/SHAKEmaps-Tookit
region: Italy
method: orthogonal
records: 220 pairs of 22 earthquakes, within 3 km
style: 20
note: >-
  Fitted to bin means. The range is given both as 2-9.5 and as 2.5-8, which may belong to a conference paper; the part
  common to both is used. The data size is from the abstract.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 2.03 + 2.28*log10(PGA)
    valid: 2.5-8
    sigma: {value: 0.27, of: intensity, kind: bin means}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 4.16 + 1.62*log10(PGV)
    valid: 2.5-8
    sigma: {value: 0.34, of: intensity, kind: bin means}
  pgd: {measure: PGD, evidence: missing}
  ia: {measure: Ia, evidence: missing}
  ih: {measure: IH, evidence: missing}
