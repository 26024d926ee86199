"""One file at a time: tables, station lists and felt reports as their publishers write them."""
