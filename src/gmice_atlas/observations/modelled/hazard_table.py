"""A file or a data frame of hazard curves as a table, whatever the shape of the curves in it."""

import io
import os
import re
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.files.cells import HEADER_WITHIN, MAX_BYTES, Cells, NoHeaderError, is_workbook, read_cells, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.observations.formats.column_reader import ColumnReader
from gmice_atlas.observations.formats.other_kinds import NRML, is_instead_of_a_table
from gmice_atlas.observations.formats.table_columns import indices_of, named_in
from gmice_atlas.observations.headings.hazard_words import KINDS, PROBABILITY
from gmice_atlas.observations.headings.heading import MOTION, Heading, column_option
from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.observations.headings.identifying import identify_in_hazard, role_and_name
from gmice_atlas.observations.headings.numbered import numbered
from gmice_atlas.observations.headings.two_rows import one_header
from gmice_atlas.observations.modelled.nrml import read_nrml
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import Measure

HazardData: TypeAlias = pd.DataFrame | str | os.PathLike[str]
SITE_NAMES = ("name", "place", "location", "city", "site", "sitename", "siteid", "sid", "sids", "station")
# A bare comma parts two numbers only if they have no other.
_PLAIN_ROW = re.compile(r"(?![^\s;]*,[^\s;]*,[^\s;])(-?[0-9][0-9.,eE+-]*?)(?:\s*[;\t]\s*|, *| +)(-?[0-9.][0-9.,eE+-]*)")
# Unlike a spreadsheet's #N/A or #DIV/0!.
_REMARK = re.compile(r"#(?![A-Z/0]+[!?]?[\s,;]+[0-9.])")
_EXAMPLE = "PGA (g), annual rate"
_FRAME = Path("data frame")
# In characters. A longer file is first tried with pandas.
_LARGE = 100_000


@dataclass(frozen=True)
class HazardTable:
    path: Path
    header: list[str]
    header_line: int
    # The lines above the header.
    titles: list[str]
    # Of each row.
    lines: Sequence[int]
    # A column, by its place. A bad cell is an error only once its column is asked for.
    numbers: Callable[[int], Floats]
    texts: Callable[[int], list[str]]
    # What the user says of some columns, by their names.
    named: dict[str, Heading]
    is_headless: bool = False


def hazard_table(data: HazardData, measure: Measure, options: ReadOptions) -> HazardTable:
    """A data frame goes by the rules for a CSV file, so that an error's line is the row's position plus 2."""
    named = _named(options.columns)
    if isinstance(data, pd.DataFrame):
        frame = data.reset_index() if any(data.index.names) else data
        blank = HazardTable(_FRAME, list(map(str, frame.columns)), 1, [], [], np.zeros, lambda _: [], named)
        with suppress(TypeError, ValueError):
            return _with_rows(blank, frame, 2)
        cells = _cells(frame.to_csv(index=False).encode(), _FRAME, named, ReadOptions())
        return _of_cells(cells, _FRAME, named, ".")
    if not isinstance(data, str | os.PathLike):
        raise AtlasError("the hazard curves are neither a data frame nor a path", "Pass a pandas DataFrame.")
    content = read_bytes(path := Path(data), MAX_BYTES)
    if not is_workbook(content):
        text = text_of(content, path, options.encoding)
        if is_instead_of_a_table(NRML, text, path):
            return _of_cells(read_nrml(text, path, measure), path, named, ".")
        if table := _quickly(text, path, named, options) or _as_two_columns(text, path, named, options.decimal):
            return table
    return _of_cells(_cells(content, path, named, options), path, named, options.decimal)


def _named(columns: Sequence[str]) -> dict[str, Heading]:
    named = {}
    for said, name in map(role_and_name, columns):
        identified = identify_in_hazard(name)
        named[name] = said or (Heading(identified.role, identified.measure) if identified else Heading(MOTION))
    return named


def _numeric(header: Sequence[str], named: dict[str, Heading]) -> list[int]:
    headings = dict(enumerate(map(identify_in_hazard, header))) | named_in(header, named)
    return [
        index
        for index, each in headings.items()
        if numbered(header[index]) or (each and (each.is_motion or each.role in (*KINDS, "lon", "lat")))
    ]


def _of_cells(cells: Cells, path: Path, named: dict[str, Heading], decimal: str | None) -> HazardTable:
    reader, titles = ColumnReader(cells, path, _numeric(cells.header, named), decimal), cells.above.split("\n")
    return HazardTable(path, cells.header, cells.header_line, titles, cells.lines, reader.numbers, reader.texts, named)


def _with_rows(table: HazardTable, frame: pd.DataFrame, first_line: int) -> HazardTable:
    numbers = {i: frame.iloc[:, i].to_numpy(float, na_value=np.nan) for i in _numeric(table.header, table.named)}
    lines = range(first_line, first_line + len(frame))
    return replace(table, lines=lines, numbers=numbers.__getitem__, texts=lambda i: list(map(str, frame.iloc[:, i])))


def _cells(content: bytes, path: Path, named: dict[str, Heading], options: ReadOptions) -> Cells:
    def score(row: list[str]) -> int:
        """A title may speak of rates too, and a row of data has numbers too, but they name fewer columns."""
        names = [name for name in row[:3000] if name.strip()]
        known = [*filter(None, map(identify_in_hazard, names)), *named_in(row, named).values()]
        points = [point for point in map(numbered, names) if point]
        steps = {np.sign(b.number - a.number) for a, b in pairwise(points)}
        labels = sum(not each.unread for each in known) + sum(squeezed(name) in SITE_NAMES for name in names)
        is_wide = sum(not point.is_bare for point in points) > 1 or (len(points) > 2 and len(steps) == 1 and labels)
        is_named = any(indices_of(name, row) for name in named)
        if len(names) < 2 or not (is_wide or is_named or any(each.role in KINDS for each in known)):
            return 0
        return 1 + labels + any(not point.is_bare for point in points) + (not row[0].startswith("#"))

    try:
        return read_cells(content, path, score, _EXAMPLE, options.encoding, options.sheet, one_header)
    except NoHeaderError as error:
        if len(error.names) < 2:
            raise
        raise no_curve_among(error.names, path, error.line) from None


def no_curve_among(names: Sequence[str], path: Path, line: int | None) -> AtlasError:
    """The error that says which column a table lacks to be a hazard curve."""
    known = [identify_in_hazard(name) for name in names]
    has = {
        MOTION if each.is_motion else PROBABILITY for each in known if each and (each.is_motion or each.role in KINDS)
    }
    options = " ".join(column_option(role, "NAME") for role in (MOTION, PROBABILITY) if role not in has)
    if all(known) or not options:
        mend = f"Give levels and their hazard, like: {_EXAMPLE}. Motions alone are for `gmice-atlas convert --csv`."
    else:
        mend = f"Say which column it is, like {options}; a hazard may also be an 'annual rate' or a 'return period'."
    return AtlasError(f"no hazard curve was found among {first_few(list(map(quoted, names)))}", mend, path, line)


def _as_two_columns(text: str, path: Path, named: dict[str, Heading], decimal: str | None) -> HazardTable | None:
    """Under no header, or under one that is split by spaces."""
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    rows = {number: match for number, line in lines if (match := _PLAIN_ROW.fullmatch(line[:100]))}
    first = min(rows, default=0)
    if not rows or any(number > first and number not in rows and not _REMARK.match(line) for number, line in lines):
        return None
    above = {number: line for number, line in lines if number < first}
    header_line, top = max(above.items(), default=(1, "#"))
    is_remark = bool(_REMARK.match(top))
    if not is_remark and re.search("[,;|\t]", top):
        return None
    wide_gap = r"\s*[,;|\t]\s*|\s{2,}"
    names = re.split(wide_gap if re.search(wide_gap, top.lstrip("# ")) else r" (?![(\[])", top.lstrip("# "))
    known = [*filter(None, map(identify_in_hazard, names)), *named_in(names, named).values()]
    has_header = len(names) == 2 and any(each.role in KINDS for each in known) and any(e.is_motion for e in known)
    # A line of two other names may be a header too, and a longer one is a title.
    if not (has_header or is_remark or len(names) > 4):
        return None
    titles = "\n".join(list(above.values())[: -1 if has_header else None])
    header = names if has_header else ["level", "probability"]
    cells = Cells(header, header_line, [[row[1], row[2]] for row in rows.values()], list(rows), " ", above=titles)
    return replace(_of_cells(cells, path, named, decimal), is_headless=not has_header)


def _quickly(text: str, path: Path, named: dict[str, Heading], options: ReadOptions) -> HazardTable | None:
    """The first rows are read with care, and show how pandas must read all. Anything unusual is left to the caller."""
    if len(text) < _LARGE:
        return None
    top = "".join(line[0] for line in islice(re.finditer(".*\n", text), 2 * HEADER_WITHIN))
    with suppress(ValueError, IndexError, Warning), warnings.catch_warnings(action="error"):
        cells = _cells(top.encode(), path, named, ReadOptions())
        head, numeric = _of_cells(cells, path, named, options.decimal), _numeric(cells.header, named)
        frame = pd.read_csv(
            io.BytesIO(text.split("\n", cells.lines[0] - 1)[-1].rstrip().encode()),
            sep=cells.delimiter,
            decimal="," if any("," in row[index] for row in cells.rows for index in numeric) else ".",
            header=None,
            dtype={index: float if index in numeric else str for index in range(len(cells.header))},
            na_filter=False,
            skip_blank_lines=False,
        )
        table = _with_rows(head, frame, cells.lines[0])
        agree = (np.allclose(table.numbers(i)[: len(cells.rows)], head.numbers(i), atol=0) for i in numeric)
        return table if frame.shape[1] == len(cells.header) and all(agree) else None
    return None
