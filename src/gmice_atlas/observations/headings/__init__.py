"""What the heading of a column says. All of it is understood, or the rest is kept for a refusal."""
