format: 1
title: Wald et al., Figures 3 and 4
group: The papers' own figures
order: 15
original: Figures 3 and 4 of Wald et al. (1999)
original_seen: false
commentary: >-
  The Californian relations against those of Trifunac and Brady. The originals also show observations and their
  means, which the paper does not tabulate.
intensity_axis: y
panels:
  - relations: [wald1999/pga, {id: trifunac1975/pga, line: dotted}]
    sigma: [wald1999/pga]
  - relations: [wald1999/pgv, trifunac1975/pgv]
    sigma: [wald1999/pgv]
