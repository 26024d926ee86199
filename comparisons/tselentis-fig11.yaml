format: 1
title: Tselentis & Danciu, Figure 11 (Arias intensity)
group: The papers' own figures
order: 12
original: Figure 11 of Tselentis & Danciu (2008)
original_seen: false
commentary: >-
  Tselentis and Danciu find that their own line gives less Arias intensity at a given degree than the other studies
  do, and that its slope differs slightly from that of Koliopoulos et al. They note that their 19 cm/s at VII is close
  to a value published for the San Francisco Bay area.
views: [overlay, others, differences]
relations: [tselentis2008/ia, cabanas1997/ia, koliopoulos1998/ia, margottini1992/ia]
means: [tselentis2008/ia]
thresholds:
  - {label: "San Francisco Bay area: 20 cm/s at VI–VII", motion: 20, intensity: VI-VII}
