"""A range of plain numbers, as a list or as papers write it."""

import re

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.math_text import linear
from gmice_atlas.files.numbers import UNSIGNED, typed_number, with_points
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED
from gmice_atlas.relations.equations.expression import NAME

_NUMBER = rf"[-+]?{UNSIGNED}"
_UNIT = r"(?: ?(?P<unit>[^\W\d]\S*))?"
_LESS, _MORE = " ?[<≤] ?", " ?[>≥] ?"
_FORMS = (
    rf"(?:from |{NAME} ?[= ] ?)?(?P<low>{_NUMBER}) ?(?:--?|÷|to|\.\.) ?(?P<high>{_NUMBER}){_UNIT}",
    rf"(?P<low>{_NUMBER})(?: ?[^\W\d]\S*?)?{_LESS}{NAME}{_LESS}(?P<high>{_NUMBER}){_UNIT}",
    rf"(?:(?:{NAME})?{_LESS}|up to )(?P<high>{_NUMBER}){_UNIT}",
    rf"(?:(?:{NAME})?{_MORE}|from )(?P<low>{_NUMBER}){_UNIT}",
)


def interval_ends(given: object, unit: str = "") -> list[str | None] | None:
    """Its two ends; an open one is None. `unit` is the one in which they must be."""
    if given in (NOT_STATED, NOT_SEEN):
        return None
    ends = given
    if isinstance(given, str):
        text = with_points(linear(given[:200]))
        if match := next(filter(None, (re.fullmatch(form, text) for form in _FORMS)), None):
            if match["unit"] and unit and match["unit"] != unit:
                raise AtlasError(f"the range is in {match['unit']}, but `unit` is {unit}", "Give both in one unit.")
            ends = [match.groupdict().get(end) for end in ("low", "high")]
    if not isinstance(ends, list) or len(ends) != 2 or ends == [None, None]:
        raise AtlasError("a range needs two numbers", "Write it like 3.0-7.3 or [3.0, 7.3].")
    if None not in ends and typed_number(str(ends[0])) >= typed_number(str(ends[1])):
        raise AtlasError(f"the range [{ends[0]}, {ends[1]}] is reversed", "Write the lower end first.")
    return ends
