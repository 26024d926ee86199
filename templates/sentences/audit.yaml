# A computed number against the printed one.
within_rounding: "{subject} is {computed}, within rounding of the printed {printed}."
within_allowance: "{subject} is {computed}, within {within:g} of the printed {printed}."
within_tolerance: "{subject} is {computed}, within {tolerance} degrees of the printed {printed}."
inside: "{subject} is {computed:.2f}, inside the printed {printed}."
differs: "{subject} is {computed}, against the printed {printed}."
no_value: "{subject} has no value, where {printed} is printed."

# The subjects of those sentences.
motion: By the equation, {measure} at {degree} in {unit}
ratio: At {degree}, the ratio of motions by {id}
refit: Refitted to {table}, the {statistic} for {measure}
t_value: For {name} of {id}, t = {value} / {error}
count: The number of entries in {table}
share: The percentage of “{column}” in {table} in rows {rows}
sum: The sum of “{column}” in {table}
mean: The mean of “{column}” in {table}
min: The smallest value of “{column}” in {table}
max: The largest value of “{column}” in {table}

shift: >-
  In {table}, row {row} goes from {before} to {after}, so {change:.3g} was taken off;
  “{column}” in {by_table} runs from {least} to {most}.

# One curve against others.
parallel: From {low} to {high}, the slope is {ratio:.2f} times that of {others}.
close: From {low} to {high}, the curve is at most {largest:.2f} degrees from {others}.
between: From {low} to {high}, the curve lies between {others} for {share:.0%} of the range.
above: >-
  From {low} to {high}, intensity is on average {mean:.2f} degrees above {others};
  the curve is {lies} in {of} for {share:.0%} of the range.
below: >-
  From {low} to {high}, intensity is on average {mean:.2f} degrees below {others};
  the curve is {lies} in {of} for {share:.0%} of the range.
extended: The other curve is extended beyond its range.
too_far_apart: The curves are too far apart to compare at equal motion.
other_scales: The curves are on scales that are never differenced.
no_common_degrees: The curves have no degrees in common.

# The routine checks.
meet: At {motion} the segments meet, to {step:.3f} degrees.
steps_up: At {motion} the curve steps up by {step:.2f} degrees.
steps_down: At {motion} the curve steps down by {step:.2f} degrees.
never_meet: The segments do not meet on their rising branches.
rises: Intensity rises with motion throughout {range}.
does_not_rise: Intensity does not rise with motion throughout {range}.
turns_inside: The curve turns over at {degree:.2f}, inside {range}.
turns_in_window: The curve turns over at {degree:.2f}, and the source's range is not stated there.
turns_outside: It turns over at {degree:.2f}.
returns: Intensity to motion and back returns the same degree.
does_not_return: Intensity {degree} to motion and back does not return.
not_in_range: The curve does not pass through its range.
near_peers: Its motions are {ratio} times the median of other sources.
far_from_peers: "Its motions are {ratio} times the median of other sources: the unit or the base of the logarithm may be wrong."
few_peers: Fewer than {fewest} other sources cover these degrees.
no_scenario: A parameter has neither a default nor a range to test it at.

# Remarks on a result.
only_sign: Only the sign differs.
matches_other: The printed value matches {statistic} ({value:.3f}).
rests_on_unverified: This rests on the unverified {ids}.
missing: The coefficients of {id} are missing.
no_such_check: There is no such check.
stale: The acknowledgement in the source file no longer applies.
broken_source: The file of {source} has errors.
