median: The median of {sources} sources is {median}. Half of them lie between {low} and {high}.
median_of_few: The median of {sources} sources is {median}. They run from {low} to {high}.
too_few: "{sources} can be used here, too few for a median."
of_its_own: "For {place}:"
with_neighbours: "For {place} and the regions around it:"
none_of_its_own: No source is for {place} as such.
nearest_instead: No source is for {place} as such, so those of the regions around it and the global ones are taken.
own_scale: On the {scale} scale, whose degrees are not those of the twelve-degree scales.
left_out: "{id} is left out: {cause}."
by_value: The order is by value, not by merit.
far: Far from its peers means over {factor:g} times, or {degrees:g} degrees, from the median of all regions.
