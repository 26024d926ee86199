format: 1
label: Wu et al. (2003)
cite: wu2003
scale: Taiwan
evidence: secondary
via: Peshawa-LH/SHAKEmaps-Tookit, which swaps the two numbers, and other code that does not name the paper
region: Taiwan
basis: regression
style: 25
note: The evidence is weak.
relations:
  pgv:
    measure: PGV
    unit: cm/s
    equation: I = 1.89 + 2.14*log10(PGV)
    valid: not seen
