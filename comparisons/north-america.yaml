format: 1
title: North America
group: By region
order: 32
panels:
  - select: {measure: PGA, form: equation, region: [California, United States, North America, Mexico], exclude: [chinese-abstract]}
    reference: worden2012/pga
  - select: {measure: PGV, form: equation, region: [California, United States, North America, Mexico], exclude: [chinese-abstract]}
    reference: worden2012/pgv
