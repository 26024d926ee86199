statements: >-
  The audit recomputes {count} numbers and statements printed in {papers}:
  {agree} agree, {differ} differ and {untestable} cannot be tested.
routine: Every curve also gets routine checks, which cannot show that an entry matches its paper. They find {differences}.
headline: Of {count} numbers and statements recomputed from {papers}, {differ} differ from what is printed.
most_serious: The most serious is in {finding}
others: Other sources, routine checks only
finding: "{label}, {where}: {message}"
size: That amounts to {degrees:.2f} degrees.
stated: "The paper says: {statement}."
note: "Note: {note}"

overview_table: Results of the audit, routine checks included.
differences_table: Differences in {label}.
statements_table: The other statements of {label}.
refit_caption: The printed means and curves of {label}, and the refit; x is log10 of motion.
refit_alt: Mean motion at each degree, with the printed and the refitted curve. A table gives their coefficients.
