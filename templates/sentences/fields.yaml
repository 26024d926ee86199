epicentre: "{title}: the intensity at the epicentre is {least:.1f} by {least_by}."
epicentre_span: "{title}: the relations put the intensity at the epicentre between {least:.1f} and {most:.1f}."
residual_sd: "{title}: the residual SD is {deviations}."

maps_caption: One field of PGA under each relation.
maps_alt: Maps of isoseismals around the fault, one for each relation.
residuals_caption: Isoseismals and residuals under {label}.
cells_caption: Isoseismals under {label}, and the mean residual in each square of {side} km that holds {fewest} or more reports.
residuals_alt: Map of isoseismals and {count} residuals. A table gives their statistics.
residual_table: Residuals in degrees.
correction_table: Corrections for ground, in degrees.

assumed: "Assumed: {names}."
strike: The strike is {strike}°.
strike_assumed: The strike is {strike}°, assumed.
fault: The fault is {length:.1f} km long for M {magnitude:g}, centred on the epicentre.
depth_given: C is {C:g} km, as given.
depth_published: C is {C:g} km, as published.
depth_assumed: C is {C:g} km, assumed.
amplitude_given: A is {A}, as given.
amplitude_calibrated: A is {A}, calibrated so that the mean residual is zero.
amplitude_matched: "A is {A}, assumed: it makes the line source match the point-source law over the map."
