# A computed number against the printed one.
within_rounding: "{subject} is {computed}, within rounding of the printed {printed}."
within_allowance: "{subject} is {computed}, within {within:g} of the printed {printed}."
within_tolerance: "{subject} is {computed}, within {tolerance} degrees of the printed {printed}."
inside: "{subject} is {computed:.2f}, inside the printed {printed}."
differs: "{subject} is {computed}, against the printed {printed}."
too_coarse: >-
  {subject} is {computed}, against the printed {printed}. The printed digits are too coarse to test this:
  their rounding allows {coarseness:.2f} degrees.
no_value: "{subject} has no value, where {printed} is printed."

# The subjects of those sentences.
motion: The equation’s {measure} in {unit} at intensity {degree}
ratio: At intensity {degree}, the ratio of the two motions by {id}
refit: Refitted to {table}, the {statistic} for {measure}
t_value: For coefficient {name} of {id}, the value over its error ({value} / {error})
count: The number of entries in {table}
share: The percentage of “{column}” in {table} in rows {rows}
sum: The sum of “{column}” in {table}
mean: The mean of “{column}” in {table}
min: The smallest value of “{column}” in {table}
max: The largest value of “{column}” in {table}

shift: >-
  The corrections in {by_table} are {least} to {most}, so taking them off should lower a mean by that much.
  The mean for {row} in {table} goes from {before} to {after}.

# One curve against others.
over_motions: From {low} to {high}
at_motion: At {motion}
slope_against: "{stretch}, the slope is {times} times that of {others}."
apart_at_most: "{stretch}, the curve is up to {largest:.2f} degrees from {others}."
apart_at: "{stretch}, the curve is {largest:.2f} degrees from {others}."
allows: The statement allows {within}.
lies_between: "{stretch}, the curve lies between {others} for {share:.0%} of the range."
above_on_average: >-
  {stretch}, intensity is on average {mean:.2f} degrees above {others};
  the curve is {lies} in {of} for {share:.0%} of the range.
below_on_average: >-
  {stretch}, intensity is on average {mean:.2f} degrees below {others};
  the curve is {lies} in {of} for {share:.0%} of the range.
above_at: "{stretch}, intensity is {mean:.2f} degrees above {others}."
below_at: "{stretch}, intensity is {mean:.2f} degrees below {others}."
in_one_sense: It lies {lies} only with {of} on the vertical axis.
stated_difference: The stated difference is {by}.
unchecked: It is not in a form that can be computed.
extended_to_it: That motion is outside the range of a curve.
extended: The other curve is extended beyond its range.
too_far_apart: The curves are too far apart to compare at equal motion.
other_scales: The curves are on scales that are never differenced.
no_common_degrees: The curves have no degrees in common.

# The routine checks.
meet: At {motion} the segments meet, to {step:.3f} degrees.
steps_up: At {motion} the curve steps up by {step:.2f} degrees.
steps_down: At {motion} the curve steps down by {step:.2f} degrees.
falls: Intensity falls from {below:.2f} to {above:.2f} at {motion}.
step_too_coarse: At {motion} the segments are {step:.2f} degrees apart, but the printed digits are too coarse to test this.
never_meet: The segments do not meet on their rising branches.
rises: Intensity rises with motion throughout {range}.
does_not_rise: Intensity does not rise with motion throughout {range}.
turns_inside: The curve turns over at {degree:.2f}, inside {range}.
turns_in_window: The curve turns over at {degree:.2f}, and the source's range is not known there.
turns_outside: It turns over at {degree:.2f}.
returns: Converting intensity to motion and back gives the same degree.
does_not_return: Converting intensity {degree} to motion and back gives another degree.
not_in_range: The curve does not pass through its range.
peers: The curve's motions are {ratio} times the median of other sources.
unit_borne_out: This reads as a finding and not as a slip of the unit, since {reason}.
borne_by_heading: "{table} too gives its means in {unit}"
borne_by_statement: a statement of the paper ({where}) agrees with the curve
borne_by_sibling: the curve for {measure} lies far to the same side
few_peers: Fewer than {fewest} other sources cover these degrees.
no_scenario: A parameter has neither a default nor a range to test it at.

# Remarks on a result.
only_sign: Only the sign differs.
matches_other: The printed value matches {statistic} ({value:.3f}).
rests_on_unverified: This rests on the unverified {ids}.
missing: The coefficients of {id} are missing.
not_at_hand: The catalogue lacks the coefficients of a curve that is needed.
no_such_check: There is no such check.
stale: The acknowledgement in the source file no longer applies.
broken_source: The file of {source} has errors.
row_copied: Its value and error equal those of {id}, whose t they fit, so they may have been copied from that row.

# A curve against its means, its counterpart, its bands and its data.
means_followed: The curve follows the means of {table}, to {rms:.2f} degrees RMS.
means_flatter: >-
  The curve passes through the centre of the means of {table} and is flatter, as a fit to all the points would be.
  At the mean of {degree} it gives {value:.1f}.
means_missed: At the mean of degree {degree} in {table}, the curve gives {value:.1f}.
mean_repeated: The same mean is printed for degree {other}.
means_missed_throughout: >-
  The curve misses the means of {table} by up to {largest:.1f} degrees:
  it gives {at_low:.1f} at the mean of degree {low}, and {at_high:.1f} at that of {high}.
means_as_refitted: The curve misses a mean by {largest:.1f} degrees. So does the refit, which gives back the printed numbers.
stated_slope: The stated method gives about {fitted:.2f} degrees for a tenfold motion, and the curve {own:.2f}.
plain_slope: A plain fit to the means gives about {fitted:.2f} degrees for a tenfold motion, and the curve {own:.2f}.
may_give_it: It may come from {ways}, which cannot be repeated from what is printed.
other_averages: It may be a fit to mean logarithms, if {table} holds arithmetic means or medians.
small_causes: A small difference in the data or in the procedure could explain this.
# The ways in those sentences.
way_plain: least squares on the means
way_weighted: a fit with other weights
way_orthogonal: an orthogonal fit with other errors
way_all_points: a fit to all the points
way_motion_bins: a fit to the mean intensity in bins of motion
way_shortened: a fit that leaves out some of the means
means_need_parameters: The means of {table} do not give the {names} that the equation needs.
few_means: Fewer than {fewest} means of {table} lie in the range.
counterpart_agrees: The curve and its counterpart, {id}, are {mean:.2f} degrees apart on average, and {largest:.2f} at most.
counterpart_crosses: >-
  The curve and its counterpart, {id}, part by up to {largest:.1f} degrees, in the way that fits in the two directions do.
counterpart_differs: >-
  The curve and its counterpart, {id}, are {mean:.2f} degrees apart on average, and {largest:.2f} at most.
  Fitting the same data in the two directions would not explain that.
counterpart_needs_parameters: The curve and its counterpart, {id}, can be compared only at the data's own magnitudes and distances.
bands_follow: The edges of the bands follow {id}, to {largest:.2f} degrees.
no_edges: No edge of the bands lies in the equation's range.
range_covered: The means of {table} cover {data}, and the stated range is {stated}.
range_beyond: The stated range is {stated}, but the means of {table} cover only {data}.

# Refits.
refit_curve_agrees: Refitted to {table}, the curve for {measure} is within {largest:.2f} degrees of the printed one.
refit_curve_differs: Refitted to {table}, the curve for {measure} is up to {largest:.2f} degrees from the printed one.
refit_curve_untestable: >-
  Refitted to {table}, the curve for {measure} is up to {largest:.2f} degrees from the printed one,
  but the printed digits are too coarse to test this.
no_equation: "{id} has no equation to refit."
no_means: "{id} has no `means` to refit."
no_counts: The means of {id} have no `count` to weight them by.
no_spread: The means of {id} lack the `spread` or the `count` that the stated weights need.
nothing_fitted: No segment of {id} was fitted.
cannot_fit: "The means cannot be refitted: {reason}."
cannot_determine: The {points} means cannot determine the printed numbers of {id}.
sigma_of_unknown_kind: The printed σ may be the scatter of the observations, which the means cannot show.
errors_vary: Programs compute standard errors in several ways.
inflated: >-
  It is inflated by its weights, which are the raw counts: the means miss the refitted curve by {misfit:.2f}.
  It is not the scatter of observations.
reading_reproduces: The paper is reproduced by {reading}.
readings_both: The paper is reproduced by {reading}, and also by {other}.
ratio_either_way: >-
  The paper is reproduced by {reading}; the means cannot tell whether that ratio or its inverse was used.
reading_nearest: The refit is by {reading}; no other reading of the method that could be tried reproduces the paper.
divisor: The squares are divided by n − 1; n − {unknowns} would give a σ of {other:.2f}.
divisor_n: The squares are divided by n; n − {unknowns} would give a σ of {other:.2f}.
# The readings in those sentences.
reading_ordinary: least squares in {space}
reading_weighted: least squares in {space}, weighted by the counts
reading_by_spread: least squares in {space}, with weights 1/SD²
reading_by_errors: least squares in {space}, with weights n/SD²
reading_own_spread: an orthogonal fit with each mean's SD, and an error of {error:g} in intensity
reading_own_errors: an orthogonal fit with each mean's standard error, and an error of {error:g} in intensity
reading_orthogonal: an orthogonal fit with the error variance of intensity {ratio} times that of log motion
reading_joined: with the segments held together
reading_apart: with each segment fitted by itself
reading_within_range: over the means in the stated range

# Around the explanations of a difference.
several: Several explanations fit.
spoils: But the printed value agrees with another statement ({places}), which would then differ.
curve: This moves the curve.
minor: This moves the curve by less than {minor} degrees.
statistic: This leaves the curve as it is.
undecided: The curve moves only if it is the coefficient that is wrong.

# Places, where the file does not say `where`.
place_direct: the {measure} equation
place_inverse: the inverse {measure} equation
place_bands: the {measure} bands
