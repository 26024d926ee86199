"""Station lists and felt reports, and their pairing."""
