# A project's own pages.
higher: "{size} degrees higher"
lower: "{size} degrees lower"
barely_higher: less than {least} degrees higher
barely_lower: less than {least} degrees lower
no_difference: neither higher nor lower

figure: Figure
table: Table
equation: Equation
section: Section
references: References

unverified: "Unverified: {names}. An AI language model recalled the coefficients, which were never checked against the paper."
doubtful: "Doubtful: {names}. The entry in the catalogue may be wrong."
marked: "{mark} {names}: the curve does not agree with other numbers in its source."
