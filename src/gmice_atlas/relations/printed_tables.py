"""A paper's printed tables, and the bin means they hold."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.errors import AtlasError, Faults, quoted, suggest
from gmice_atlas.files.numbers import UNSIGNED, Printed, typed_number, with_error
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.scales import parse_intensity
from gmice_atlas.relations.schema.relation_keys import Coefficient, Means, TableEntry


class Table:
    def __init__(self, name: str, entry: TableEntry) -> None:
        # A table that only gathers coefficients from elsewhere has no `where`.
        self.is_printed = bool(entry.where)
        self.where, self.title, self.note = entry.where or f"the table {quoted(name)}", entry.title, entry.note
        self.columns, self.rows = entry.columns, entry.rows
        if not self.columns:
            raise AtlasError(
                "the key 'columns' is missing", "Add it, or paste the rows with their header below `rows: |`."
            )
        if len(set(self.columns)) < len(self.columns):
            raise AtlasError("two columns have the same name", "Rename one.", keys=("columns",))
        faults = Faults()
        for index, row in enumerate(self.rows):
            if len(row) != len(self.columns):
                cause = f"the row has {len(row)} cells for {len(self.columns)} columns"
                mend = "Write decimal points, quote text with commas, and write ~ for an empty cell."
                faults.add(AtlasError(cause, mend), "rows", index)
        faults.raise_any()

    def column(self, name: str) -> list[str]:
        if name not in self.columns:
            raise AtlasError(f"{self.where} has no column {quoted(name)}", suggest(name, self.columns))
        return [row[self.columns.index(name)] or "" for row in self.rows]

    def row(self, label: str) -> int:
        """The index of the row whose first cell is `label`."""
        labels = [plain(cell) for cell in self.column(self.columns[0])]
        if plain(label) not in labels:
            raise AtlasError(f"{self.where} has no row {quoted(label)}", suggest(label, labels))
        return labels.index(plain(label))

    def numbers(self, name: str) -> list[Printed]:
        return [Printed(cell) for cell in self.column(name)]


def cell_ends(cell: str) -> list[Printed]:
    """The numbers of a cell such as `12`, `≤15` or `19-20`."""
    text = plain(cell).lstrip("≤≥<>= ")
    if match := re.fullmatch(rf"(-?{UNSIGNED}) ?[-÷] ?(-?{UNSIGNED})", text[:90]):
        return [Printed(match[1]), Printed(match[2])]
    return [Printed(text)] if text else []


def table_named(name: str, tables: Mapping[str, Table], key: str = "table") -> Table:
    if name not in tables:
        raise AtlasError(f"unknown table {quoted(name)}", suggest(name, tables), keys=(key,))
    return tables[name]


def coefficient_in(cell: str) -> Coefficient:
    value, error = with_error(cell)
    return Coefficient.model_construct(value=typed_number(value), se=typed_number(error) if error else None)


@dataclass(frozen=True)
class BinMeans:
    """Mean motion at each degree. `printed` is in the relation's unit, or is its logarithm: log10 or ln."""

    where: str
    intensity: list[float]
    printed: list[Printed]
    logarithm: str | None
    shift: float
    counts: list[Printed] | None
    # Geometric standard deviations.
    spreads: list[Printed] | None

    @classmethod
    def read(cls, means: Means, tables: Mapping[str, Table], shift: float, log: str | None) -> "BinMeans":
        """Rows in which the column of motion is empty are left out."""
        table = table_named(means.table, tables)
        if (means.motion is None) == (means.log_motion is None):
            raise AtlasError("means need one column of motion", "Give either motion or log_motion.")
        of_motion, faults = "motion" if means.motion else "log_motion", Faults()
        cells: dict[str, list[str]] = {}
        for key in ("intensity", of_motion, "count", "spread"):
            with faults.under(key):
                cells |= {key: table.column(name)} if (name := getattr(means, key)) else {}
        faults.raise_any()
        kept = [index for index, cell in enumerate(cells[of_motion]) if not is_missing(cell)]
        if not kept:
            raise AtlasError("the column is empty", "Choose another.", keys=(of_motion,))
        with faults.under("intensity"):
            degrees = [parse_intensity(cells["intensity"][index]) for index in kept]
        numbers: dict[str, list[Printed]] = {}
        for key in [key for key in cells if key != "intensity"]:
            with faults.under(key):
                numbers[key] = [coefficient_in(cells[key][index]).value for index in kept]
                if key != "log_motion" and min(numbers[key]) <= 0:
                    raise AtlasError(
                        f"column {quoted(getattr(means, key))} holds {min(numbers[key])}", "Values must be above zero."
                    )
        faults.raise_any()
        logarithm = None if means.motion else log or "log10"
        return cls(
            table.where, degrees, numbers[of_motion], logarithm, shift, numbers.get("count"), numbers.get("spread")
        )

    def log10_of(self, cells: ArrayLike) -> Floats:
        """Cells of the column as log10 of motion in the printed unit."""
        values = np.asarray(cells, dtype=float)
        if self.logarithm is None:
            return np.asarray(np.log10(values))
        return values / math.log(10) if self.logarithm == "ln" else values

    @property
    def log_motion(self) -> list[float]:
        return [self.shift + x for x in self.log10_of(self.printed).tolist()]
