format: 1
title: Tselentis & Danciu, Figure 10 (PGV)
group: The papers' own figures
order: 11
original: Figure 10 of Tselentis & Danciu (2008)
original_seen: false
commentary: Greek relations between MMI and PGV. The consistency chapter compares the printed line with a refit to these means.
relations:
  - tselentis2008/pgv
  - {id: theodulidis1992/pgv, set: {site: rock}}
  - {id: theodulidis1992/pgv, set: {site: alluvium}}
  - koliopoulos1998/pgv
reference: tselentis2008/pgv
means: [tselentis2008/pgv]
thresholds:
  - {label: "Onset of damage: 5 cm/s at VI", motion: 5, intensity: VI}
