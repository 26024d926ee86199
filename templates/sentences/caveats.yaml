# What each word in a table of pairs means.
word_scale: the intensity scales differ or are not known, and are compared degree for degree
word_component: the components of motion differ
word_distance: the measures of distance differ
word_inverted: a one-way fit is used against its direction
word_range: a range is not known, so one is assumed
word_parameter: a parameter is outside its range
word_bands: a table of bands gives a stepped curve
word_digitised: a curve is digitised from a graph
word_unit: the unit of motion was not seen in print, and is assumed
word_unverified: the coefficients were never checked against the paper
word_doubtful: the entry may be wrong, and says why
word_warning: the authors limit its use

# On a pair of curves, or on one. They stand in lists, so they have no capital or full stop.
never_differenced: "{a} and {b} degrees are never differenced"
scale_not_stated: an intensity scale is not known; compared degree for degree
scales: different scales, {a} and {b}, compared degree for degree
components: "different components: {a}; {b}"
distances: "different distance measures: {a}; {b}"
has_counterpart: "{id} is used against its direction; its source fits {counterpart} for {to}"
least_squares: "{id} is a least-squares fit used against its direction to give {to}"
one_way: "{id} is not reversible, and is used against its direction to give {to}"
method_not_stated: "{id} is used against its printed direction to give {to}, and its regression method is not stated"
method_unknown: "{id} is used against its printed direction to give {to}, and its method ({method}) is not known to allow that"
digitised: "{id} is digitised from a figure"
unit: the unit of {id} is assumed
window: the range of {id} is {unknown}, wholly or at one end; compared over {window}
parameter: a parameter of {id} is outside its range ({limits})
bands: "{id} is a table of bands"
unverified: "{id} is unverified"
doubtful: "{id} is doubtful. {text}"
warning: "{id} comes with a warning. {text}"
marked: The audit leaves {ids} in doubt; `gmice-atlas check SOURCE` shows why.

# On a relation that is scored against observations.
scored_scale: its scale is {own}, compared degree for degree with {observed}
default_taken: "{name} is taken as {default}"
site_unknown: site is taken as {default} for {pairs} pairs of no class that it knows
distance_not_stated: the data's distance is used, though its own distance measure is not stated
other_distance: the data's distance is used, though it is for {kind} distance
range_not_stated: the validity range is {unknown}, wholly or at one end
unranked_unverified: "not ranked: unverified"
unranked_doubtful: "not ranked: doubtful"
unranked_fitted: "not ranked: it was fitted to these data"
unranked_gaps: "not ranked: it gives no intensity for {pairs} of the pairs"
skipped_scale: its {scale} degrees are not those of the observations
skipped_needs: it needs {names}
