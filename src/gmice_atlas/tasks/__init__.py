"""What each command does, apart from parsing and printing. `atlas.py` and `cli/` both call these."""
