"""From the glyphs of a PDF to its lines, as a person reads the page."""
