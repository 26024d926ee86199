format: 1
label: Nemati (2015)
cite: nemati2015
scale: MMI
evidence: missing
region: Iran
note: Cited by Constantin et al. (2021).
