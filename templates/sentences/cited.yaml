caption: >-
  The relations compared, with their numbers as printed. σ is the scatter of observations in degrees, or in the logarithm of motion
  where one is named; a dash means that none is known. “Not seen” marks what may stand in a paper that was not read in full.
of_means: Misfit of class means.
inflated: Inflated by its weights.
kind_unknown: Kind not known.
marked: "{mark} The curve does not agree with other numbers in its source."
