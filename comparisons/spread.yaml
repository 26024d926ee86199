format: 1
title: The spread at each degree
group: Across the catalogue
order: 21
featured: true
commentary: >-
  How far apart the relations lie at each degree. Each source has one vote, whatever its data, so the median is a
  summary and not a recommendation.
views: [spread]
panels:
  - select: {measure: PGA, form: equation}
  - select: {measure: PGV, form: equation}
