format: 1
label: Okamoto (1973)
scale: JMA
evidence: missing
note: Cited by Trifunac (1976), as JMA-Okamoto. The scan of that paper lacks its list of references.
