format: 1
label: Sandi (1990)
cite: sandi1990
evidence: missing
region: Vrancea, Romania
note: Cited by Constantin et al. (2021).
