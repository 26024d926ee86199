"""From the text of an equation to its value, its inverse and its typeset form."""
