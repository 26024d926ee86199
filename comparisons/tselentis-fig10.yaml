format: 1
title: Tselentis & Danciu, Figure 10 (PGV)
group: The papers' own figures
order: 11
original: Figure 10 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  Tselentis and Danciu find that their line gives more PGV than those of Theodulidis and Papazachos. It is the highest
  of all at low intensities, and less so as intensity rises. They fitted the mean motion of each degree, where the
  earlier studies fitted all points.
views: [overlay, others, differences]
relations:
  - tselentis2008/pgv
  - {id: theodulidis1992/pgv, set: {site: rock}}
  - {id: theodulidis1992/pgv, set: {site: alluvium}}
  - koliopoulos1998/pgv
reference: tselentis2008/pgv
means: [tselentis2008/pgv]
thresholds:
  - {label: "Onset of damage: 5 cm/s at VI", motion: 5, intensity: VI}
