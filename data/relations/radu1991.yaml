format: 1
label: Radu (1991)
cite: radu1991
evidence: missing
region: Vrancea, Romania
note: Cited by Constantin et al. (2021).
