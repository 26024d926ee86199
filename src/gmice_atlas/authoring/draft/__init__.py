"""A source file drafted from a manuscript. Nothing but the manuscript itself is read, and nothing is sent anywhere."""
