"""The table behind `convert --csv`: its values, its M, R and site for each relation, and the table that is printed."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import repeat
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.analysis.observed.scoring import other_family
from gmice_atlas.files.cells import Cells
from gmice_atlas.files.text import NOT_SEEN
from gmice_atlas.files.writing import csv_text
from gmice_atlas.observations.converted_columns import GivenColumn, TableToConvert
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.conditions.candidates import Candidates
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import SCALES
from gmice_atlas.tasks.converting.conversion import Conversion
from gmice_atlas.wording import say


def read_for(
    relations: list[Gmice],
    by_measure: bool,
    table: Path | pd.DataFrame,
    target: str,
    known: Conditions,
    options: ReadOptions,
) -> TableToConvert:
    """The columns of the table that these relations can convert to the `target`."""
    options = replace(options, scale=None if by_measure else SCALES[relations[0].scale])
    second_measures = {measure for relation in relations for measure in relation.motions_lacking(known.typed)}
    preferred = known.component or (None if by_measure else relations[0].component)
    converted = relations[0].quantity if target == "intensity" else None
    return TableToConvert(table, converted, second_measures, options, preferred)


def candidates_for(
    column: GivenColumn, table: TableToConvert, relations: list[Gmice], by_measure: bool, known: Conditions
) -> Candidates:
    """Of the relations that suit the column's scale. What --set leaves open comes from the table."""
    suited = [relation for relation in relations if column.scale is None or relation.family == column.scale.family]
    if not suited:
        raise other_family(relations[0], column.scale)
    candidates = Candidates(suited, replace(known, columns=column.facts))
    for error in candidates.unsuited.values():
        error.file, error.line = table.path, table.cells.lines[error.row] if table.cells.lines else None
    for name in [*_taken(candidates), *([] if by_measure else map(str, suited[0].second_motions))]:
        # Among all relations of a measure a bad cell only leaves a gap, but a bad heading would leave nothing.
        if (fault := column.faults.get(name)) and (not by_measure or fault.line == table.cells.header_line):
            raise fault
    return candidates


def _taken(candidates: Candidates) -> list[str]:
    return sorted({name for match in candidates.matches.values() for name in match.columns})


def notes_on(candidates: Candidates) -> Iterator[str]:
    """What was taken from the table, and how many rows lack it."""
    if taken := _taken(candidates):
        yield say("observations.from_table", names=", ".join(taken))
    for relation, match in candidates.matches.items():
        for name, values in match.values.items():
            if count := np.count_nonzero(np.isnan(values)):
                called = relation.parameters[name].called(name)
                yield say("observations.rows_lacking", count=count, total=np.size(values), name=called)


def _new_columns(cells: Cells, by_column: Sequence[Sequence[Conversion]]) -> dict[str, Iterable[object]]:
    """Where several columns were converted, the new ones start with their names."""
    added: dict[str, Iterable[object]] = {}
    conversions = [each for conversions in by_column for each in conversions]
    for each in conversions:
        start = f"{each.column} {each.relation.id}" if len(by_column) > 1 else each.relation.id
        added |= {f"{start} {end}": values for end, values in each.columns().items()}
    # The cells under "in range" say "not stated" for both kinds of unknown range; a last column tells them apart.
    for relation in (each.relation for each in conversions if each.relation.range_status == NOT_SEEN):
        added[f"{relation.id} range"] = repeat(NOT_SEEN, len(cells.rows))
    return added


def csv_with_results(cells: Cells, by_column: Sequence[Sequence[Conversion]]) -> str:
    """The table's own cells, and then the converted columns."""
    added = _new_columns(cells, by_column)
    rows = ([*old, *new] for old, *new in zip(cells.rows, *added.values(), strict=True))
    return csv_text([*cells.header, *added], rows)


def frame_with_results(
    table: Path | pd.DataFrame, cells: Cells, by_column: Sequence[Sequence[Conversion]]
) -> pd.DataFrame:
    """The same as a data frame. One that was given keeps its index and its types; a file's own cells are text."""
    added = pd.DataFrame({name: list(values) for name, values in _new_columns(cells, by_column).items()})
    if isinstance(table, Path):
        return pd.concat([pd.DataFrame(cells.rows, columns=cells.header), added], axis=1)
    added.index = pd.Index([int(row[0]) for row in cells.rows])
    return pd.concat([table, added.reindex(range(len(table))).set_axis(table.index)], axis=1)
