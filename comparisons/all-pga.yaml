format: 1
title: All PGA relations
group: Across the catalogue
order: 20
featured: true
commentary: >-
  Every equation for PGA that needs no magnitude or distance.
  Those named are the reference, Worden et al. (2012), and those of the three papers whose figures are redrawn.
select: {measure: PGA, form: equation}
reference: worden2012/pga
highlight: [wald1999, tselentis2008, constantin2021]
