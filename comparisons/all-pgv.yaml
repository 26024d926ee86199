format: 1
title: All PGV relations
group: Across the catalogue
order: 22
featured: true
commentary: >-
  Every equation for PGV that needs no magnitude or distance.
  Those named are the reference, Worden et al. (2012), and those of the three papers whose figures are redrawn.
select: {measure: PGV, form: equation}
reference: worden2012/pgv
highlight: [wald1999, tselentis2008, constantin2021]
