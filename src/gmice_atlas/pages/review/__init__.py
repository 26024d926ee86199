"""A referee's report on one source file."""
