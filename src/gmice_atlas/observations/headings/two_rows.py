"""A header that takes two rows: names above units, or channels above measures."""

import re

from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.observations.headings.heading import NUMERIC_ROLES
from gmice_atlas.observations.headings.identifying import identify, identify_in_hazard
from gmice_atlas.observations.headings.stated_unit import mentions_a_unit


def one_header(upper: list[str], lower: list[str]) -> list[str] | None:
    """The names that two rows give together, or None if they are not one header."""
    width = max(len(upper), len(lower))
    upper, lower = ([plain(cell) for cell in row] + [""] * (width - len(row)) for row in (upper, lower))
    lower = ["" if is_missing(cell.strip("()[]")) else cell for cell in lower]
    if sum(map(bool, upper)) < 2 or not any(lower):
        return None
    names_above = any(identify(top) and not bottom for top, bottom in zip(upper, lower, strict=True))
    is_over_a_header = upper[0].startswith("#") or (upper[0] and identify_in_hazard(lower[0]))
    if not names_above and (_is_motion(lower[0]) or (is_over_a_header and not identify_in_hazard(upper[0]))):
        # The upper row is a title or a remark.
        return None
    names, above, odd = [], "", []
    for top, bottom in zip(upper, lower, strict=True):
        # A merged cell has its text in its first column only.
        above = top or above
        if (name := _name(above, bottom) if bottom else top) is None:
            if not re.search(r"[^\W\d]", bottom):
                return None
            odd.append(bottom)
            name = _with_odd_cell(top, above, bottom)
        names.append(name)
    # A row of data has numbers, or few cells that could be part of a name.
    return None if 3 * len(odd) > sum(map(bool, lower)) else names


def _is_motion(name: str) -> bool:
    heading = identify(name)
    return bool(heading and heading.measure)


def _name(above: str, below: str) -> str | None:
    """None unless the lower cell is a measure, a unit or a component."""
    if _is_motion(below):
        return f"{below} {above}".strip()
    if re.fullmatch(r"[-+\d.,eE ]+", below):
        return None
    unit = below[1:-1] if below[0] in "([" else below
    name = above if above.endswith((f"({unit})", f"[{unit}]")) else f"{above} ({unit})"
    heading = identify_in_hazard(name)
    if heading and not heading.unread:
        return f"{above} {below}" if heading.component and not mentions_a_unit(below) else name
    return name if len(below.split()) == 1 and mentions_a_unit(below) and not _holds_text(above) else None


def _holds_text(name: str) -> bool:
    heading = identify(name)
    return bool(heading and not heading.measure and heading.role not in NUMERIC_ROLES)


def _with_odd_cell(top: str, above: str, below: str) -> str:
    """Under a quantity it may be a unit, and so stays part of the name."""
    if _holds_text(top):
        return top
    return f"{top} ({below})" if identify_in_hazard(top) else f"{below} {above}".strip()
