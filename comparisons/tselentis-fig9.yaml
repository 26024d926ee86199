format: 1
title: Tselentis & Danciu, Figure 9 (PGA)
group: The papers' own figures
order: 10
original: Figure 9 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  Tselentis and Danciu find their line almost parallel to those of Theodulidis and Papazachos. At a given intensity it
  gives less PGA than the earlier line for rock, and more than that for alluvium. They suggest as causes their pooling
  of the site classes, other data and another way of fitting. They note that their 89 cm/s² at VI is close to a
  published threshold of damage.
views: [overlay, others, differences]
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
