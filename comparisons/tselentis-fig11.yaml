format: 1
title: Tselentis & Danciu, Figure 11 (Arias intensity)
group: The papers' own figures
order: 12
original: Figure 11 of Tselentis & Danciu (2008)
original_seen: false
commentary: Relations between intensity and Arias intensity.
relations: [tselentis2008/ia, cabanas1997/ia, koliopoulos1998/ia, margottini1992/ia]
means: [tselentis2008/ia]
thresholds:
  - {label: "San Francisco Bay area: 20 cm/s at VI–VII", motion: 20, intensity: VI-VII}
