format: 1
label: Schmidt Díaz (2008)
scale: MMI
evidence: abstract
unit_assumed: true
style: 11
cite: schmidt2008
region: Costa Rica
note: The abstract gives no unit; m/s is inferred from its Ia = 8e-6 PGA^1.9956.
relations:
  ia:
    measure: Ia
    unit: m/s
    equation: MMI = 0.5719*ln(Ia) + 7.1952
    valid: not seen
