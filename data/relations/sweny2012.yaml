format: 1
label: Sweny (2012)
cite: sweny2012
scale: MMI
evidence: missing
note: Cited by Constantin et al. (2021).
