"""What writes a user's source files."""
