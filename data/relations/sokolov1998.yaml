format: 1
label: Sokolov & Chernov (1998)
cite: sokolov1998
evidence: missing
note: >-
  Cited by Wald et al. (1999). It relates intensity to Fourier spectra. Tselentis & Danciu (2008) cite the same pages
  under one author and another title.
