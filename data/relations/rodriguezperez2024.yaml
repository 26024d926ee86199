format: 1
label: Rodríguez-Pérez & Zúñiga (2024)
cite: rodriguezperez2024
scale: MMI
evidence: missing
region: Mexico
records: 531 reports of 18 earthquakes, Mw 4.5-7.5; PGA is simulated
note: A preprint, with one and two segments, with and without M and R. It was under review when seen.
relations:
  pga: {measure: PGA}
