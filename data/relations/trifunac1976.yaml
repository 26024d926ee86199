format: 1
label: Trifunac (1976)
cite: trifunac1976
scale: MMI
evidence: paper
region: Western United States
component: horizontal or vertical, by parameter
method: least squares
records: 187 accelerograms of 57 earthquakes
warning: The paper says that its correlations apply only to the western United States, and to the years 1933-1971.
unit_assumed: true
style: 3
note: >-
  The equations bound the peak motion at a confidence level p. The scan shows no units: cm/s², cm/s and cm are
  inferred. It also splits column f from Table II. The paper counts only two digits of each coefficient as
  significant.
parameters:
  p: {meaning: confidence level, range: [0.1, 0.9], default: 0.5}
  s: {meaning: site class, role: site, levels: {alluvium: 0, intermediate: 1, rock: 2}, default: alluvium}
  v: {meaning: component, role: component, levels: {horizontal: 0, vertical: 1}, default: horizontal}
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: log10(PGA) = a*p + b*I + c + d*s + e*v
    valid: IV-VIII
    where: eq. 1, Table I
    coefficients: {a: 0.942, b: 0.293, c: -0.552, d: 0.142, e: -0.265}
  pgv:
    measure: PGV
    evidence: missing
    valid: IV-VIII
    where: Table I
    note: The scan has lost the velocity row of Table I.
  pgd:
    measure: PGD
    unit: cm
    equation: log10(PGD) = a*p + b*I + c + d*s + e*v
    valid: IV-VIII
    where: eq. 1, Table I
    coefficients: {a: 0.913, b: 0.235, c: -1.369, d: -0.061, e: -0.193}
  pga-parabolic:
    measure: PGA
    unit: cm/s2
    variant: parabolic
    equation: log10(PGA) = a*p + b*I + c + d*s + e*v + f*I^2
    valid: IV-VIII
    where: eq. 1, Table II
    coefficients: {a: 0.942, b: 0.459, c: -1.047, d: 0.141, e: -0.27, f: -0.014}
  pgv-parabolic:
    measure: PGV
    unit: cm/s
    variant: parabolic
    equation: log10(PGV) = a*p + b*I + c + d*s + e*v + f*I^2
    valid: IV-VIII
    where: eq. 1, Table II
    coefficients: {a: 0.883, b: 0.288, c: -1.411, d: 0.014, e: -0.286, f: 0.000}
  pgd-parabolic:
    measure: PGD
    unit: cm
    variant: parabolic
    equation: log10(PGD) = a*p + b*I + c + d*s + e*v + f*I^2
    valid: IV-VIII
    where: eq. 1, Table II
    coefficients: {a: 0.913, b: 0.006, c: -0.690, d: -0.059, e: -0.186, f: 0.019}

# Where `within` is given, it is this catalogue's reading of "about" or "minor", not a printed number.
# "Hardly depends" is entered as a ratio of 1, and "one order of magnitude" as 10.
claims:
  pga-site: &pga-site
    {kind: ratio, where: Proposed regression equations, says: PGA on rock is about twice that on alluvium.,
     relation: pga, numerator: {site: rock}, denominator: {site: alluvium}, printed: 2}
  pga-parabolic-site: {<<: *pga-site, relation: pga-parabolic}
  pgd-site: &pgd-site
    {kind: ratio, where: Proposed regression equations, says: PGD on alluvium is about 1.3 times that on rock.,
     relation: pgd, numerator: {site: alluvium}, denominator: {site: rock}, printed: 1.3}
  pgd-parabolic-site: {<<: *pgd-site, relation: pgd-parabolic}
  pgv-site:
    {kind: ratio, where: Conclusions, says: PGV hardly depends on the site.,
     relation: pgv-parabolic, numerator: {site: rock}, denominator: {site: alluvium}, printed: 1, within: 0.1}
  pgv-vertical: &vertical
    {kind: ratio, where: Proposed regression equations, says: Vertical PGV is smaller by a factor of about 2.,
     relation: pgv-parabolic, numerator: {component: horizontal}, denominator: {component: vertical}, printed: 2}
  pgd-vertical: &pgd-vertical
    {<<: *vertical, says: Vertical PGD is smaller by a factor of about 1.5., relation: pgd, printed: 1.5, within: 0.1}
  pgd-parabolic-vertical: {<<: *pgd-vertical, relation: pgd-parabolic}
  pga-vertical: &pga-vertical
    {<<: *vertical, says: Vertical peaks are smaller by factors of about 1.5 to 2., relation: pga, printed: 1.5-2}
  pga-parabolic-vertical: {<<: *pga-vertical, relation: pga-parabolic}
  pga-spread: &spread
    {kind: ratio, where: Conclusions, says: Peaks at one degree spread over about one order of magnitude.,
     relation: pga, numerator: {p: 1}, denominator: {p: 0}, printed: 10, within: 3}
  pgd-spread: {<<: *spread, relation: pgd}
  pga-parabolic-spread: {<<: *spread, relation: pga-parabolic}
  pgv-parabolic-spread: {<<: *spread, relation: pgv-parabolic}
  pgd-parabolic-spread: {<<: *spread, relation: pgd-parabolic}
  pga-forms: &forms
    {kind: curve, where: Proposed regression equations, says: The linear and parabolic fits differ little.,
     relation: pga, lies: close, other: pga-parabolic, within: 0.5}
  pgd-forms: {<<: *forms, relation: pgd, other: pgd-parabolic}
  pgv-forms: {<<: *forms, relation: pgv-parabolic, other: pgv}
