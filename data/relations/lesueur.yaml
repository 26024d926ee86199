format: 1
label: Lesueur et al.
cite: lesueur
evidence: missing
note: Only the authors and the DOI were seen.
