format: 1
label: Sandi (1986)
cite: sandi1986
evidence: missing
region: Vrancea, Romania
note: Cited by Constantin et al. (2021).
