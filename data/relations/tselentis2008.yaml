format: 1
label: Tselentis & Danciu (2008)
cite: tselentis2008
scale: MMI
evidence: paper
region: Greece
component: each horizontal separately
method: weighted least squares
records: 310 components of 89 earthquakes
style: 1
note: >-
  Eq. 1 is fitted to the mean motion at each degree, weighted by the counts; eq. 3 is fitted to all records.
  The second line of eq. 3 names PGA where Table 4 shows that PGV is meant.
parameters:
  M: {meaning: moment magnitude, kind: moment, range: [4, 6.9]}
  R: {meaning: epicentral distance, unit: km, kind: epicentral, range: [1, 124]}
  S: {meaning: site class, role: site, levels: {rock: 0, soft: 1}, default: rock}
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = b0 + b1*log10(PGA)
    valid: IV-VIII
    where: eq. 1, Table 3
    coefficients:
      b0: {value: -0.946, se: 0.266}
      b1: {value: 3.563, se: 0.153}
    sigma: {value: 0.734, kind: bin means}
    means: {table: means, intensity: MMI, count: count, motion: PGA, spread: PGA σ}
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = b0 + b1*log10(PGV)
    valid: IV-VIII
    where: eq. 1, Table 3
    coefficients:
      b0: {value: 3.300, se: 0.199}
      b1: {value: 3.358, se: 0.335}
    sigma: {value: 1.589, kind: bin means}
    means: {table: means, intensity: MMI, count: count, motion: PGV, spread: PGV σ}
  ia:
    measure: Ia
    unit: cm/s
    equation: I = b0 + b1*log10(Ia)
    valid: IV-VIII
    where: eq. 1, Table 3
    coefficients:
      b0: {value: 4.395, se: 0.095}
      b1: {value: 2.040, se: 0.153}
    sigma: {value: 1.278, kind: bin means}
    means: {table: means, intensity: MMI, count: count, motion: Ia, spread: Ia σ}
  cav:
    measure: CAV
    unit: cm/s
    equation: I = b0 + b1*log10(CAV)
    valid: IV-VIII
    where: eq. 1, Table 3
    coefficients:
      b0: {value: -3.765, se: 0.987}
      b1: {value: 4.406, se: 0.482}
    sigma: {value: 1.852, kind: bin means}
    means: {table: means, intensity: MMI, count: count, motion: CAV, spread: CAV σ}
  pga-mr:
    measure: PGA
    unit: cm/s2
    variant: eq. 3
    method: least squares
    equation: I = a + b*log10(PGA) + m*M + r*log10(R) + s*S
    valid: IV-VIII
    where: eq. 3, Table 4
    coefficients:
      a: {value: 2.355, se: 0.383, t: 6.142, p: 0.000}
      b: {value: 1.384, se: 0.123, t: 11.220, p: 0.000}
      m: {value: 0.297, se: 0.084, t: 3.537, p: 0.000}
      r: {value: -0.832, se: 0.157, t: -5.309, p: 0.000}
      s: {value: -0.108, se: 0.041, t: -2.625, p: 0.009}
    sigma: {value: 0.666, kind: observations}
  pgv-mr:
    measure: PGV
    unit: cm/s
    variant: eq. 3
    method: least squares
    equation: I = a + b*log10(PGV) + r*log10(R) + s*S
    valid: IV-VIII
    where: eq. 3, Table 4
    coefficients:
      a: {value: 5.582, se: 0.167, t: 33.372, p: 0.000}
      b: {value: 1.397, se: 0.099, t: 14.056, p: 0.000}
      r: {value: -0.787, se: 0.100, t: -7.880, p: 0.000}
      s: {value: -0.073, se: 0.041, t: -1.777, p: 0.077}
    sigma: {value: 0.661, kind: observations}
  ia-mr:
    measure: Ia
    unit: cm/s
    variant: eq. 3
    method: least squares
    equation: I = a + b*log10(Ia) + r*log10(R) + s*S
    valid: IV-VIII
    where: eq. 3, Table 4
    coefficients:
      a: {value: 5.919, se: 0.151, t: 39.180, p: 0.000}
      b: {value: 0.844, se: 0.057, t: 14.707, p: 0.000}
      r: {value: -0.997, se: 0.099, t: -7.309, p: 0.000}
      s: {value: -0.105, se: 0.040, t: -2.614, p: 0.009}
    sigma: {value: 0.649, kind: observations}
  cav-mr:
    measure: CAV
    unit: cm/s
    variant: eq. 3
    method: least squares
    equation: I = a + b*log10(CAV) + r*log10(R) + s*S
    valid: IV-VIII
    where: eq. 3, Table 4
    coefficients:
      a: {value: 3.763, se: 0.280, t: 13.424, p: 0.000}
      b: {value: 1.409, se: 0.108, t: 13.073, p: 0.000}
      r: {value: -0.997, se: 0.099, t: -10.066, p: 0.000}
      s: {value: -0.105, se: 0.042, t: 2.496, p: 0.013}
    sigma: {value: 0.679, kind: observations}

tables:
  means:
    where: Table 2
    title: Mean and standard deviation of motion at each degree
    note: The paper assumes lognormal motions, so each σ is read as a factor. Units are cm/s², cm/s and cm.
    columns: [MMI, count, PGA, PGA σ, PGV, PGV σ, PGD, PGD σ, Ia, Ia σ, CAV, CAV σ]
    rows:
      - [IV, 87, 25.04, 1.67, 1.76, 1.90, 0.74, 2.26, 0.75, 2.79, 63.61, 2.00]
      - [V, 105, 44.57, 2.04, 2.74, 2.01, 0.80, 2.43, 1.71, 3.42, 92.41, 2.01]
      - [VI, 90, 92.19, 1.95, 5.38, 2.00, 0.92, 2.34, 5.74, 3.38, 150.56, 1.97]
      - [VII, 24, 173.66, 1.68, 12.19, 1.97, 2.18, 2.23, 24.02, 2.35, 338.53, 1.64]
      - [VIII, 4, 249.17, 1.15, 29.80, 1.17, 6.78, 1.19, 67.89, 1.23, 522.16, 1.11]
  earthquakes:
    where: Table 1
    title: The earthquakes used
    columns: [earthquake, date, time (UTC), M, records, R (km)]
    rows:
      - [Ioanian, 11/04/1973, "15:52:12", 5.8, 2, ≤15]
      - [Ioanian, 11/04/1973, "16:11:36", 4.8, 2, ≤9]
      - [Patras, 29/01/1974, "15:12:43", 4.5, 2, ≤13]
      - [Achaia, 18/05/1978, "00:18:49", 4.0, 2, ≤8]
      - [Volvi, 20/06/1978, "20:03:22", 6.2, 6, ≤26]
      - [Volvi, 04/07/1978, "22:23:28", 5.5, 2, ≤16]
      - [Volos, 09/07/1980, "02:11:55", 6.6, 2, ≤65]
      - [Alkion, 24/02/1981, "20:53:39", 6.6, 4, 19–20]
      - [Alkion, 25/02/1981, "02:35:53", 6.3, 2, ≤25]
      - [Preveza, 10/03/1981, "15:16:20", 5.4, 4, 28–42]
      - [Kefallinia Island, 17/01/1983, "12:41:31", 6.9, 4, 104–124]
      - [Kyllini (foreshock), 20/02/1983, "05:45:12", 4.9, 2, ≤28]
      - [Etolia, 16/03/1983, "21:19:41", 5.3, 2, ≤16]
      - [Kefallinia (aftershock), 23/03/1983, "19:04:06", 5.2, 2, ≤11]
      - [Kefallinia (aftershock), 23/03/1983, "23:51:08", 6.2, 6, ≤72]
      - [Off coast of Magion Oros Peninsula, 06/08/1983, "15:43:53", 6.6, 2, ≤87]
      - [Ierissos, 26/08/1983, "12:52:09", 5.1, 4, ≤7]
      - [Near southeast coast of Zakynthos Island, 04/10/1984, "10:15:12", 5.0, 2, ≤17]
      - [Kranidia, 25/10/1984, "14:38:30", 5.5, 2, ≤23]
      - [Kremidia (aftershock), 25/10/1984, "09:49:15", 5.0, 2, ≤36]
      - [Elis, 13/08/1985, "13:49:14", 4.9, 2, ≤18]
      - [Near coast of Preveza, 31/08/1985, "06:03:47", 5.2, 6, 13–21]
      - [Gulf of Kiparissiakos, 07/09/1985, "10:20:51", 5.4, 2, ≤37]
      - [Drama, 09/11/1985, "23:30:43", 5.2, 4, 42–104]
      - [Skydra–Edessa, 18/02/1986, "14:34:04", 5.3, 2, ≤31]
      - [Peratia, 22/05/1986, "09:19:53", 4.1, 2, ≤7]
      - [Timfristos, 14/06/1986, "07:40:39", 4.0, 2, ≤8]
      - [Timfristos, 14/06/1986, "09:49:18", 4.0, 2, ≤9]
      - [Kalamata, 13/09/1986, "17:24:34", 5.9, 4, 61–93]
      - [Near northwest coast of Kefallinia Island, 27/02/1987, "23:34:52", 5.7, 2, ≤35]
      - [Kalamata (aftershock), 10/06/1987, "14:50:12", 5.3, 2, ≤17]
      - [Dodecanese, 05/10/1987, "09:27:02", 5.3, 2, ≤26]
      - [Astakos, 22/01/1988, "06:18:55", 5.1, 2, ≤34]
      - [Agrinio, 08/03/1988, "11:38:57", 4.9, 2, ≤34]
      - [Gulf of Corinth, 03/04/1988, "03:56:07", 4.5, 2, ≤19]
      - [Ionian, 24/04/1988, "10:10:33", 4.8, 4, 12–13]
      - [Etolia, 18/05/1988, "05:17:42", 5.3, 4, 20–23]
      - [Etolia, 22/05/1988, "03:44:15", 5.4, 2, ≤21]
      - [Gulf of Corinth, 05/07/1988, "20:34:52", 4.9, 2, ≤20]
      - [Off coast of Levkas Island, 24/08/1988, "10:10:33", 4.5, 2, ≤14]
      - [Kyllini, 22/09/1988, "12:05:39", 5.3, 2, ≤23]
      - [Kyllini, 16/10/1988, "12:34:05", 5.9, 8, 14–36]
      - [Kyllini (aftershock), 20/10/1988, "13:32:37", 4.2, 2, ≤13]
      - [Trilofon, 20/10/1988, "14:00:59", 4.8, 2, ≤7]
      - [Kyllini (aftershock), 22/10/1988, "14:58:18", 4.5, 4, 12–16]
      - [Kyllini (aftershock), 23/10/1988, "03:17:03", 4.3, 2, ≤7]
      - [Kyllini (aftershock), 23/10/1988, "07:29:58", 4.4, 2, ≤16]
      - [Kyllini (aftershock), 31/10/1988, "02:59:51", 4.8, 2, ≤14]
      - [Kyllini (aftershock), 27/11/1988, "16:38:45", 4.5, 4, 14–19]
      - [Patras, 22/12/1988, "09:56:50", 4.9, 4, 5–21]
      - [Patras, 15/05/1989, "22:40:04", 4.8, 2, ≤6]
      - [Patras, 31/08/1989, "21:29:31", 4.8, 4, 14–21]
      - [Aigion, 17/05/1990, "08:44:06", 5.3, 2, ≤20]
      - [Plati, 08/08/1990, "00:35:07", 5.1, 2, ≤15]
      - [Griva, 21/12/1990, "06:57:43", 6.1, 4, ≤66]
      - [Kefallinia Island, 23/01/1992, "04:24:17", 5.6, 2, ≤43]
      - [Mataranga, 30/05/1992, "18:55:40", 5.2, 8, 23–65]
      - [Kefallinia Island, 23/06/1992, "04:24:17", 5.0, 2, ≤16]
      - [Tithorea, 18/11/1992, "21:10:41", 5.9, 4, 25–63]
      - [Levkas Island, 10/11/1992, "22:14:59", 4.6, 2, ≤5]
      - [Gulf of Corinth, 04/02/1993, "02:22:59", 5.3, 4, 9–11]
      - [Near coast of Filiatra, 05/03/1993, "06:55:06", 5.2, 4, 54–57]
      - [Pyrgos (foreshock), 26/03/1993, "11:45:16", 4.9, 4, ≤1–16]
      - [Pyrgos (foreshock), 26/03/1993, "11:56:14", 4.9, 4, ≤4–24]
      - [Pyrgos, 26/03/1993, "11:58:15", 5.4, 4, 10–24]
      - [Mouzakaiika, 13/06/1993, "23:26:40", 5.3, 4, 37–48]
      - [Pyrgos (aftershock), 10/07/1993, "20:26:04", 5.1, 2, ≤21]
      - [Patras, 14/07/1993, "12:31:50", 5.6, 18, 10–54]
      - [Patras (aftershock), 14/07/1993, "12:39:13", 4.6, 2, ≤11]
      - [Gulf of Corinth, 04/11/1993, "05:18:37", 5.3, 4, 10–19]
      - [Komilion, 25/02/1994, "02:30:50", 5.4, 10, 12–29]
      - [Ionian, 27/02/1994, "22:34:52", 4.8, 4, 14–27]
      - [Paliouri, 10/04/1994, "19:46:21", 5.1, 2, ≤5]
      - [Arnaia, 04/05/1995, "00:34:11", 5.3, 4, 32–43]
      - [Kozani, 13/05/1995, "08:47:15", 6.5, 12, 17–73]
      - [Aigion, 15/06/1995, "00:15:51", 6.5, 10, 12–124]
      - [Aigion (aftershock), 25/06/1995, "01:05:32", 4.1, 4, 11–12]
      - [Kozani (aftershock), 14/05/1995, "14:46:57", 4.5, 2, ≤6]
      - [Kozani (aftershock), 15/05/1995, "04:13:57", 5.2, 2, ≤6]
      - [Kozani (aftershock), 16/05/1995, "23:57:28", 4.9, 2, ≤27]
      - [Kozani (aftershock), 17/05/1995, "04:14:25", 5.3, 2, ≤11]
      - [Kozani (aftershock), 19/05/1995, "06:48:49", 5.2, 2, ≤15]
      - [Kozani (aftershock), 06/06/1995, "04:36:00", 4.8, 2, ≤11]
      - [Kozani (aftershock), 11/06/1995, "18:51:48", 4.8, 4, 11–25]
      - [Levkas Island, 23/04/1996, "17:21:49", 3.9, 2, ≤6]
      - [Pyrgos, 11/08/1996, "11:43:45", 4.7, 2, ≤2]
      - [Kalamata, 13/10/1997, "13:39:40", 6.4, 2, ≤61]
      - [Strofades, 18/11/1997, "13:07:41", 6.6, 2, ≤78]
      - [Ano Liosia, 07/09/1999, "11:56:51", 6.0, 18, 14–20]

claims:
  refit-pga: {kind: refit, where: Table 3, says: Eq. 1 is a weighted fit to Table 2., relation: pga, method: weighted}
  refit-pgv: {kind: refit, where: Table 3, says: Eq. 1 is a weighted fit to Table 2., relation: pgv, method: weighted}
  refit-ia: {kind: refit, where: Table 3, says: Eq. 1 is a weighted fit to Table 2., relation: ia, method: weighted}
  refit-cav: {kind: refit, where: Table 3, says: Eq. 1 is a weighted fit to Table 2., relation: cav, method: weighted}
  earthquakes:
    {kind: table, where: Data Set, says: There are 89 earthquakes.,
     table: earthquakes, column: M, statistic: count, printed: 89}
  records:
    {kind: table, where: Data Set, says: There are 310 records.,
     table: earthquakes, column: records, statistic: sum, printed: 310}
  binned-records:
    {kind: table, where: Data Set, says: All 310 records are in Table 2.,
     table: means, column: count, statistic: sum, printed: 310}
  magnitudes:
    {kind: table, where: Data Set, says: Magnitudes run from 4 to 6.9.,
     table: earthquakes, column: M, statistic: range, printed: 4-6.9}
  distances:
    {kind: table, where: Data Set, says: Distances run from 1 to 124 km.,
     table: earthquakes, column: R (km), statistic: range, printed: 1-124}
  pga-at-vi:
    {kind: value, where: Comparison section, says: PGA at VI is 89 cm/s²., relation: pga, intensity: VI, motion: 89}
  pgv-at-vi:
    {kind: value, where: Comparison section, says: PGV at VI is 6.5 cm/s., relation: pgv, intensity: VI, motion: 6.5}
  cav-at-vii:
    {kind: value, where: Comparison section, says: CAV at VII is 277 cm/s., relation: cav, intensity: VII, motion: 277}
  ia-at-vii:
    {kind: value, where: Comparison section, says: Ia at VII is 19 cm/s., relation: ia, intensity: VII, motion: 19}
  fig9-parallel:
    kind: curve
    where: Fig. 9
    says: Its own PGA line is nearly parallel to those of Theodulidis and Papazachos.
    relation: pga
    lies: parallel
    other: theodulidis1992/pga
  fig9-between:
    kind: curve
    where: Fig. 9
    says: Its own PGA lies below the rock line and above the alluvium line of Theodulidis and Papazachos.
    relation: pga
    lies: between
    of: motion
    other: {relation: theodulidis1992/pga, set: {site: alluvium}}
    second: {relation: theodulidis1992/pga, set: {site: rock}}
  fig10-higher:
    kind: curve
    where: Fig. 10
    says: Its own PGV is above that of Theodulidis and Papazachos.
    relation: pgv
    lies: higher
    of: motion
    other: theodulidis1992/pgv
  fig10-highest:
    kind: curve
    where: Fig. 10
    says: At low intensities its own PGV is the highest of the curves shown.
    relation: pgv
    lies: higher
    of: motion
    other: koliopoulos1998/pgv
  fig11-cabanas:
    {kind: curve, where: Fig. 11, says: Its own Ia is below that of the other studies.,
     relation: ia, lies: lower, of: motion, other: cabanas1997/ia}
  fig11-margottini:
    {kind: curve, where: Fig. 11, says: Its own Ia is below that of the other studies.,
     relation: ia, lies: lower, of: motion, other: margottini1992/ia}
  fig11-koliopoulos:
    {kind: curve, where: Fig. 11, says: Its own Ia is below that of the other studies.,
     relation: ia, lies: lower, of: motion, other: koliopoulos1998/ia}
  fig12-parallel:
    {kind: curve, where: Fig. 12, says: Its own CAV line is nearly parallel to that of Koliopoulos et al.,
     relation: cav, lies: parallel, other: koliopoulos1998/cav}
  fig12-higher:
    {kind: curve, where: Fig. 12, says: Its own CAV is above that of Koliopoulos et al.,
     relation: cav, lies: higher, of: motion, other: koliopoulos1998/cav}

acknowledged:
  refit-pgv/slope:
    seen: "edf739"
    note: >-
      Intercept, errors and sigma reproduce, but the slope does not. The text's 6.5 cm/s at VI fits the
      printed slope better than the refit, so the printed slope is kept.
  magnitudes/min:
    seen: "2271cd"
    note: One earthquake of Table 1 is just below the range given in the text.
  ia-mr/t-r:
    seen: "4427a4"
    note: Value and error equal those of the CAV row, so one row may repeat the other.
  cav-mr/t-s:
    seen: "50449d"
    note: A minus sign is absent from t or surplus on the coefficient, in the paper or in the scan.
