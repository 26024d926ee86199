"""One build: engines, cache, workers, manifest and the swap."""
