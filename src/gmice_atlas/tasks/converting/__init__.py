"""`convert`: values or a table, by one relation or by all of a measure."""
