given: σ is {sigma:g} degrees, as given.
as_published: "{id}: σ is {sigma}."
of_motion: "{id}: σ is {sigma}, carried into degrees by the mean slope."
assumed: "{id} has no σ that can be the scatter of observations, so the catalogue's median, {sigma:.2f}, is assumed."
assumed_in_part: "Where {id} has no σ that can be the scatter of observations, the catalogue's median, {sigma:.2f}, is assumed."
none_on_its_scale: "{id} has no probability, since no σ is known on its scale; give one with --sigma."
