format: 1
label: Santoso et al. (2011)
cite: santoso2011
scale: MMI
evidence: abstract
via: id.scribd.com/doc/273676666
region: Sumatra
records: records of BMKG
style: 58
doubtful: It has no logarithm, and so gives 3.2 at no motion and only 4.8 at 200 cm/s².
note: The abstract calls the motion the mean PGA, and compares the line with others from 0 to 1000 cm/s².
relations:
  pga:
    measure: PGA
    unit: gal
    equation: MMI = 0.008*PGA + 3.159
    valid: not seen
