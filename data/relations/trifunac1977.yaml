format: 1
label: Trifunac & Westermo (1977)
cite: trifunac1977
scale: MMI
evidence: missing
note: Cited by Tselentis & Danciu (2008). It relates intensity to duration.
