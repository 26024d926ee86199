overlay_caption: "{measures} against intensity, each relation over its own validity range."
overlay_alt: Line chart of {measures}, on a log axis, against intensity, with {curves}. The same values are in curves.csv.
scenarios_caption: "{measure} against intensity under each setting of {parameters}."
scenarios_alt: Small multiples of {measure} against intensity, one for each scenario.

# Added to a caption where they apply.
window: Where a source states no range, the curve spans {windows}.
half_window: Where a source states only one end of its range, the other is that of {window}.
motions: Only motions from {motions} are compared.
scales: Different scales are compared degree for degree.
settings: "Where a relation takes them, the settings are: {settings}."
faint: A faint curve has a parameter outside its range.
inflated: The σ of {label} is not drawn, because its weights inflate it.
