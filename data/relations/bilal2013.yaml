format: 1
label: Bilal (2013)
cite: bilal2013
evidence: missing
region: Turkey
note: Cited by Constantin et al. (2021).
