"""A paper's printed tables, and the bin means they hold."""

import math
import re
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.document import under
from gmice_atlas.files.numbers import UNSIGNED, Printed
from gmice_atlas.files.text import plain
from gmice_atlas.relations.scales import parse_intensity
from gmice_atlas.relations.schema.relation_keys import Means, TableEntry


class Table:
    def __init__(self, entry: TableEntry) -> None:
        self.where, self.title, self.note = entry.where, entry.title, entry.note
        self.columns, self.rows = entry.columns, entry.rows
        if len(set(self.columns)) < len(self.columns):
            raise AtlasError("two columns have the same name", "Rename one.", keys=("columns",))
        for index, row in enumerate(self.rows):
            if len(row) != len(self.columns):
                cause = f"the row has {len(row)} cells for {len(self.columns)} columns"
                mend = "Write decimal points, quote text with commas, and write ~ for an empty cell."
                raise AtlasError(cause, mend, keys=("rows", index))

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


@dataclass(frozen=True)
class BinMeans:
    """Mean motion at each degree. `printed` is in the relation's unit, or its log10 if `logarithmic`."""

    where: str
    intensity: list[float]
    printed: list[Printed]
    logarithmic: bool
    shift: float
    counts: list[Printed] | None
    # Geometric standard deviations.
    spreads: list[Printed] | None

    @classmethod
    def read(cls, means: Means, tables: dict[str, Table], shift: float) -> "BinMeans":
        if means.table not in tables:
            raise AtlasError(f"unknown table {quoted(means.table)}", suggest(means.table, tables), keys=("table",))
        if (means.motion is None) == (means.log_motion is None):
            raise AtlasError("means need one column of motion", "Give either motion or log_motion.")
        table = tables[means.table]

        def positive(key: str) -> list[Printed] | None:
            with under(key):
                name = getattr(means, key)
                numbers = table.numbers(name) if name else None
                if numbers and min(numbers) <= 0:
                    raise AtlasError(f"column {quoted(name)} holds {min(numbers)}", "Values must be above zero.")
            return numbers

        printed = positive("motion") or table.numbers(means.log_motion or "")
        degrees = [parse_intensity(cell) for cell in table.column(means.intensity)]
        return cls(table.where, degrees, printed, not means.motion, shift, positive("count"), positive("spread"))

    @property
    def log_motion(self) -> list[float]:
        return [self.shift + (value if self.logarithmic else math.log10(value)) for value in self.printed]
