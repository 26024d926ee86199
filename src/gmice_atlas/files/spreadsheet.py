"""CSV text that a spreadsheet opens without running anything."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from gmice_atlas.files.numbers import UNSIGNED


# Most cells repeat the one above.
@lru_cache(maxsize=4096, typed=True)
def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:z.6g}" if math.isfinite(value) else ""
    if isinstance(value, tuple):
        return " ".join(str(_cell(item)) for item in value)
    if not (isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))):
        return value
    return value if re.fullmatch(rf"[-+]{UNSIGNED}", value.strip().replace(",", ".")[:99]) else f"'{value}"


def csv_text(header: Iterable[str], rows: Iterable[Sequence[object]]) -> str:
    """Text that would start a formula gets a leading apostrophe."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    return text.getvalue()
