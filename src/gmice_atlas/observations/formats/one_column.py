"""One column of a table, for conversion, with the table's M, R and site."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import MAX_BYTES, Cells, NoHeaderError, read_cells
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.observations.formats.column_reader import CODED, ColumnReader
from gmice_atlas.observations.formats.headers import Column, identify, one_header, scale_in
from gmice_atlas.observations.formats.table_columns import TableColumns, indices_of, named_columns, peaks, role_and_name
from gmice_atlas.observations.formats.table_reader import numeric_indices, odd_headings, read_facts
from gmice_atlas.observations.observed import Observations, ReadOptions
from gmice_atlas.observations.pairing import with_site
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Scale
from gmice_atlas.wording import say


@dataclass(frozen=True)
class TableColumn:
    cells: Cells
    values: Floats
    unit: str | None
    # The scale that the column's name states.
    scale: Scale | None
    facts: pd.DataFrame
    faults: dict[str, AtlasError]
    notes: list[str]


def read_column(path: Path, measure: Measure | None, options: ReadOptions) -> TableColumn:
    """Motions of `measure`, or intensities if it is None. Unless it is named, the header must say which column."""
    role = str(measure or "intensity")
    named = _named(role, measure, options)
    name = next((name for name, column in named.items() if column.role == role), None)

    def holds_it(row: list[str]) -> int:
        if name is not None:
            return len(indices_of(name, row))
        return sum(1 for column in map(identify, row) if column and column.role == role)

    content = read_bytes(path, MAX_BYTES)
    try:
        cells = read_cells(content, path, holds_it, name or role, options.encoding, options.sheet, one_header)
    except NoHeaderError as error:
        mend = "Check --column." if name else f"{error.mend} Or say which it is with --column."
        raise AtlasError(error.cause, mend, path, error.line) from None
    columns, found = TableColumns(cells, named), Observations()
    reader = ColumnReader(cells, path, numeric_indices(columns), options.decimal)
    unit: str | None
    try:
        # Under a two-row header, the name may be that of the lower row alone.
        if absent := sorted(named.keys() - columns.named - {name}) or ([] if role in columns else [name or role]):
            raise AtlasError(f"there is no column {quoted(absent[0])}", f"There are: {', '.join(cells.header[:25])}.")
        found.notes |= odd_headings(cells)
        facts = with_site(read_facts(reader, columns, found))
        if measure:
            values, unit = _motions(reader, columns, measure, options, found.notes)
            scale = None
        else:
            index, unit = columns.index(role), options.unit
            scale = scale_in(cells.header[index])
            values = reader.degrees(index, scale or options.scale)
            if coded := int(np.sum(values == CODED)):
                found.notes.add(say("observations.coded", count=coded, total=len(values)))
            values = np.where(values == CODED, np.nan, values)
    except AtlasError as error:
        raise error.or_at(path, cells.header_line) from None
    faults = {role: own[0] for role, own in found.faults.items()}
    return TableColumn(cells, values, unit, scale, facts, faults, sorted(found.notes))


def _named(role: str, measure: Measure | None, options: ReadOptions) -> dict[str, Column]:
    """A plain name is the column to convert."""
    named = named_columns(replace(options, columns=[text for text in options.columns if role_and_name(text)[0]]))
    for name in [text for text in options.columns if not role_and_name(text)[0]][-1:]:
        own = identify(name)
        if own and own.role != role and (own.measure or own.role == "intensity"):
            raise AtlasError(f"column {quoted(name)} holds {own.role}, not {role}", "Check --column and --to.")
        named[name] = own if own and own.role == role else Column(role, measure)
    return named


def _motions(
    reader: ColumnReader, columns: TableColumns, measure: Measure, options: ReadOptions, notes: set[str]
) -> tuple[Floats, str]:
    units = columns.motions(str(measure), options.unit)
    unit = next(iter(units.values()))
    factors = {index: measure.factor(own) / measure.factor(unit) for index, own in units.items()}
    values = peaks(reader, factors, options.absolute)
    if len(units) > 1:
        notes.add(say("observations.larger_of", columns=" and ".join(reader.cells.header[index] for index in units)))
    for key, rows in {
        "observations.negative": values < 0,
        "observations.blank": (values == 0) | np.isnan(values),
    }.items():
        if rows.any():
            notes.add(say(key, count=int(rows.sum()), total=len(values)))
    return values, unit
