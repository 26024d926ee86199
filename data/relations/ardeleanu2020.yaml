format: 1
label: Ardeleanu et al. (2020)
evidence: missing
note: >-
  No full reference was found. An abstract without authors, title or year may be this paper's: MSK 5-8, five Vrancea
  earthquakes of Mw 6 or more, for the Carpathian bend, with an uncertainty of about half a degree. There Arias intensity
  predicts best.
