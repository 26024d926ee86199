format: 1
label: Shabestari & Yamazaki (2001)
scale: MMI
evidence: secondary
via: Peshawa-LH/SHAKEmaps-Tookit and the CU-PSHA software, which agree
style: 43
doubtful: Both implementations pass plain PGA, but the paper's title points to a three-component measure.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: MMI = 3.93*log10(PGA) - 1.17
    valid: not seen
