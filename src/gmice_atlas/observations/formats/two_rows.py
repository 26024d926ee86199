"""Headers that take two rows."""

from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.observations.formats.headers import identify, squeezed
from gmice_atlas.relations.measures import is_unit


def one_header(upper: list[str], lower: list[str]) -> list[str] | None:
    """The names that two rows give together, or None if they are not one header."""
    width = max(len(upper), len(lower))
    upper, lower = ([plain(cell) for cell in row] + [""] * (width - len(row)) for row in (upper, lower))
    lower = ["" if is_missing(cell.strip("()[]")) else cell for cell in lower]
    if sum(map(bool, upper)) < 2 or not any(lower):
        return None
    names_above = any(identify(top) and not bottom for top, bottom in zip(upper, lower, strict=True))
    if _is_motion(lower[0]) and not names_above:
        # The upper row is a title.
        return None
    names, above = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        # A merged cell has its text in its first column only.
        above = top or above
        if (name := _name(above, bottom) if bottom else top) is None:
            return None
        names.append(name)
    return names


def _is_motion(name: str) -> bool:
    column = identify(name)
    return bool(column and column.measure)


def _name(above: str, below: str) -> str | None:
    """ShakeMap's spreadsheet has the channel above the measure; other tables have a unit or component below it."""
    if _is_motion(below):
        return f"{below} {above}".strip()
    if is_unit(unit := below.strip("()[] ")) or squeezed(below) in ("km", "deg"):
        return f"{above} ({unit})"
    column = identify(f"{above} {below}")
    return f"{above} {below}" if _is_motion(above) and column and column.component else None
