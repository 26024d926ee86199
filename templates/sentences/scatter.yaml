given: σ is {sigma:g} degrees, as given.
none: σ is 0, as given, so the scatter is left out.
observed: "{id}: σ is the published scatter of observations, {sigma} in {of}."
published: "{id}: σ is the published {sigma} in {of}, whose kind is {unknown}."
kind_unknown: A σ of unknown kind may be a misfit of bin means, and the true scatter larger.
carried: A σ of motion is carried into degrees by the relation's mean slope, which is an approximation.
continuous: Intensity is continuous here. "{name} or more", once rounded, is {half:g}.
doubted: "The σ of {ids} is of a kind that is not known, or of motion, and may not be the scatter. Convert with one of them to see why."
without: "No probability is given for {ids}: no σ is known to serve as the scatter. Give one with --sigma."
beside: "{id}: σ is {sigmas}. The values are medians."
