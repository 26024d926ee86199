format: 1
label: Ebel & Wald (2003)
cite: ebel2003
scale: MMI
evidence: missing
region: California
note: A probabilistic method that gives PGA and spectral acceleration from intensity.
