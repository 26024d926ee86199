"""The table of a hazard file or data frame, in numbers, and what the names of its columns mean."""

import io
import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cells import MAX_BYTES, Cells, NoHeaderError, is_workbook, read_cells, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.observations.formats.column_reader import ColumnReader
from gmice_atlas.observations.formats.headers import identify
from gmice_atlas.observations.modelled import openquake

# What the second of two plain columns may hold, by the words of its name.
_KINDS = {
    "return period": r"return|\brp\b|\btr\b|recurrence",
    "probability": r"prob|\ba?poes?(?![a-z])|\ba?pe\b|\baep\b|^p$",
    "rate": r"\brates?\b|frequen|\bm?af(o?e)?\b|\bm?aro?e\b|lambda|λ",
}
_PLAIN_ROW = re.compile(r"\s*(-?[0-9][0-9.,eE+-]*?)(?:\s*[;\t]\s*|, *| +)([0-9.][0-9.,eE+-]*)\s*")
# Unlike a spreadsheet's #N/A or #DIV/0!.
_REMARK = re.compile(r"#(?![A-Z/0]+[!?]?[\s,;]+[0-9.])")
_EXAMPLE = "PGA (g), probability"
_FRAME = Path("data frame")


def level_of(name: str) -> float | None:
    """OpenQuake heads each level's probabilities like `poe-0.0050000`."""
    found = re.fullmatch(rf"poe-({UNSIGNED})", name.strip().lower()[:60])
    return float(found[1]) if found else None


def kind_of(name: str) -> str | None:
    words = name[:100].lower().replace("_", " ").strip()
    return next((kind for kind, pattern in _KINDS.items() if re.search(pattern, words)), None)


def position_of(name: str) -> str | None:
    column = identify(name)
    return column.role if column and column.role in ("lon", "lat") else None


@dataclass(frozen=True)
class HazardTable:
    """`numbers` has the columns that matter, and NaN for an empty cell. `facts` are those of OpenQuake's first line."""

    path: Path
    header: list[str]
    header_line: int
    numbers: dict[int, np.ndarray]
    lines: Sequence[int]
    facts: dict[str, str]
    site_ids: list[str] | None = None
    is_headless: bool = False


def _numeric(header: Sequence[str]) -> list[int]:
    if levels := [index for index, name in enumerate(header) if level_of(name) is not None]:
        return levels + [index for index, name in enumerate(header) if position_of(name)]
    motions = [index for index, column in enumerate(map(identify, header)) if column and column.measure]
    return [0, 1] if len(header) == 2 else motions + [index for index, name in enumerate(header) if kind_of(name)]


def read_hazard_table(path: Path, decimal: str | None = None) -> HazardTable:
    content = read_bytes(path, MAX_BYTES)
    if not is_workbook(content):
        text = text_of(content, path, None)
        if table := _as_openquake_wrote_it(text, path) or _as_plain_text(text, path, decimal):
            return table
    return _in_numbers(_cells(content, path), path, decimal)


def _as_plain_text(text: str, path: Path, decimal: str | None) -> HazardTable | None:
    """Two columns of numbers, under no header or one that is split by spaces."""
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    rows = {number: found for number, line in lines if (found := _PLAIN_ROW.fullmatch(line[:100]))}
    others = [(number, line) for number, line in lines if number not in rows]
    if not rows or any(number > min(rows) and not _REMARK.match(line) for number, line in others):
        return None
    header_line, top = max(((number, line) for number, line in others if number < min(rows)), default=(1, "#"))
    names = re.split(r"\s{2,}" if "  " in top else r" (?![(\[])", top.lstrip("# "))
    is_headless = all(_REMARK.match(line) and not kind_of(line) for _, line in others)
    if not is_headless and (len(names) != 2 or not any(map(kind_of, names)) or re.search("[,;|\t]", top)):
        return None
    header = ["level", "probability"] if is_headless else names
    cells = Cells(header, header_line, [[found[1], found[2]] for found in rows.values()], list(rows), " ")
    return _in_numbers(cells, path, decimal, is_headless)


def _cells(content: bytes, path: Path) -> Cells:
    def score(row: list[str]) -> int:
        """A title or a remark may speak of rates too, but it names no motion beside them."""
        names = [name for name in row if name.strip() and "=" not in name]
        if len(names) < 2 or not any(level_of(name) is not None or kind_of(name) for name in names):
            return 0
        return 1 + any(map(level_of, names)) + any(map(identify, names)) + (not row[0].startswith("#"))

    try:
        return read_cells(content, path, score, _EXAMPLE)
    except NoHeaderError as error:
        mend = f"Give OpenQuake's hazard curves, or two columns like: {_EXAMPLE}; or: PGA (g), annual rate."
        raise AtlasError(error.cause, mend, path, error.line) from None


def _in_numbers(cells: Cells, path: Path, decimal: str | None, is_headless: bool = False) -> HazardTable:
    numeric = _numeric(cells.header)
    reader = ColumnReader(cells, path, numeric, decimal)
    ids = reader.texts(cells.header.index(openquake.SITE_ID)) if openquake.SITE_ID in cells.header else None
    numbers, facts = {index: reader.numbers(index) for index in numeric}, openquake.facts_in(cells.above)
    return HazardTable(path, cells.header, cells.header_line, numbers, cells.lines, facts, ids, is_headless)


def _as_openquake_wrote_it(text: str, path: Path) -> HazardTable | None:
    """The quick way through a large file. Anything unusual is left to the careful one, which can say what is wrong."""
    first, _, rest = text.partition("\n")
    facts = openquake.facts_in(first)
    top, _, body = (rest if facts else text).partition("\n")
    header, header_line = top.split(","), 2 if facts else 1
    if not any(map(level_of, header)):
        return None
    numeric = _numeric(header)
    types = {index: float if index in numeric else str for index in range(len(header))}
    try:
        with warnings.catch_warnings(action="error"):
            frame = pd.read_csv(
                io.BytesIO(body.rstrip().encode()), header=None, dtype=types, na_filter=False, skip_blank_lines=False
            )
    except (ValueError, Warning):
        return None
    if frame.shape[1] != len(header):
        return None
    return _of_frame(frame, header, path, header_line, facts)


def _of_frame(frame: pd.DataFrame, header: list[str], path: Path, line: int, facts: dict[str, str]) -> HazardTable:
    numbers = {index: frame.iloc[:, index].to_numpy(float, na_value=np.nan) for index in _numeric(header)}
    ids = list(map(str, frame.iloc[:, header.index(openquake.SITE_ID)])) if openquake.SITE_ID in header else None
    return HazardTable(path, header, line, numbers, range(line + 1, line + 1 + len(frame)), facts, ids)


def hazard_table(data: pd.DataFrame | str | os.PathLike[str]) -> HazardTable:
    """A file, or a data frame by the rules for a CSV file, so that an error's line is the row's position plus 2."""
    if isinstance(data, str | os.PathLike):
        return read_hazard_table(Path(data))
    if not isinstance(data, pd.DataFrame):
        raise AtlasError("the hazard curves are neither a data frame nor a path", "Pass a pandas DataFrame.")
    frame = data.reset_index() if any(data.index.names) else data
    try:
        return _of_frame(frame, list(map(str, frame.columns)), _FRAME, 1, {})
    except (TypeError, ValueError):
        return _in_numbers(_cells(frame.to_csv(index=False).encode(), _FRAME), _FRAME, ".")
