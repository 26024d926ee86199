"""Headers that take two rows."""

from gmice_atlas.files.text import plain
from gmice_atlas.observations.formats.headers import identify, squeezed
from gmice_atlas.relations.measures import is_unit


def one_header(upper: list[str], lower: list[str]) -> list[str] | None:
    """The names that two rows give together, or None if they are not one header."""
    width = max(len(upper), len(lower))
    upper, lower = ([plain(cell) for cell in row] + [""] * (width - len(row)) for row in (upper, lower))
    below = [cell for cell in lower if cell]
    if sum(map(bool, upper)) < 2 or not below or not all(map(_is_subheading, below)):
        return None
    only_above = any(top and not bottom for top, bottom in zip(upper, lower, strict=True))
    if not only_above and any(map(identify, below)):
        return None
    names, spanning = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        # A merged cell has its text in its first column only.
        spanning = top or spanning
        names.append(_name(spanning, bottom) if bottom else top)
    return names


def _is_subheading(cell: str) -> bool:
    """Whether the cell may stand in the lower row of a two-row header."""
    column = identify(cell)
    return bool(column and column.measure) or is_unit(cell.strip("()[] ")) or squeezed(cell) in ("km", "deg")


def _name(upper: str, lower: str) -> str:
    """ShakeMap's spreadsheet has the channel above the measure; other tables have the measure above its unit."""
    column = identify(lower)
    return f"{lower} {upper}".strip() if column and column.measure else f"{upper} ({lower.strip('()[] ')})"
