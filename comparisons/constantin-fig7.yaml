format: 1
title: Constantin et al., Figure 7
group: The papers' own figures
order: 14
original: Figure 7 of Constantin et al. (2021)
original_seen: false
commentary: >-
  Relations for the subcrustal earthquakes of Vrancea. The paper prints no spread for its means, so they have no
  error bars.
panels:
  - relations: [constantin2021/pga, enescu1997/pga, sorensen2008/pga, bonjer2001/pga]
    means: [constantin2021/pga]
    sigma: [constantin2021/pga]
  - relations: [constantin2021/pgv, sorensen2008/pgv]
    means: [constantin2021/pgv]
    sigma: [constantin2021/pgv]
