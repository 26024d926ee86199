format: 1
label: Sokolov (2002)
cite: sokolov2002
evidence: missing
note: Cited by Tselentis & Danciu (2008). It relates intensity to Fourier spectra.
