statements: >-
  The audit recomputes {count} numbers and statements printed in {papers}:
  {agree} agree, {differ} differ and {untestable} cannot be tested.
routine: Every curve also gets routine checks, which cannot show that an entry matches its paper. They find {differences}.
headline_by_effect: >-
  Of {count} numbers and statements recomputed from {papers}, {moving} differ in a way that would move a curve. Another {other}
  differ in a label, a count or a statistic, or by less than {minor} degrees.
headline_none: Of {count} numbers and statements recomputed from {papers}, none differs from what is printed.
largest: The largest effect is in {finding}
whose_fault: The fault may lie in a scanned copy or in the transcription, and not in the paper.
others: Other sources, routine checks only
finding: "{label}, {where}: {message}"
size: That amounts to {degrees:.2f} degrees.
stated: "The paper says: {statement}."
stated_of_its_curve: "The paper, comparing its own curve, says: {statement}."
note: "Note: {note}"

# A source's verdict.
in_doubt_by: "In doubt: {names}. The largest known effect is {degrees:.2f} degrees."
in_doubt: "In doubt: {names}."
slips_only: No difference moves a curve by {minor} degrees or more.
consistent: "Consistent: nothing that could be recomputed differs."
routine_only: Only routine checks could be made, and they find no fault.
open: "Open: the paper does not print enough to reproduce {names}."
tally: "Checks: {agree} agree, {differ} differ, {untestable} untestable."
no_relation: Its data
fold: Its other statements ({count})

effects: Of those that differ, {moving} would move a curve; the rest concern a label, a count or a statistic, or less than {minor} degrees.
moving_table: The differences that would move a curve, the largest first. Routine checks are included, and one row stands for all that share a cause.
overview_table: Results of the audit, routine checks included. The last column counts the differences that put a curve in doubt.
differences_table: Differences and open questions in {label}.
statements_table: The other statements of {label}.
refit_caption: The printed means and curves of {label}, and the refit; x is log10 of motion.
refit_alt: Mean motion at each degree, with the printed and the refitted curve. A table gives their coefficients.
