"""One named column of a table, for conversion."""

from dataclasses import dataclass
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import MAX_BYTES, Cells, read_cells
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.observations.column_reader import ColumnReader
from gmice_atlas.observations.headers import identify, squeezed
from gmice_atlas.observations.observed import ReadOptions
from gmice_atlas.observations.table_reader import unit_of
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import Measure


@dataclass(frozen=True)
class TableColumn:
    cells: Cells
    values: Floats
    unit: str | None


def read_column(path: Path, name: str | None, measure: Measure | None, options: ReadOptions) -> TableColumn:
    """Motions of `measure`, or intensities if it is None. Without a `name`, the header must say which column."""
    role = str(measure or "intensity")

    def matches(row: list[str]) -> list[int]:
        if name is not None:
            return [index for index, cell in enumerate(row) if squeezed(cell) == squeezed(name)]
        return [index for index, column in enumerate(map(identify, row)) if column and column.role == role]

    content = read_bytes(path, MAX_BYTES)
    cells = read_cells(content, path, lambda row: len(matches(row)), name or role, options.encoding, options.sheet)
    index, *others = matches(cells.header)
    header, column = cells.header[index], identify(cells.header[index])
    try:
        if others:
            raise AtlasError(f"{quoted(header)} and {quoted(cells.header[others[0]])} both fit", "Give --column.")
        if column and column.role != role and (column.measure or column.role == "intensity"):
            raise AtlasError(f"column {quoted(header)} holds {column.role}, not {role}", "Check --column and --to.")
        unit = unit_of(header, measure, column, options.unit) if measure else options.unit
    except AtlasError as error:
        raise error.at(path, cells.header_line) from None
    reader = ColumnReader(cells, path, [index], options.decimal)
    return TableColumn(cells, reader.numbers(index) if measure else reader.degrees(index), unit)
