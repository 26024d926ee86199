"""From a chart to SVG, PNG and PDF."""
