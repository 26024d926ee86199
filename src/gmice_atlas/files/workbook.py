"""The sheets of an xlsx file as rows of text, each with its line number."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted

# What lies beyond so many empty columns is a stray cell, and no part of the table.
WIDEST_GAP = 100
Rows = list[tuple[int, list[str]]]


def read_sheets(content: bytes, path: Path, limit: int) -> dict[str, Rows]:
    """By title. `limit` is for the unpacked size, in bytes."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > limit:
                raise ValueError("it unpacks to more than the size limit")
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                # Some writers record a wrong size, which would cut the table short.
                sheet.reset_dimensions()
                sheets[sheet.title] = _rows(sheet.iter_rows(values_only=True))
            return sheets
    except Exception as error:  # openpyxl raises many kinds for a damaged file.
        cause = f"cannot be read as an xlsx workbook ({quoted(error)})"
        raise AtlasError(cause, "Save it again as .xlsx or CSV.", path) from None


def _rows(values: Iterable[Sequence[object]]) -> Rows:
    """Of several empty rows the first is kept, which parts a title from the header."""
    filled: dict[int, dict[int, str]] = {}
    for line, row in enumerate(values, 1):
        cells = {column: _text(cell) for column, cell in enumerate(row) if cell is not None}
        if cells or filled.get(line - 1):
            filled[line] = cells
    used = sorted({column for cells in filled.values() for column in cells}) or [0]
    last = next((left for left, right in pairwise(used) if right - left > WIDEST_GAP), used[-1])
    rows = []
    for line, cells in filled.items():
        end = max((column for column in cells if column <= last), default=0)
        rows.append((line, [cells.get(column, "") for column in range(end + 1)]))
    return rows


def _text(cell: object) -> str:
    return cell.isoformat()[:10] if isinstance(cell, datetime.date) else str(cell)
