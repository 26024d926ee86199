format: 1
label: Medvedev & Sponheuer (1969)
evidence: missing
note: Cited by Trifunac (1976). The scan of that paper lacks its list of references.
