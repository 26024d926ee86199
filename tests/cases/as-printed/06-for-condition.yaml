# Right: breakpoint at log PGA = 1.57 (I = 5.80 at 100 cm/s2).
format: 1
label: Case
scale: MCS
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    segments:
      - equation: I = 1.78 + 1.55*log10(PGA) for log10(PGA) ≤ 1.57
      - equation: I = −1.60 + 3.70*log10(PGA) for log10(PGA) > 1.57
