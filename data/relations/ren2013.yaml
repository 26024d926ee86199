format: 1
label: Ren et al. (2013)
cite: ren2013
evidence: missing
note: Cited by Constantin et al. (2021).
