"""A manuscript's tables, and what they hold for its equations."""
