format: 1
label: Newmark & Rosenblueth (1971)
scale: MMI
evidence: secondary
via: treviallen/my_codes (mmi_tools.py) only
style: 40
note: No full reference was seen.
relations:
  pgv:
    measure: PGV
    unit: mm/s
    equation: MMI = log2(1.4*PGV)
    valid: not seen
