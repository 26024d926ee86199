format: 1
title: Why the relations differ
group: Across the catalogue
order: 19
featured: true
commentary: >-
  The sources are put in groups by what is known of them. Most papers were not read, so for many the method or the
  component is not known. The direction of fit is the one that a source declares. Region, soil, magnitudes and
  building practice differ too, and sources reuse one another's data, so they are not an independent sample.
views: [groups]
panels:
  - select: {measure: PGA, form: equation}
  - select: {measure: PGV, form: equation}
