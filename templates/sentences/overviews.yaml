median: >-
  At intensity {degree}, the median {measure} of {count} sources is {median}, and half lie between {low} and {high}.
median_of_few: At intensity {degree}, the median {measure} of {count} sources is {median}; they run from {low} to {high}.
ends: The least is {least} and the most {most}, a factor of {factor}.
by_source: "{motion} by {name}"
at_damage: >-
  For the damaging degree {degree} they give {least} to {most}, a factor of {factor}; half give {lower} to {upper}.
no_spread: Too few {measure} relations share a degree to give a spread.
spread_caption: The {measures} that each source gives at each degree.
spread_alt: Box plots of {measures} at each degree, with a dot for each source. Tables give the values.
votes_table: >-
  {measure} at each degree, with one vote for each source, over its own range or an assumed one. Quartiles need {fewest} sources.

trend_none: >-
  The {count} sources of {years} show no clear trend in {measure} at {degree}:
  {factor:+.0f} % a decade, with a {level} % interval of {low:+.0f} to {high:+.0f} %.
trend_up: >-
  Over {count} sources of {years}, later ones give more {measure} at {degree}:
  {factor:+.0f} % a decade, with a {level} % interval of {low:+.0f} to {high:+.0f} %.
trend_down: >-
  Over {count} sources of {years}, later ones give less {measure} at {degree}:
  {factor:+.0f} % a decade, with a {level} % interval of {low:+.0f} to {high:+.0f} %.
no_trend: Too few dated relations give {measure} at {degree} to show a trend.
years_caption: "{measures} at the degree that most relations cover, in order of publication."
years_alt: Dot plot of {measures} at one degree, with a row for each relation from oldest to newest.

median_ratio: At intensity {degree}, the median PGV/PGA of {sources} is {median} s.
ratio_extremes: Those whose range is known run from {least} s by {least_by} to {most} s by {most_by}.
no_ratio: No source has both a PGA and a PGV relation over the same degrees.
ratio_caption: PGV over PGA at equal intensity, for each source that gives both.
ratio_alt: Line chart of PGV over PGA against intensity, with a curve for each source. A table gives the values.
ratio_table: PGV/PGA in seconds at each degree where both are valid.

# Where one curve stands among the others.
against_median: "{name} gives {factor} times the median {measure} of other sources over {degrees}."
against_quartiles: It lies {places}.
inside: inside their middle half at {degrees}
above: above their middle half at {degrees}
below: below their middle half at {degrees}
no_standing: Too few other sources give {measure} at the degrees of {name} to place it among them.
