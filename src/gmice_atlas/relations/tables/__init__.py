"""What a source file takes from a paper's printed tables."""
