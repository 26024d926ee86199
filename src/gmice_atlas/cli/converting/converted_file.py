"""The table behind `convert --csv`: its values, its M, R and site for each relation, and the table that is printed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from pathlib import Path

from gmice_atlas.analysis.observed.scoring import other_family, settings_for
from gmice_atlas.cli.converting.conversion import Conversion, Settings
from gmice_atlas.files.cells import Cells
from gmice_atlas.files.text import NOT_SEEN
from gmice_atlas.files.writing import csv_text
from gmice_atlas.observations.converted_columns import GivenColumn, TableToConvert
from gmice_atlas.observations.observed import ReadOptions
from gmice_atlas.relations.parameters import Scenario
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import SCALES
from gmice_atlas.wording import say


def read_for(
    relations: list[Relation],
    by_measure: bool,
    path: Path,
    target: str,
    scenario: Scenario,
    arguments: Mapping[str, object],
) -> TableToConvert:
    options = replace(ReadOptions.among(arguments), scale=None if by_measure else SCALES[relations[0].scale])
    seconds = {measure for relation in relations for measure in relation.motions_lacking(scenario)}
    return TableToConvert(path, relations[0].quantity if target == "intensity" else None, seconds, options)


def settings_from(
    column: GivenColumn, relations: list[Relation], by_measure: bool, scenario: Scenario, notes: list[str]
) -> Settings:
    """For the relations that suit the column's scale. What --set leaves open comes from the table."""
    suited = [relation for relation in relations if column.scale is None or relation.family == column.scale.family]
    if not suited:
        raise other_family(relations[0], column.scale)
    settings = {relation: settings_for(relation, column.facts, scenario) for relation in suited}
    from_table = ((relation, name) for relation, own in settings.items() for name in own.keys() - scenario.keys())
    taken = sorted({relation.parameters[name].called(name) for relation, name in from_table})
    if not by_measure:
        for name in [*taken, *map(str, suited[0].second_motions)]:
            if name in column.faults:
                raise column.faults[name]
    notes += [say("observations.from_table", names=", ".join(taken))] if taken else []
    for name in taken:
        if name in column.facts and (count := int(column.facts[name].isna().sum())):
            key = "observations.rows_without_site" if name == "site" else "observations.rows_lacking"
            notes.append(say(key, count=count, total=len(column.facts), name=name))
    return settings


def with_results(cells: Cells, by_column: Sequence[Sequence[Conversion]]) -> str:
    """The table as CSV. Where several columns were converted, the new ones start with their names."""
    added: dict[str, Iterable[object]] = {}
    conversions = [each for conversions in by_column for each in conversions]
    for each in conversions:
        start = f"{each.column} {each.relation.id}" if len(by_column) > 1 else each.relation.id
        added |= {f"{start} {end}": values for end, values in each.columns().items()}
    # The cells under "in range" say "not stated" for both kinds of unknown range; a last column tells them apart.
    for relation in (each.relation for each in conversions if each.relation.range_status == NOT_SEEN):
        added[f"{relation.id} range"] = repeat(NOT_SEEN, len(cells.rows))
    rows = ([*old, *new] for old, *new in zip(cells.rows, *added.values(), strict=True))
    return csv_text([*cells.header, *added], rows)
