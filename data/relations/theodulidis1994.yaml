format: 1
label: Theodulidis & Papazachos (1994)
cite: theodulidis1994
evidence: missing
region: Greece
note: Cited by Tselentis & Danciu (2008). It concerns pseudo-velocity.
