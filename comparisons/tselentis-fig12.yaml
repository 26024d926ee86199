format: 1
title: Tselentis & Danciu, Figure 12 (CAV)
group: The papers' own figures
order: 13
original: Figure 12 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  MMI and cumulative absolute velocity. The paper sets its line against the value at which a nuclear plant's
  operating basis earthquake counts as exceeded.
relations: [tselentis2008/cav, koliopoulos1998/cav]
means: [tselentis2008/cav]
thresholds:
  - {label: "Operating basis earthquake: 300 cm/s at VII", motion: 300, intensity: VII}
