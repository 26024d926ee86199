"""`convert`: its options, its results, and the tables that it reads and prints."""
