"""The table behind `convert --csv`: its values, and its M, R and site for each relation."""

import sys
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from gmice_atlas.analysis.observed.scoring import other_family, settings_for
from gmice_atlas.observations.formats.one_column import TableColumn, read_column
from gmice_atlas.observations.observed import ReadOptions
from gmice_atlas.relations.parameters import Scenario, Setting
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import SCALES
from gmice_atlas.wording import say


def read_for(
    relations: list[Relation], by_measure: bool, path: Path, target: str, arguments: Mapping[str, object]
) -> tuple[TableColumn, list[Relation]]:
    """The column, and the relations that suit the scale in its name."""
    options = replace(ReadOptions.among(arguments), scale=None if by_measure else SCALES[relations[0].scale])
    read = read_column(path, relations[0].quantity if target == "intensity" else None, options)
    suited = [relation for relation in relations if read.scale is None or relation.family == read.scale.family]
    if not suited:
        raise other_family(relations[0], read.scale)
    return read, suited


def settings_from(
    read: TableColumn, relations: list[Relation], by_measure: bool, scenario: Scenario
) -> dict[str, dict[str, Setting]]:
    """What --set leaves open comes from the table. Says what was taken and what was left blank."""
    settings = {relation.id: settings_for(relation, read.facts, scenario) for relation in relations}
    taken = sorted(
        {
            relation.parameters[name].role or name
            for relation in relations
            for name in settings[relation.id].keys() - scenario.keys()
        }
    )
    notes = [*read.notes, *([say("observations.from_table", names=", ".join(taken))] if taken else [])]
    for name in taken:
        if name in read.faults and not by_measure:
            raise read.faults[name]
        if name == "site" and (count := int(read.facts[name].isna().sum())):
            notes.append(say("observations.rows_without_site", count=count, total=len(read.facts)))
        if name in ("M", "R") and (count := int(read.facts[name].isna().sum())):
            notes.append(say("observations.rows_lacking", count=count, total=len(read.facts), name=name))
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    return settings
