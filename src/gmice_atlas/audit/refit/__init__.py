"""A printed equation against a new fit to the paper's printed means."""
