format: 1
label: Lesueur et al.
cite: lesueur
scale: EMS-98
evidence: missing
region: France
records: three earthquakes of Mw 4.5, nine stations at 29-180 km, intensity II-V
note: The abstract was seen, but not the year.
