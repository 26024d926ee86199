"""Coefficients that stand in a table, with a row (or a column) for each measure."""

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.pasted import cell_text
from gmice_atlas.files.text import plain
from gmice_atlas.relations.equations.expression import NAME
from gmice_atlas.relations.equations.vocabulary import canonical
from gmice_atlas.relations.measures import Measure, is_unit
from gmice_atlas.relations.schema.relation_keys import Coefficient, RelationEntry, TableRow
from gmice_atlas.relations.tables.printed_tables import Table, coefficient_in, table_named

# In the name of a relation that is given for each row, this word stands for the row's measure.
EACH = "each"


def cells_of(
    place: TableRow, measure: Measure | None, tables: Mapping[str, Table], declared: Sequence[Measure]
) -> dict[str, str]:
    """One relation's cells by their heading. Without a `row` or `column`, the measure's own is taken."""
    table = table_named(place.table, tables)
    labels = table.column(table.columns[0])
    rows = {
        label: dict(zip(table.columns, [cell or "" for cell in row], strict=True))
        for label, row in zip(labels, table.rows, strict=True)
    }
    columns = {name: dict(zip(labels, table.column(name), strict=True)) for name in table.columns[1:]}
    if place.row and place.column:
        raise AtlasError("both a row and a column are given", "Keep the one that holds the coefficients.")
    choices, names = (columns, table.columns[1:]) if place.column else (rows, labels)
    wanted = place.row or place.column or str(measure)
    matching = [name for name in names if plain(name) == plain(wanted)]
    if not matching and (asked := measure_of(wanted, declared)[0]):
        matching = [name for name in names if measure_of(name, declared)[0] == asked]
    if len(matching) != 1:
        kind = "column" if place.column else "row"
        cause = f"{table.where} has {'more than one' if matching else 'no'} {kind} {quoted(wanted)}"
        raise AtlasError(cause, f"Give `{kind}` as one of: {', '.join(names)}.", keys=(kind,))
    labelled, unit = measure_of(matching[0], declared)
    if measure and labelled and labelled != measure:
        raise AtlasError(
            f"these are the coefficients for {labelled}, but `measure` is {measure}",
            "Make the two agree with the paper.",
        )
    return ({"unit": unit} if unit else {}) | choices[matching[0]]


def measure_of(label: str, declared: Sequence[Measure]) -> tuple[Measure | None, str | None]:
    """The measure that a label like `PGA` or `SA(0.3 s) (g)` names, and its unit."""
    name, unit = cell_text(label), None
    match = re.fullmatch(r"(.+?) ?[(\[]([^()]*)[)\]]", name)
    if match and (is_unit(match[2]) or match[2] in (measure.unit for measure in declared)):
        name, unit = match[1], match[2]
    try:
        return Measure.parse(name, declared), unit
    except AtlasError:
        return None, None


def coefficients_in(
    cells: Mapping[str, str], texts: Sequence[str], parameters: Collection[str]
) -> dict[str, Coefficient]:
    """The cells that can be coefficients: numbers under a name that the equations' `texts` hold."""
    coefficients, written = {}, canonical(" ".join(texts))
    for heading, cell in cells.items():
        name = cell_text(heading)
        if re.fullmatch(NAME, name) and name not in parameters and canonical(name) in written:
            with suppress(AtlasError):
                coefficients[name] = coefficient_in(cell)
    return coefficients


def for_each_row(
    name: str, entry: RelationEntry, tables: Mapping[str, Table], declared: Sequence[Measure]
) -> dict[str, RelationEntry]:
    """The relation for each row of its table, by name."""
    assert entry.for_each_row
    table = table_named(entry.for_each_row, tables, "for_each_row")
    if EACH not in name or entry.measure:
        mend = f"Call it `{EACH}` or like `{EACH}-mr`, and leave out `measure`: each row gives its own."
        raise AtlasError("this relation cannot stand for each row", mend)
    expanded = {}
    for label in table.column(table.columns[0]):
        if (measure := measure_of(label, declared)[0]) is None:
            mend = "The first column must name measures, like PGA or SA(0.3) (cm/s2)."
            raise AtlasError(f"{quoted(label)} in {table.where} is not a measure", mend, keys=("for_each_row",))
        of_row: dict[str, object] = {
            "measure": [str(measure)],
            "table_row": TableRow.model_construct(table=entry.for_each_row),
        }
        if entry.counterpart:
            of_row["counterpart"] = entry.counterpart.replace(EACH, measure.id, 1)
        expanded[name.replace(EACH, measure.id, 1)] = entry.model_copy(update=of_row)
    return expanded
