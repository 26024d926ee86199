overlay_caption: "{measures} against intensity."
overlay_alt: Line chart of {measures}, on a log axis, against intensity, with {curves}. The same values are in curves.csv.
scenarios_caption: "{measure} against intensity under each setting of {parameters}."
scenarios_alt: Small multiples of {measure} against intensity, one for each scenario.

# Added to a caption where they apply.
none_assumed: Each relation is shown over its published range.
some_assumed: >-
  Relations are shown over their published range. Where that is {unknown}, {windows} is assumed and the mark is pale.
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
pale: "Pale: range assumed"

# Under a figure.
described_by_amount: "{paper} places these missing curves by an amount."
described_by_direction: For these missing curves, {paper} gives a direction and no amount.
described: "On {missing}, {measure}: {says}."
lies: its own curve is {lies} in {of}
warning: "{label}: {text}"
doubtful: "{label} is doubtful, and enters no statistic. {text}"

# In a figure of many curves.
median: Median
middle_half: Middle half of the sources
others: Other relations
crowded: The median gives each source one vote. The relations in grey are named in the tables.
