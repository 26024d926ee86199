format: 1
label: Campbell & Bozorgnia (2010)
cite: campbell2010
evidence: missing
