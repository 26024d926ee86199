given: σ is {sigma:g} degrees, as given.
as_published: "{id}: σ is {sigma}."
of_motion: "{id}: σ is {sigma}, carried into degrees by the mean slope."
assumed: "A σ of {sigma:.2f}, the catalogue's median, is assumed where {id} has none that can be the scatter of observations."
none_on_its_scale: "{id} has no probability, since no σ is known on its scale; give one with --sigma."
