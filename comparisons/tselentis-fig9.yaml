format: 1
title: Tselentis & Danciu, Figure 9 (PGA)
group: The papers' own figures
order: 10
original: Figure 9 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  Greek relations between MMI and PGA. The paper plots the earlier curves without printing their coefficients.
relations:
  - tselentis2008/pga
  - {id: theodulidis1992/pga, set: {site: rock}}
  - {id: theodulidis1992/pga, set: {site: alluvium}}
  - koliopoulos1998/pga
reference: tselentis2008/pga
sigma: [tselentis2008/pga]
means: [tselentis2008/pga]
thresholds:
  - {label: "Onset of damage: 90 cm/s² at VI", motion: 90, intensity: VI}
