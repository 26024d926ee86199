"""A CSV, TSV or xlsx file as rows of text, each with its line number."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, pairwise
from pathlib import Path

from gmice_atlas.errors import AtlasError, first_few, quoted, suggest
from gmice_atlas.files.decoding import decode
from gmice_atlas.files.text import plain
from gmice_atlas.files.workbook import read_sheets

MAX_BYTES = 512 << 20
# How far down the header may be, below titles and notes.
HEADER_WITHIN = 50
_DELIMITERS = (",", ";", "\t", "|")
_NO_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old .xls or a protected workbook",
    b"%PDF-": "a PDF",
    b"\x89HDF": "an HDF5 file",
    b"\x1f\x8b": "packed with gzip",
}
# ASCII is part of UTF-8, and a file that truly is in UTF-16 does not match.
_XML_ENCODING = re.compile(rb"""(?i)\s*<\?xml[^>]*encoding=["'](?!utf|(?:us-)?ascii)([\w.-]+)""")
_NAME_THE_ENCODING = (
    "Retype that character or save the file as UTF-8; or name its encoding with --encoding, like cp1252 (Western "
    "European), cp1250 (Romanian), cp1253 (Greek), shift_jis or utf-16-le."
)
Row = tuple[int, list[str]]
# How many of a row's cells are column names that the caller knows; 0 if it is no header.
HeaderScore = Callable[[list[str]], int]
# The names that an upper and a lower row give together, or None if they are not one header.
JoinRows = Callable[[list[str], list[str]], list[str] | None]


class NoHeaderError(AtlasError):
    """Nothing in the file looks like the wanted table. `names` are those of what seems to be its header, if any."""

    names: Sequence[str] = ()


@dataclass
class Cells:
    header: list[str]
    header_line: int
    rows: list[list[str]]
    lines: list[int]
    delimiter: str
    two_row_header: bool = False
    # The lines above the header.
    above: str = ""

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]


def is_workbook(content: bytes) -> bool:
    """Whether the file is a zip archive, as an .xlsx is."""
    return content.startswith(b"PK\x03\x04")


def first_character(content: bytes) -> bytes:
    """The first byte after any byte-order mark and white space."""
    return content[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")[:1]


def text_of(content: bytes, path: Path, encoding: str | None) -> str:
    """For a file that the user may give an `encoding` for. XML may state its own."""
    for start, kind in _NO_TEXT.items():
        if content.startswith(start):
            raise AtlasError(f"is {kind}", "Save its table as .xlsx or CSV.", path)
    stated = _XML_ENCODING.match(content[:200])
    return decode(content, path, encoding or (stated[1].decode() if stated else None), _NAME_THE_ENCODING)


def read_cells(
    content: bytes,
    path: Path,
    score: HeaderScore,
    wanted: str,
    encoding: str | None = None,
    sheet: str | None = None,
    join: JoinRows = lambda upper, lower: None,
) -> Cells:
    """Find the header, by trying each sheet or delimiter, and read the rows below it."""
    candidates: dict[str, Callable[[], Iterator[Row]]]
    if is_workbook(content):
        sheets = read_sheets(content, path, MAX_BYTES)
        if sheet is not None and sheet not in sheets:
            raise AtlasError(f"has no sheet {quoted(sheet)}", suggest(sheet, sheets), path)
        candidates = {name: rows.__iter__ for name, rows in sheets.items() if sheet in (None, name)}
    else:
        text = text_of(content, path, encoding)
        candidates = {d: partial(_delimited, text, d, path) for d in _DELIMITERS}
    by_delimiter = {}
    for name, rows_of in candidates.items():
        first = [row for _, row in islice(rows_of(), HEADER_WITHIN)]
        top = [
            (score(join(row, below) or row), -position) for position, (row, below) in enumerate(pairwise([*first, []]))
        ]
        if top and max(top)[0]:
            by_delimiter[name] = max(top)
    if not by_delimiter:
        raise _no_header([list(islice(rows_of(), HEADER_WITHIN)) for rows_of in candidates.values()], path, wanted)
    if is_workbook(content) and len(by_delimiter) > 1:
        raise AtlasError(f"several sheets hold a table: {', '.join(by_delimiter)}", "Choose one with --sheet.", path)
    # Of delimiters that find the same header, one that also splits the header is the real one.
    best = max(
        by_delimiter,
        key=lambda name: (by_delimiter[name], len(next(islice(candidates[name](), -by_delimiter[name][1], None))[1])),
    )
    position, delimiter = -by_delimiter[best][1], "" if is_workbook(content) else best
    top_rows = list(islice(candidates[best](), position + 2))
    for upper in (position, position - 1):
        if 0 <= upper < len(top_rows) - 1 and (names := join(top_rows[upper][1], top_rows[upper + 1][1])):
            rows: Iterator[Row] = chain([(top_rows[upper][0], names)], islice(candidates[best](), upper + 2, None))
            return replace(_collect(rows, path, delimiter), two_row_header=True, above=_text(top_rows[:upper]))
    rows = islice(candidates[best](), position, None)
    return replace(_collect(rows, path, delimiter), above=_text(top_rows[:position]))


def _text(rows: list[Row]) -> str:
    return "\n".join(",".join(row) for _, row in rows)


def _no_header(tops: list[list[Row]], path: Path, wanted: str) -> NoHeaderError:
    """`tops` are the first rows under each delimiter, or of each sheet."""
    headers = [
        (line, [plain(cell) for cell in row if cell.strip()])
        for rows in tops
        for (line, row), (_, below) in pairwise(rows)
        if _looks_like_a_header(row, below)
    ]
    if not headers:
        mend = f"Add a first row that names the columns in their order, with names like: {wanted}."
        return NoHeaderError("no header row was found", mend, path, 1)
    line, names = max(headers, key=lambda header: (len(header[1]), -header[0]))
    cause = f"the columns that are needed are not among {first_few(list(map(quoted, names)))}"
    error = NoHeaderError(cause, f"Name them like: {wanted}.", path, line)
    error.names = names
    return error


def _looks_like_a_header(row: list[str], below: list[str]) -> bool:
    """Several short names above a row as wide, or one above a number."""
    if len(row) != len(below) or any(len(cell) >= 60 for cell in row):
        return False
    has_letters = re.compile(r"[^\W\d]").search
    names = [cell for cell in row if cell.strip()]
    is_above_a_number = any(has_letters(a) and re.fullmatch(r"[-+\d., ]+", b) for a, b in zip(row, below, strict=True))
    return is_above_a_number or (len(names) > 1 and all(map(has_letters, names)))


def _collect(rows: Iterator[Row], path: Path, delimiter: str) -> Cells:
    header_line, header = next(rows)
    below, full_width = list(rows), len(header)
    while len(header) > 1 and not header[-1].strip():
        header = header[:-1]
    # Notes may stand right of the last named column. Between commas, a number there may be half of a decimal.
    unnamed = (
        place
        for _, row in below
        if len(row) > len(header) and (not delimiter or len(row) <= full_width)
        for place, cell in enumerate(row, 1)
        if cell.strip() and not (delimiter == "," and cell.strip().isdigit())
    )
    header += [""] * (max(unnamed, default=0) - len(header))
    cells = Cells([plain(name) for name in header], header_line, [], [], delimiter)
    width = len(header)
    for line, row in below:
        is_remark = bool(row) and row[0].lstrip().startswith(("#", "```")) and not any(row[1:])
        if is_remark or not "".join(row).strip() or row[:width] == header:
            continue
        if len(row) != width:
            if delimiter and "".join(row[width:]).strip():
                mend = "Quote cells that hold the delimiter, or write decimal points."
                raise AtlasError(f"the row has {len(row)} cells for {width} columns", mend, path, line)
            row = (row + [""] * width)[:width]
        cells.rows.append(row)
        cells.lines.append(line)
    return cells


def _delimited(text: str, delimiter: str, path: Path) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text.rstrip("\x1a")))
    reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for row in reader:
            # An unclosed quote swallows the rows below it without a word.
            swallowed = reader.line_num - line
            if swallowed > 10 or (swallowed and row[-1].endswith("\n") and text.endswith(row[-1][-200:])):
                raise csv.Error
            yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise AtlasError("a quotation mark is not closed", "Close or remove it.", path, line) from None
