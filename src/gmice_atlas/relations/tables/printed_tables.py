"""A paper's printed tables."""

import re
import unicodedata
from collections.abc import Callable, Mapping

from gmice_atlas.errors import AtlasError, Faults, not_among, quoted, suggest
from gmice_atlas.files.numbers import UNSIGNED, Printed, typed_number, with_error
from gmice_atlas.files.text import plain
from gmice_atlas.relations.schema.relation_keys import Coefficient, TableEntry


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

    def column(self, name: str, suitable: Callable[[str], bool] = bool) -> list[str]:
        """If there is no such column, only those whose headings are `suitable` are suggested."""
        alike = [heading for heading in self.columns if _spelling(heading) == _spelling(name)]
        if name not in self.columns and len(alike) != 1:
            mend = suggest(name, list(filter(suitable, self.columns)) or self.columns)
            raise AtlasError(f"{self.where} has no column {quoted(name)}", mend)
        place = self.columns.index(name if name in self.columns else alike[0])
        return [row[place] or "" for row in self.rows]

    def row(self, label: str) -> int:
        """The index of the row whose first cell is `label`."""
        labels = [plain(cell) for cell in self.column(self.columns[0])]
        if plain(label) not in labels:
            raise AtlasError(f"{self.where} has no row {quoted(label)}", suggest(label, labels))
        return labels.index(plain(label))

    def numbers(self, name: str) -> list[Printed]:
        """A column's cells, with their printed digits."""
        return [Printed(cell) for cell in self.column(name)]


def _spelling(heading: str) -> str:
    """The same for letters that look the same, like Greek μ and the micro sign, and for ² and 2."""
    return " ".join(unicodedata.normalize("NFKC", plain(heading)).split())


def cell_ends(cell: str) -> list[Printed]:
    """The numbers of a cell such as `12`, `≤15` or `19-20`."""
    text = plain(cell).lstrip("≤≥<>= ")
    if match := re.fullmatch(rf"(-?{UNSIGNED}) ?[-÷] ?(-?{UNSIGNED})", text[:90]):
        return [Printed(match[1]), Printed(match[2])]
    return [Printed(text)] if text else []


def table_named(name: str, tables: Mapping[str, Table], key: str = "table") -> Table:
    """The table, or an error under `key` that suggests the nearest name."""
    if name not in tables:
        raise not_among("table", name, tables, key)
    return tables[name]


def coefficient_in(cell: str) -> Coefficient:
    """The value and any error in a cell like 3.1 ± 0.2."""
    value, error = with_error(cell)
    return Coefficient.model_construct(value=typed_number(value), se=typed_number(error) if error else None)
