overlay_caption: "{measures} against intensity."
overlay_alt: Line chart of {measures}, on a log axis, against intensity, with {curves}. The same values are in curves.csv.
scenarios_caption: "{measure} against intensity under each setting of {parameters}."
scenarios_alt: Small multiples of {measure} against intensity, one for each scenario.
others_caption: The relation among the catalogue’s other {measures} relations, which are cut at the frame.
others_alt: Line chart of the first curve among the catalogue’s other relations. The same values are in others.csv.
no_others: The catalogue has no other checked {measures} relation to set beside these.

# Added to a caption where they apply. The marks are joined into one sentence.
scenario: The curves are for {settings}.
crowded: The median gives each source one vote.
mark_unverified: an unverified curve was recalled by an AI language model and never checked against the paper
mark_pale: a pale curve’s range is {unknown}, so {windows} is assumed
range_assumed: where a range is {unknown}, {windows} is assumed
mark_faint: a faint curve has a parameter outside its range
mark_hatched: hatching is where the paper’s text puts a missing curve

# In the folded note.
settings: "Further terms are set to {settings}."
motions: Only motions from {motions} are compared.
scales: Different scales are compared degree for degree.
inflated: The σ of {label} is not drawn, because its weights inflate it.
zone_width: The hatching reaches {allowance:g} degrees to each side, and enters no statistic.

# In a legend.
zone: "{label}, as described in the text"
sigma_by_part: as published for each part
sigmas_alike: ±σ of each curve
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
