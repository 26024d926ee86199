format: 1
title: Wald et al., Figures 3 and 4
group: The papers' own figures
order: 15
original: Figures 3 and 4 of Wald et al. (1999)
original_seen: false
commentary: >-
  Wald et al. find that their Californian relations give a lower intensity at a given motion than those of Trifunac
  and Brady. They put this down mainly to newer data, and also to the degrees that they left out of each fit. The
  originals also show observations and their means, which the paper does not tabulate.
views: [overlay, others, differences]
intensity_axis: y
panels:
  - relations: [wald1999/pga, trifunac1975/pga]
    sigma: [wald1999/pga]
  - relations: [wald1999/pgv, trifunac1975/pgv]
    sigma: [wald1999/pgv]
