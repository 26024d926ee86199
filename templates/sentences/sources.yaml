catalogue_table: The catalogue.

fact: "{name}: {value}."
unit: "{measure} in {unit}."
unit_assumed: "{unit}, which is assumed"
bands: "{definition}."
points: The curve is {definition}.
combined: Use {definition}.
missing: The coefficients for {measure} are not at hand.

curves_caption: The source's relations that need no magnitude or distance.
curves_alt: Line charts of motion against intensity for the equations on this page.
printed_table: "{where} of the source."
checks_table: Routine checks, and any other differences.
