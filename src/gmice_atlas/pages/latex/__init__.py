"""Tables as LaTeX that fits its page."""
