"""A paper against itself, and one catalogue against another."""
