format: 1
title: Constantin et al., Figure 7
group: The papers' own figures
order: 14
original: Figure 7 of Constantin et al. (2021)
original_seen: false
commentary: >-
  These relations are for the subcrustal earthquakes of Vrancea. Constantin et al. find that the earlier ones give a
  lower intensity than their own at a given motion; those of Sørensen et al. lie about one degree lower, for PGA up to
  VII and for PGV. They point out that the earlier studies had fewer earthquakes and used ordinary least squares,
  where their own fit is orthogonal. The paper prints no spread for its means, so they have no error bars.
views: [overlay, others, differences]
panels:
  - relations: [constantin2021/pga, enescu1997/pga, sorensen2008/pga, bonjer2001/pga]
    means: [constantin2021/pga]
    sigma: [constantin2021/pga]
  - relations: [constantin2021/pgv, sorensen2008/pgv]
    means: [constantin2021/pgv]
    sigma: [constantin2021/pgv]
