spread: >-
  At intensity {degree}, {count} relations put {measure} anywhere from {least} by {least_by} to {most} by {most_by}:
  a factor of {factor}. The middle half lie between {lower_quartile} and {upper_quartile}.
no_spread: Too few {measure} relations share a degree to give a spread.
spread_caption: The {measures} that each relation gives at each degree inside its range.
spread_alt: Box plots of {measures} at each degree, with a dot for each relation. Tables give the values.
spread_table: "{measure} at each degree, over the relations valid there."

trend: >-
  The relations' median {measure} at {degree} is {earlier} over the earlier half ({earlier_years})
  and {later} over the later half ({later_years}).
no_trend: Too few dated relations give {measure} at {degree} to show a trend.
years_caption: "{measures} at the degree that most relations cover, in order of publication."
years_alt: Dot plot of {measures} at one degree, with a row for each relation from oldest to newest.

ratio: At intensity {degree}, the implied PGV/PGA runs from {least} s by {least_by} to {most} s by {most_by}.
no_ratio: No source has both a PGA and a PGV relation over the same degrees.
ratio_caption: PGV over PGA at equal intensity, for each source that gives both.
ratio_alt: Line chart of PGV over PGA against intensity, with a curve for each source. A table gives the values.
ratio_table: PGV/PGA in seconds at each degree where both are valid.

# Where one curve stands among the others.
standing: "{name} gives {factor} times the median {measure} of other sources over {degrees}. It lies {places}."
inside: inside their middle half at {degrees}
above: above their middle half at {degrees}
below: below their middle half at {degrees}
no_standing: Too few other sources give {measure} at the degrees of {name} to place it among them.
