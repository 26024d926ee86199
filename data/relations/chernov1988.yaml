format: 1
label: Chernov & Sokolov (1988)
cite: chernov1988
evidence: missing
note: Cited by Constantin et al. (2021). It relates intensity to spectra.
