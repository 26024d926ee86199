figures: Curves of the named figures
figures_table: Each would complete a published figure, or replace a curve that is recalled and not checked.
doubts: Entries in doubt
doubts_table: These enter no statistic until someone checks them against the paper.
ranges: Ranges of validity
ranges_table: These are drawn over an assumed range, and are never named as an extreme.
missing: Other known relations
missing_table: Cited, but without coefficients.

lacks_everything: Its equations.
lacks_missing: The equation for {measures}.
lacks_unverified: A check of the recalled equation for {measures}.
lacks_doubtful: A check of the doubtful equation for {measures}.
lacks_range: The range for {measures}.

file_head: |
  Fill in each blank from the paper, digit for digit, and correct whatever else differs from it.
  Write `not stated` where the paper is silent, and set `evidence: paper` for what you read there.
  `log` is 10 or e, whichever the paper means by a bare log.
  Test it with `gmice-atlas review {id}.yaml`. It replaces data/relations/{id}.yaml.
