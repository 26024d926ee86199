other_fit: "{fit} takes the place of {id}: it is that source's fit for {to}."

# The rest stand in lists, so they have no capital or full stop. What was done:
converted: "{id} is for the {own}, which is taken as {factor} times the {given} of {measure}"

# What could not be known:
other_kind: "{id} is for {needed}, and is given {taken}"
kind_unknown: "it is not known which {name} {id} is for; it is given {taken}"
no_ratio: "{id} is for the {own}, and is given the {given}; no ratio of the two is known for {measure}"
no_term: "{id} has no term for {place}, and takes that for {level}"
level_taken: "{id} takes {level} where the data give no {name} that it knows"
some_rows: "({count:,} of {total:,} rows)"
