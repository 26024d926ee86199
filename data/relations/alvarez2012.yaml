format: 1
label: Alvarez et al. (2012)
cite: alvarez2012
scale: MMI
evidence: missing
region: California
note: It predicts intensity from PGA, PGV, magnitude and distance by nonlinear algorithms. Only its first page was seen.
