format: 1
label: Alvarez et al. (2012)
cite: alvarez2012
evidence: missing
note: Only the authors, the year and the DOI were seen.
