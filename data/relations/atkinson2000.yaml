format: 1
label: Atkinson & Sonley (2000)
cite: atkinson2000
scale: MMI
evidence: missing
region: California
records: 29 earthquakes, Mw 4.9-7.4, at 1-300 km
component: horizontal
note: It has relations for spectral acceleration and for peak motions.
