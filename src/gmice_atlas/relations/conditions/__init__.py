"""What is known of an earthquake, a site and a motion, set against what a relation needs."""
