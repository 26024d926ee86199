"""The printed forms of a relation: equations, bands and points. Each is checked once, then bound to parameters."""
