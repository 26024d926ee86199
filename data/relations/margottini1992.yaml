format: 1
label: Margottini et al. (1992)
cite: margottini1992
evidence: missing
region: Italy
records: 56 records of nine earthquakes
note: Data size is as Tselentis & Danciu (2008) describe it.
relations:
  pga: {measure: PGA}
  ia: {measure: Ia}
