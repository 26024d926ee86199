"""The keys of a source file. docs/format.md explains them."""
