summary: "The audit makes {checks} of {sources}. Agree: {agree}. Differ: {differ}. Untestable: {untestable}."
finding: "{label}, {where}: {message}"
size: That is {degrees:.2f} degrees.
stated: "Stated: {statement}."
note: "Note: {note}"

overview_table: Results of the audit.
differences_table: Differences in {label}.
statements_table: The other statements of {label}.
refit_caption: The printed means and curves of {label}, and the refit; x is log10 of motion.
refit_alt: Mean motion at each degree, with the printed and the refitted curve. A table gives their coefficients.
