median: The median of {sources} sources is {median}. Half of them lie between {low} and {high}.
too_few: "{sources} can be used here, too few for a median."
rests_on: >-
  The order is by range and then by value, not by merit. Prefer a relation whose range holds your value, and whose
  region, scale and component are yours; the sigmas are of different kinds, and do not rank them. A median gives each
  source one vote, and leaves out bands, doubtful entries and values outside the published or assumed range.
