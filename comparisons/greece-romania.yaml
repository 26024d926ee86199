format: 1
title: Greece and Romania beside other regions
group: By region
order: 34
commentary: The Greek and the Vrancea relation beside those for California, the central United States, Italy and Turkey.
panels:
  - relations: [tselentis2008/pga, constantin2021/pga, wald1999/pga, atkinson2007/pga, faenza2010/pga, bilal2014/pga]
    reference: tselentis2008/pga
  - relations: [tselentis2008/pgv, constantin2021/pgv, wald1999/pgv, atkinson2007/pgv, faenza2010/pgv, bilal2014/pgv]
    reference: tselentis2008/pgv
