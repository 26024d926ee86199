in_years: in {years:g} years
in_a_year: in one year
in_unknown_time: in the investigation time

measure_taken: The hazard curve does not name its measure, and is taken to be of {measure}.
headless_as: The file has no header. Its second column is taken as the {kind} of exceedance; if it is not, add a header that says what it is.
as_the_usgs: The headings are taken as levels and the cells as rates, as the USGS writes them. If they are not, say so, like {option}.
rates_yearly: The rates are taken as yearly.
never_given: "{id} never gives intensity {degrees}, which therefore has no probability."
range_assumed: "The range of {ids} is {unknown}, wholly or at one end, so {window} stands in for it."
name_component: That of the hazard curve is not known; name it to have it converted.
assumed: "{sigma} (assumed)"
partly_assumed: "{sigma} (partly assumed)"

of_period: I({period:g} years)
concerned: "{count:,} of {total:,} results, at intensity {degrees},"
needs_lower: "The hazard curve's levels are too narrow: {concerned} may be too small by over {share}. It needs lower levels."
needs_higher: >-
  The hazard curve's levels are too narrow: {concerned} owe over {share} to its extrapolation. It needs higher levels.
needs_closer: >-
  The hazard curve's levels are too few: {concerned} may be off by over {share} where it bends or falls to zero between them, or
  rest on levels over {factor:g} times apart. It needs closer levels.

table_head: >-
  The probability of reaching each intensity {span}. In brackets: the share that comes from motions outside the relation's
  range.
periods_head: >-
  The intensity at each return period. In brackets: the share that comes from motions outside the relation's range.
table_doubt: A ? marks what the curve's levels do not support.
more_sites: "These are the first {shown} of {count:,} sites. --json gives all, and --row any one."
drawn: Wrote {file}.
drawn_first: Wrote {file}, for the first site. Choose another with --row.

axis: Probability of exceedance {span}
short_axis: Probability {span}
hairline: "Hairline: mostly out of range, or in doubt"
others: Other relations
weighted: Weighted mean
weight: weight {weight:.3g}
site: Longitude {lon:g}, latitude {lat:g}

title: Intensity from a hazard curve of {measure}
caption: "{title}: the probability of reaching each intensity {span}, with each relation's scatter σ in degrees."
input_caption: "The input: the probability of exceeding each level of {measure} {span}."
input_alt: Line chart of the probability of exceedance {span} against {measure}, on log axes.
alt: Probability of exceedance against intensity under {count} relations. A table gives the intensity at each return period.
span: "{title}: {count} relations put the intensity at a return period of {period:g} years between {least:.1f} and {most:.1f}."
weighted_gives: Their weighted mean gives {intensity:.1f}.
worth: The choice of relation is worth {each}.
degrees_at: "{degrees:.1f} degrees at {period:g} years"
spread: Highest − lowest
only: "{title}: the intensity at a return period of {period:g} years is {intensity:.1f} by {name}."
no_span: "{title}: no checked relation gives an intensity at {period:g} years that the curve's levels support."
table: >-
  Intensity at each return period. In brackets: the share of its rate that comes from motions outside the relation's range.
doubt_mark: "A ? marks where the hazard curve {doubts}."
