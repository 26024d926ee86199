"""The data of the pages that run scripts."""
