"""Relations against observations: residuals, scores, fits and fields."""
