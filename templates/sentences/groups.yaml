overall: At intensity {degree}, the median {measure} of {count} sources is {median}; {spread}.
alike: That pools relations of every scale and kind. The {count} regressions on {scale} alone give {median}; {spread}.
half: half lie between {low} and {high}, a factor of {factor}
all_of_few: they run from {low} to {high}, a factor of {factor}

widest: The medians of {measure} lie farthest apart by {trait}, from {least} to {most}.
one: "{median} for {name} ({count} sources)"
no_cause: >-
  But the catalogue cannot show that {traits} causes a difference: the groups are too small, or are confounded, or differ
  no more than chance allows.
component_share: >-
  The usual components can account for at most {share:.0%} of the spread in log {measure}: the larger horizontal is {ratio:.2f}
  times the geometric mean, and {sources} span a factor of {factor}.
spread_of_half: the middle half of the sources
spread_of_all: the sources
on_one_component: >-
  Of {total} {measure} sources, {count} can be put on the larger horizontal, which takes that factor from {before:.2f} to {after:.2f}.

title: By {trait}
gap: >-
  The median {measure} for “{upper}” is {factor} times that for “{lower}”, counting the {upper_count} and {lower_count} sources
  that are in only one of them.
differ: That is more than chance allows, and no other known trait parts the two; it is an association, and no proof of a cause.
confounded: That is more than chance allows, but the two also differ in {other} ({value}), so it cannot be put down to {trait}.
within_chance: Chance alone could give that.
too_small: For {measures}, no two groups have {fewest} sources each, so no difference is claimed.
one_region: The sources for “{name}” that name a region are all for {region}, so {trait} and region cannot be told apart there.
too_few: Too few sources share a degree to put them in groups.

caption: >-
  {measures} at the degree that most sources cover, in groups. The dashed line is the median of all sources.
alt: Dot plot of {measures} at one degree, with a row for each scale, kind, direction of fit and component. Tables give the values.
table: "{places}, by {trait}. A median needs {median} sources, and a middle half {half}."
