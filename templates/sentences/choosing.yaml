median: The median of {sources} sources is {median}. Half of them lie between {low} and {high}.
median_of_few: The median of {sources} sources is {median}. They run from {low} to {high}.
too_few: "{sources} can be used here, too few for a median."
none_of_its_own: No source is for {place} as such. These are the nearest that the catalogue has, each marked with its region.
own_scale: On the {scale} scale, whose degrees are not those of the twelve-degree scales.
order: >-
  The order is by value, not by merit. Farther regions and flagged relations come later, and those known to be out of range
  last. Far from its peers means over {factor:g} times, or {degrees:g} degrees, from the median of all regions; that may be a
  true regional difference. Prefer a relation whose range holds your value, and whose region, scale and component are yours;
  the sigmas are of different kinds, and do not rank them. A median gives each source one vote, and leaves out bands,
  doubtful entries and values outside the published or assumed range.
