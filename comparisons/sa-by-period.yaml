format: 1
title: Spectral acceleration by period
group: Across the catalogue
order: 25
commentary: Each relation appears only at the period for which it was published.
highlight: [worden2012, atkinson2007, faenza2011]
panels:
  - select: {measure: SA(0.3)}
    reference: worden2012/sa0.3
  - select: {measure: SA(1.0)}
    reference: worden2012/sa1.0
  - select: {measure: SA(2.0)}
    reference: atkinson2007/sa2.0
  - select: {measure: SA(3.0)}
    reference: worden2012/sa3.0
