format: 1
label: GNGTS 2018, p. 290
cite: gngts2018-p290
scale: not seen
evidence: abstract
via: the opening of a page of the proceedings (gngts.ogs.it/atti/GNGTS2018/294)
region: Italy
method: least squares
records: 127 pairs of 55 earthquakes, Mw 3.9-6.9, intensity 3-4 to 11, PGA 5.36-915 cm/s²
warning: The authors call these relations preliminary.
style: 45
note: The authors' names were not seen. The two directions are separate fits.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = -1.25 + 3.96*log10(PGA)
    valid: not seen
    sigma: {value: 0.75, of: intensity}
    counterpart: pga-inverse
  pga-inverse:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = 0.50 + 0.23*I
    valid: not seen
    sigma: {value: 0.18, of: log10 motion}
    variant: inverse fit
    counterpart: pga
