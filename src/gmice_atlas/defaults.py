"""The values that stand in when a user gives none. Nothing here is slow to import."""

# An instrument is paired with its nearest felt report within this distance.
WITHIN_KM = 3.0
# The degrees over which a relation is compared if its source states no range.
WINDOW = "III-IX"
# The magnitude and distance (km) at which a relation is audited and first shown. Conversions never assume them.
SCENARIO = {"M": 6.0, "R": 20.0}
# The degrees whose probabilities a hazard curve is asked for, and the return periods (years) at which it is read.
HAZARD_DEGREES, RETURN_PERIODS = (5, 6, 7, 8, 9), (95, 475, 975, 2475)
# The degree at which a summary gives the motions: "damaging" in EMS-98.
DAMAGING_DEGREE = 7
# Felt reports below this intensity are left out of a simulated field; 1 is "not felt".
LOWEST_REPORT = 2.0
# The name of a relation that a user has fitted.
LABEL = "This study"
# In per cent: the level of every interval.
CONFIDENCE = 95
# In millimetres: two columns of a journal page, and the limits of a figure.
FIGURE_WIDTH, NARROWEST_FIGURE, WIDEST_FIGURE = 178.0, 60.0, 400.0
