overlay_caption: "{measures} against intensity."
overlay_alt: Line chart of {measures}, on a log axis, against intensity, with {curves}. The same values are in curves.csv.
scenarios_caption: "{measure} against intensity under each setting of {parameters}."
scenarios_alt: Small multiples of {measure} against intensity, one for each scenario.
others_caption: >-
  The same axes, with the {measures} relations that the first figure lacks. Curves are cut at the frame; others.csv has them whole.
others_alt: Line chart of the first curve among the catalogue’s other relations. The same values are in others.csv.
no_others: The catalogue has no other checked {measures} relation to set beside these.

# Added to a caption where they apply.
recalled: >-
  Recalled by an AI language model, never checked against the paper, and drawn dotted: {sources}.
some_assumed_unmarked: Where a published range is {unknown}, {windows} is assumed.
none_assumed: Each relation is shown over its validity range.
some_assumed: >-
  Relations are shown over their validity range. Where that is {unknown}, {windows} is assumed and the mark is pale.
all_assumed: The published ranges are {unknown}, wholly or at one end, so {windows} is assumed.
zones: >-
  A hatched zone is where the paper’s text puts a missing curve, to ±{allowance:g} degrees; it enters no statistic.
motions: Only motions from {motions} are compared.
scales: Different scales are compared degree for degree.
settings: "Further terms are set to {settings}."
faint: A faint curve has a parameter outside its range.
inflated: The σ of {label} is not drawn, because its weights inflate it.

# In a legend.
zone: "{label}, as described in the text"
sigma_by_part: as published for each part
sigmas_alike: ±σ of each, as published
sigmas_unlike: "±σ of each; the kinds may differ"
pale: "Pale: range assumed"

# Under a figure.
says_of_its_own: "{paper}, comparing its own {measure} curve: {says}."
missing_at_more: Where that holds, {missing} would give more {measure} than {paper} at the same intensity.
missing_at_less: Where that holds, {missing} would give less {measure} than {paper} at the same intensity.
lies_beside: "{paper} calls its own {measure} curve “{lies}” with respect to that of {missing}."
warning: "{label}: {text}"
doubtful: "{label} is doubtful, and enters no statistic. {text}"

# In a figure of many curves.
median: Median
middle_half: Middle half of the sources
others: Other relations
crowded_beside: The median gives each source one vote.
crowded: The median gives each source one vote. The relations in grey are named in the tables.
