"""Charts as plain data (`chart`), what builds them, and the one renderer (`draw`, `export`)."""
