# yaml-language-server: $schema=../../schemas/source.schema.json
#
# One file for one paper. Its name is the source id, so the relation below is draft/pga.
# Every number here is an example: replace each with what the paper prints, digit for digit.
format: 1
label: Draft (example)        # the name in legends
# cite: key                   # a key in data/references.bib; an unpublished draft has none
scale: MMI                    # MMI, MSK-64, MCS, EMS-98, JMA, ... or "not stated"
evidence: paper               # you have the full text
region: not stated
component: larger horizontal
method: least squares

relations:
  pga:
    measure: PGA              # PGA, PGV, PGD, Ia, CAV, IH or like SA(0.3)
    unit: cm/s2               # the unit of PGA in the equation
    equation: I = 3.32*log10(PGA) - 0.32    # as printed; a bare "log" needs `log: 10` or `log: e`
    valid: V-VIII             # or "not stated"
    where: eq. 1
    sigma: {value: 0.7, of: intensity, kind: observations}
    # `average` is geometric, arithmetic or median. Remove it if the paper does not say.
    means: {table: means, intensity: I, motion: PGA, count: n, average: geometric}

tables:
  means:
    where: Table 1
    columns: [I, n, PGA]
    rows:
      - [V, 40, 40.0]
      - [VI, 30, 80.0]
      - [VII, 20, 160.0]
      - [VIII, 10, 320.0]

# What the paper says about itself. `make check` recomputes each statement.
claims:
  refit: {kind: refit, where: eq. 1, says: Eq. 1 is fitted to Table 1., relation: pga, method: ordinary}
  at-vii: {kind: value, where: Abstract, says: PGA at VII is 160 cm/s²., relation: pga, intensity: VII, motion: 160}
  records: {kind: table, where: Data, says: There are 100 records., table: means, column: n, statistic: sum, printed: 100}
  above-wald:
    {kind: curve, where: Discussion, says: Intensities are above those of Wald et al.,
     relation: pga, lies: higher, other: wald1999/pga}
