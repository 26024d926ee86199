format: 1
label: Constantin et al. (2021)
cite: constantin2021
scale: MSK-64
evidence: paper
region: Vrancea, Romania
component: larger horizontal
method: orthogonal
records: 218 pairs from six subcrustal earthquakes, Mw 5.4-7.4
style: 2
note: Fitted to the mean of log motion at each degree. The paper prints no spread for those means.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = a + b*log10(PGA)
    valid: V-IX
    where: eq. 2, Table 7
    coefficients:
      a: {value: 0.169, se: 0.87}
      b: {value: 3.51, se: 0.43}
    sigma:
      value: 0.34
      kind: bin means
      note: Table 7 heads it as a variance; the refit shows that it is the standard deviation.
    means: {table: means, intensity: MSK, count: points, log_motion: mean log PGA}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = a + b*log10(PGV)
    valid: V-IX
    where: eq. 3, Table 7
    coefficients:
      a: {value: 4.16, se: 0.44}
      b: {value: 3.04, se: 0.42}
    sigma:
      value: 0.38
      kind: bin means
      note: Table 7 heads it as a variance; the refit shows that it is the standard deviation.
    means: {table: means, intensity: MSK, log_motion: mean log PGV}
  pga-bands:
    measure: PGA
    unit: cm/s2
    variant: bands
    where: Table 8
    bands:
      - {degree: V, from: 17.17, to: 33.08}
      - {degree: VI, from: 33.09, to: 63.79}
      - {degree: VII, from: 63.8, to: 122.99}
      - {degree: VIII, from: 123, to: 237.13}
      - {degree: IX, from: 237.14, to: 457.1}
  pgv-bands:
    measure: PGV
    unit: cm/s
    variant: bands
    where: Table 8
    bands:
      - {degree: V, from: 1.3, to: 2.75}
      - {degree: VI, from: 2.76, to: 5.87}
      - {degree: VII, from: 5.88, to: 12.49}
      - {degree: VIII, from: 12.5, to: 26.6}
      - {degree: IX, from: 26.69, to: 56.6}

tables:
  reports:
    where: Table 4
    title: Intensity data points of each earthquake
    columns: [earthquake, points, largest I, smallest I, distance (km)]
    rows:
      - [4.03.1977, 1620, IX-X, II, 5÷478]
      - [30.08.1986, 950, IX, II, 9÷458]
      - [30.05.1990, 705, VIII-IX, II, 9÷452]
      - [31.05.1990, 510, VIII, II, 7÷464]
      - [27.10.2004, 475, VII, III, 6÷450]
      - [25.04.2009, 531, VI, II, 29÷424]
  pairs:
    where: Table 5
    title: Matched pairs of intensity and motion
    columns: [earthquake, PGA pairs, PGV pairs, intensity, PGA (cm/s²), PGV (cm/s), distance (km)]
    rows:
      - [4.03.1977, 1, 1, VIII-IX, 207.6, 58.5, 155]
      - [30.08.1986, 47, 43, V÷IX, 12.4÷297.1, 1.2÷32, 43÷250]
      - [30.05.1990, 64, 64, V÷VIII, 24.6÷270.6, 3÷36, 14÷307]
      - [31.05.1990, 46, 46, V÷VIII, 11.8÷162, 0.8÷19, 15÷232]
      - [27.10.2004, 34, 34, V÷VII, 9.5÷264.35, 0.5÷15.3, 2÷279]
      - [25.04.2009, 26, 26, V÷VI, 1.08÷55.4, 0.8÷2.4, 19÷246]
  means:
    where: Table 6
    title: Mean log motion at each degree
    columns: [MSK, points, largest PGA, mean log PGA, largest PGV, mean log PGV]
    rows:
      - [V, 57, 87.6, 1.27, 6, 0.17]
      - [VI, 86, 264.4, 1.72, 22.3, 0.60]
      - [VII, 62, 270.6, 2.07, 29, 1.11]
      - [VIII, 10, 241.6, 2.23, 58.5, 1.31]
      - [IX, 3, 297.1, 2.43, 31.9, 1.45]

claims:
  # The text gives the ratio 1.5 as motion over intensity. Table 7's error columns (0.11 and 0.09;
  # 0.14 and 0.11), squared, give it as intensity over motion. The audit tries both, and both divisors.
  refit-pga:
    {kind: refit, where: Table 7, says: Eq. 2 is an orthogonal fit to Table 6.,
     relation: pga, method: orthogonal, variance_ratio: 1.5, r2: 0.977, residual_variance: 0.34}
  refit-pgv:
    {kind: refit, where: Table 7, says: Eq. 3 is an orthogonal fit to Table 6.,
     relation: pgv, method: orthogonal, variance_ratio: 1.5, r2: 0.972, residual_variance: 0.38}
  pga-table:
    {kind: bands, where: Table 8, says: The PGA bands follow from eq. 2., relation: pga, bands: pga-bands}
  pgv-table:
    {kind: bands, where: Table 8, says: The PGV bands follow from eq. 3., relation: pgv, bands: pgv-bands}
  pairs:
    {kind: table, where: Section 3, says: There are 218 pairs.,
     table: pairs, column: PGA pairs, statistic: sum, printed: 218}
  binned-pairs:
    {kind: table, where: Section 3, says: All 218 pairs are in Table 6.,
     table: means, column: points, statistic: sum, printed: 218}
  share-v-vii:
    {kind: table, where: Section 3, says: 94 % of the pairs are in V-VII.,
     table: means, column: points, statistic: share, rows: [V, VI, VII], printed: 94}
  largest-distance:
    {kind: table, where: Section 4, says: The largest distance of a pair is 328 km.,
     table: pairs, column: distance (km), statistic: max, printed: 328}
  largest-pga:
    {kind: table, where: Section 4, says: The largest PGA is 297.1 cm/s².,
     table: pairs, column: PGA (cm/s²), statistic: max, printed: 297.1}
  largest-pgv:
    {kind: table, where: Section 4, says: The largest PGV is 58.5 cm/s.,
     table: pairs, column: PGV (cm/s), statistic: max, printed: 58.5}
  intensity-points:
    {kind: table, where: Section 1, says: There are 4700 intensity data points.,
     table: reports, column: points, statistic: sum, printed: 4700, within: 50}
  fig7-enescu:
    {kind: curve, where: Fig. 7, says: Enescu's equation gives lower intensities.,
     relation: pga, lies: higher, other: enescu1997/pga}
  fig7-bonjer:
    {kind: curve, where: Fig. 7, says: The equation of Bonjer et al. gives lower intensities.,
     relation: pga, lies: higher, other: bonjer2001/pga}
  fig7-sorensen-pga:
    {kind: curve, where: Fig. 7, says: Sørensen et al. give about one degree less up to VII.,
     relation: pga, lies: higher, by: 1, over: V-VII, other: sorensen2008/pga}
  fig7-sorensen-pgv:
    {kind: curve, where: Fig. 7, says: Sørensen et al. give about one degree less.,
     relation: pgv, lies: higher, by: 1, other: sorensen2008/pgv}

acknowledged:
  refit-pga/r2:
    seen: "59894c"
    note: The printed figure matches r, not its square. The equation itself is unaffected.
  refit-pgv/r2:
    seen: "c571bd"
    note: The printed figure matches r, not its square. The equation itself is unaffected.
  refit-pga/residual-variance:
    seen: "e8c3fe"
    note: >-
      The printed figure matches the standard deviation, not its square. The equation itself is unaffected.
  refit-pgv/residual-variance:
    seen: "337855"
    note: >-
      The printed figure matches the standard deviation, not its square. The equation itself is unaffected.
  largest-distance:
    seen: "55f9e0"
    note: Text and table give different maxima; the paper does not show which is meant.
  intensity-points:
    seen: "578a2d"
    note: The text's figure is a round one, read here to the nearest hundred.
