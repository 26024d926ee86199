# What each word in a table of pairs means.
word_scale: the intensity scales differ or are not known, and are compared degree for degree
word_component: the components of motion differ, and no ratio between them is known
word_distance: one number is taken for two kinds of distance
word_stand_in: another kind of magnitude or distance, or another region's term, stands in for the relation's own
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
one_distance: one R stands for different distance measures, {a} and {b}
least_squares: "{id} is a least-squares fit used against its direction to give {to}"
one_way: "{id} is not reversible, and is used against its direction to give {to}"
may_be_one_way: "{id} is inverted to give {to}, and is not known to be reversible"
digitised: "{id} is digitised from a figure"
unit: the unit of {id} is assumed
window: the range of {id} is {unknown}, wholly or at one end; compared over {window}
parameter: a parameter of {id} is outside its range ({limits})
bands: "{id} is a table of bands"
unverified: "{id} is unverified"
doubtful: "{id} is doubtful. {text}"
warning: "{id} comes with a warning. {text}"
other_fit: "the motions of {id} are by {fit}, its source's fit for that direction"

own_components: "Each relation is for its own component: {components}."
marked: The audit leaves {ids} in doubt; `gmice-atlas check SOURCE` shows why.

# On a relation that is scored against observations.
not_that_scale: its scale is not known to be {observed}, and is compared degree for degree
default_taken: "{name} is taken as {default}"
range_not_stated: the validity range is {unknown}, wholly or at one end
unranked_unverified: "not ranked: unverified"
unranked_doubtful: "not ranked: doubtful"
unranked_fitted: "not ranked: it was fitted to these data"
unranked_data_unknown: "not ranked: it is an own fit, and its data are not at hand to tell from these"
unranked_gaps: "not ranked: it gives no intensity for {pairs} of the pairs"
skipped_scale: its {scale} degrees are not those of the observations
skipped_needs: it needs {names}
