format: 1
title: Tselentis & Danciu, Figure 12 (CAV)
group: The papers' own figures
order: 13
original: Figure 12 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  Tselentis and Danciu find their line almost parallel to that of Koliopoulos et al., with more CAV at a given
  intensity. They set their 277 cm/s at VII against the value at which a nuclear plant's operating basis earthquake
  counts as exceeded.
views: [overlay, others, differences]
relations: [tselentis2008/cav, koliopoulos1998/cav]
means: [tselentis2008/cav]
thresholds:
  - {label: "Operating basis earthquake: 300 cm/s at VII", motion: 300, intensity: VII}
