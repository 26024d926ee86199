format: 1
label: Gaull (1979)
scale: MMI
evidence: secondary
via: treviallen/my_codes (mmi_tools.py) only
style: 42
note: No full reference was seen.
relations:
  pga:
    measure: PGA
    unit: m/s2
    equation: log10(PGA) = MMI/3.1 - 2.3
    valid: not seen
