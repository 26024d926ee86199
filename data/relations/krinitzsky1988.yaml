format: 1
label: Krinitzsky & Chang (1988)
cite: krinitzsky1988
evidence: missing
note: Cited by Tselentis & Danciu (2008).
relations:
  pga: {measure: PGA}
