title: "Referee’s report: {label}"
name: "{where} ({measure})"
any_equation: any of the equations
every_equation: all the equations
more: "{count} more"

# What to raise with the authors.
at: "{place}: {message}"
statement: “{says}.”
others: The same goes for {checks}.
size: The difference amounts to {degrees:.2f} degrees of intensity.
ask_value: Could the authors please check this value?
ask_values: Could the authors please check these values?
ask_curve: Could the authors please check the printed numbers, or explain the difference?
ask_peers: Could the authors please confirm the unit and the logarithm, or comment on the difference?
ask_statistic: This does not affect the curve, but could the authors please check it?
ask_method: Could the authors please say how the fit was made, with its weights and the data that it used?
ask_definition: Such figures are computed in several ways. Could the authors please say which they used?
minor_points: "Minor points, of less than {minor} degrees of intensity."
ask_inflated: >-
  For {equations}, σ appears to be computed with the raw counts as weights. It then grows with the number of records,
  and is neither the misfit of the means nor the scatter of observations. Could the authors please give one of those?
ask_digits: >-
  In {places}, some numbers have too few digits to be tested against the equation.
  Could the authors please print more?
ask_range: I did not find a range of validity for {equations}. Could the authors please state one?
ask_sigma: I did not find a standard deviation for {equations}. Could the authors please give one, and say what it is of?

# The equations.
bands: "Bands: {definition}"
missing: Coefficients missing
range: range {range}
scale: "Intensity scale: {scales}."
mark: † marks a curve that the checks leave in doubt.
more_equations: "{count} more were checked, and are not listed."
means_caption: Each curve over the means that the manuscript prints. Bars, if any, are ±1 SD.
some_means: "{shown} of {count} are shown."
means_alt: Mean motion at each degree, with the printed curve.
no_means_figure: No table of means was entered, so no curve can be drawn over its data.

# The literature.
holds: "These statements about other curves hold:"
neighbour: "{name} at {rms:.2f}"
nearest: "Nearest: {neighbours} degrees RMS."
regional: "Of its region: {neighbours}."
no_literature: The catalogue has no other equation to compare with for {measures}.
not_placed: "Left out for length: {measures}."
no_curve: There is no rising curve to place in the literature.
median_row: Median (sources)
middle_row: Middle half
standing_table: >-
  The manuscript’s motion at each degree, against the other sources that are valid there, with one vote each.
  Twelve-degree scales and components of motion are taken as published.
standing_caption: >-
  The manuscript among the published equations, with the nearest and the regional ones.
  Differences are at equal motion, where both are valid. A pale curve has no known range.
standing_alt: Curves of motion against intensity, and their differences in degrees. A table gives the values.

# What was checked.
checks_table: >-
  Rounding is that of the printed numbers, carried through the calculation. Untestable includes what was not reproduced,
  but may come from an honest method.
to_rounding: Rounding
to_rounding_or: Rounding, or {number:g} degrees
to_rounding_or_own: Rounding, or the file’s own allowance
to_degrees: "{number:g} degrees"
to_whole_degree: "{number:g} degree"
to_a_fit: "{number:g} degrees of a fit to them"
to_factor: A factor of {number:g}
to_statement: What the statement’s words allow
to_nothing: "–"
shown_by_refit: >-
  In {equations}, an error of more than {shift:.2f} degrees would have shown in the refit, unless another reading of the method gave it.
shown_by_means: >-
  In {equations}, a shift of {shift:.2f} degrees or an error of {slope:.0%} in the slope would have differed from the means.
  A smaller error could pass as an honest fit.
shown_by_pair: >-
  In {equations}, a shift of {shift:.2f} degrees or an error of {slope:.0%} in the slope would have differed from the
  fit in the other direction. A smaller error could pass.
checked_value: Quoted values against the equation
checked_bands: Tables of bands against the equation
checked_equation: Tables of bands against the equation
checked_ratio: Quoted ratios against the equation
checked_refit: Coefficients and statistics against a refit of the means
checked_table: Counts and ranges against the tables
checked_shift: Stated corrections against the tables
checked_curve: Statements about other authors’ curves
checked_t: t values against coefficients and errors
checked_step: Segments meet
checked_shape: The curve rises, and can be inverted
checked_rises: The curve rises, and can be inverted
checked_round-trip: The curve rises, and can be inverted
checked_peers: Motions against the median of other sources
checked_means: Curves against their means
checked_range: The stated range against the means
checked_counterpart: Direct against inverse equations
untestable: "{what}, in {places}. {message}"
more_untestable: "{count} more checks could not be made; the option --json lists them."
no_means: No means and no counterpart were entered for {equations}, so a wrong digit there could go unseen.
no_refit: No refit is claimed for {equations}. If the fit was to the means, claiming one gives a closer test.
no_range: No range was entered for {equations}. If the manuscript gives none, write “not stated” to have it raised.
no_sigma: No σ was entered for {equations}. If the manuscript gives none, write “not stated” to have it raised.
never_checked: The records, the figures and the choice of method were not examined.
