"""Decoding, YAML with line numbers, BibTeX and cells of tables. Nothing here knows seismology."""
