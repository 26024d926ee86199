format: 1
title: All PGV relations
group: Across the catalogue
order: 22
featured: true
commentary: Every equation for PGV that needs no magnitude or distance.
select: {measure: PGV, form: equation}
reference: worden2012/pgv
highlight: [worden2012, wald1999, atkinson2007, faenza2010, tselentis2008, constantin2021]
