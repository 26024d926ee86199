title: All the lines
group: Overviews
featured: true
commentary: Every PGA relation.
views: [overlay, differences, spread, years, ratio]
panels:
  - {select: {measure: PGA, form: equation, scale: [MMI, MCS, EMS-98]}, reference: alpha1990/pga}
  - {select: {measure: PGV, exclude: broken2005}}
