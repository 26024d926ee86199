format: 1
label: Zhang et al. (2012)
cite: zhang2012
scale: CSIS
evidence: missing
records: records of the Wenchuan earthquake
note: It combines PGA and PGV, on the Chinese scale of 2008.
