"""CSV text that a spreadsheet opens without running anything."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from gmice_atlas.files.numbers import UNSIGNED


def _cell(value: object) -> object:
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, float):
        return f"{value:z.6g}" if math.isfinite(value) else ""
    return " ".join(str(_cell(item)) for item in value) if isinstance(value, tuple) else value


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    is_formula = text.lstrip().startswith(("=", "+", "-", "@"))
    is_number = is_formula and re.fullmatch(rf"[-+]{UNSIGNED}", text.strip().replace(",", ".")[:99])
    return f"'{text}" if is_formula and not is_number else text


def csv_text(header: Iterable[str], rows: Iterable[Sequence[object]]) -> str:
    """Text that would start a formula gets a leading apostrophe."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    return text.getvalue()
