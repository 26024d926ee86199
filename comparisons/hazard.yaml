format: 1
title: One made-up hazard curve under seven relations
group: Across the catalogue
order: 28
commentary: >-
  The hazard curve is made up and belongs to no site. Its geometric mean of the horizontals reaches 0.2 g once in 475
  years. Each relation turns it into intensity with its own scatter, so the results differ both by the curves and by
  their σ. The hazard command does the same with your own curve.
relations:
  [wald1999/pga, atkinson2007/pga, tselentis2008/pga, worden2012/pga, caprio2015/pga, faenza2010/pga, gost2017/pga]
views: [overlay]
hazard: {title: The made-up hazard curve, file: data/hazard/made-up-curve.csv, years: 50, component: geometric mean}
