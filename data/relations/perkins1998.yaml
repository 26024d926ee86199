format: 1
label: Perkins (1998)
cite: perkins1998
scale: MMI
evidence: missing
region: San Francisco Bay area, California
note: Cited by Tselentis & Danciu (2008).
relations:
  ia: {measure: Ia}
