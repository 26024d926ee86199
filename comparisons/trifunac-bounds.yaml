format: 1
title: Trifunac's bounds by site
group: The papers' own figures
order: 16
commentary: >-
  Trifunac (1976) bounds the peak motion at a confidence level p. The lines are for p = 0.5 and the bars and bands run from
  0.1 to 0.9. The linear form is used for PGA and PGD, and the
  parabolic form for PGV, whose linear row is lost.
views: [overlay, scenarios, differences]
scenario: {p: 0.5, component: horizontal}
bounds: {parameter: p, low: 0.1, high: 0.9}
grid: {site: [alluvium, intermediate, rock]}
panels:
  - relations:
      - {id: trifunac1976/pga, set: {site: alluvium}}
      - {id: trifunac1976/pga, set: {site: intermediate}}
      - {id: trifunac1976/pga, set: {site: rock}}
  - relations:
      - {id: trifunac1976/pgv-parabolic, set: {site: alluvium}}
      - {id: trifunac1976/pgv-parabolic, set: {site: intermediate}}
      - {id: trifunac1976/pgv-parabolic, set: {site: rock}}
      - trifunac1976/pgv
  - relations:
      - {id: trifunac1976/pgd, set: {site: alluvium}}
      - {id: trifunac1976/pgd, set: {site: intermediate}}
      - {id: trifunac1976/pgd, set: {site: rock}}
