format: 1
title: All PGA relations
group: Across the catalogue
order: 20
featured: true
commentary: Every equation for PGA that needs no magnitude or distance.
select: {measure: PGA, form: equation}
reference: worden2012/pga
highlight: [worden2012, wald1999, atkinson2007, faenza2010, tselentis2008, constantin2021]
