format: 1
label: Pailoplee (2012)
cite: pailoplee2012
scale: MMI
evidence: abstract
via: file.scirp.org/Html/4-8301715_21664.htm
region: Myanmar
records: isoseismal maps; PGA is predicted by an attenuation law, not recorded
unit_assumed: true
warning: The author calls the relation preliminary.
style: 60
note: The unit g is inferred.
relations:
  pga:
    measure: PGA
    unit: g
    equation: log10(PGA) = 0.2526*MMI - 3.1006
    valid: not seen
