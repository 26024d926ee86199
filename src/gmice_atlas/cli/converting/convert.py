"""`convert`."""

import math
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from gmice_atlas.analysis.caveats import sentences_of_use
from gmice_atlas.atlas import Atlas, load
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.cli.converting.conversion import Conversion, Settings
from gmice_atlas.cli.converting.conversion_table import ConversionTable
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import NOT_STATED, is_missing
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.regions import is_known, offered
from gmice_atlas.relations.relation import Relation, check_scenario
from gmice_atlas.relations.scales import parse_intensity
from gmice_atlas.relations.scatter import NoScatterError, Scatter, continuity_note
from gmice_atlas.wording import listing, say


class Target(StrEnum):
    intensity = "intensity"
    motion = "motion"


def convert(
    relation_id: Annotated[
        str, typer.Argument(metavar="ID", help="A relation, or a measure like PGA for all of its relations.")
    ],
    values: Annotated[
        list[str] | None, typer.Argument(metavar="VALUE...", help="Motions, or degrees like VII or 6.5.")
    ] = None,
    unit: common.UnitOption = None,
    to: Annotated[Target | None, typer.Option(help="Default: intensity, but motion from Roman numerals.")] = None,
    settings: common.SetOption = None,
    exceed: Annotated[
        str | None, typer.Option(metavar="I", help='The probability of reaching I. "VII or more", rounded, is 6.5.')
    ] = None,
    sigma: common.SigmaOption = None,
    region: Annotated[
        list[str] | None, typer.Option(help="With a measure: the relations for this place, or near it.")
    ] = None,
    table: Annotated[Path | None, typer.Option("--csv", help="Convert this table or grid.xml, and print CSV.")] = None,
    column: Annotated[
        list[str] | None, typer.Option(help="A column to convert, or another like M=mag. Repeatable.")
    ] = None,
    absolute: common.AbsoluteOption = False,
    encoding: common.EncodingOption = None,
    decimal: common.DecimalOption = None,
    sheet: common.SheetOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    if bool(values) == bool(table):
        raise AtlasError("give either values or --csv FILE", "For example: convert ID 120 250")
    atlas, scenario = load(project), common.parse_settings(settings)
    roman = bool(values) and all(value[:1] in "IVXivx" and value.lower() != "inf" for value in values or ())
    target = str(to or ("motion" if roman else "intensity"))
    literature = _of_measure(atlas, relation_id, region)
    near, by_measure = _near(literature, region or []), bool(literature)
    candidates = [r for r in literature if r.region in near or not region] or [atlas[relation_id]]
    notes: list[str] = []

    def converted(numbers: Floats, unit: str | None, own: Settings, name: str = "") -> list[Conversion]:
        relations = _with_settings(own, relation_id, notes) if by_measure else list(own)
        check_scenario(scenario, relations, relation_id)
        return [Conversion(relation, numbers, target, unit, own[relation], name) for relation in relations]

    by_column = []
    if table:
        # Only a table needs pandas.
        from gmice_atlas.cli.converting import converted_file

        read = converted_file.read_for(candidates, by_measure, table, target, scenario, locals())
        notes += sorted(read.notes)
        for given in read.columns:
            own = converted_file.settings_from(given, candidates, by_measure, scenario, notes)
            by_column.append(converted(given.values, given.unit, own, given.name))
    else:
        own = {relation: dict(scenario) for relation in candidates}
        by_column.append(converted(_typed(values or [], target, absolute), unit, own))
    relations = [each.relation for each in by_column[0]]
    conversions = [each for found in by_column for each in found]
    if exceed is not None or sigma is not None:
        notes += _add_scatter(conversions, exceed, sigma, by_measure)
    elif table and not by_measure and target == "intensity" and relations[0].sigmas:
        sigmas = relations[0].worded(relations[0].sigmas_text)
        notes.append(say("scatter.beside", id=relations[0].id, sigmas=sigmas))
    common.print_notes(notes)
    for relation in relations:
        relation.warn_if_unverified()
    if table and not as_json:
        common.print_notes(_doubts(atlas, relations, target))
        print(converted_file.with_results(read.cells, by_column), end="")
        return
    marked = marked_relations(atlas, (each.relation.id for each in conversions))
    tables = [ConversionTable(found, marked, literature, near) for found in by_column]
    if as_json:
        common.print_json([row for each in tables for row in (each.records() if region else each.rows)])
    else:
        tables[0].print(region or [])


def _doubts(atlas: Atlas, relations: list[Relation], target: str) -> list[str]:
    """What stands under a printed table, for which a CSV file has no place."""
    ids, notes = [relation.id for relation in relations], sentences_of_use(relations, target)
    # A statement that is written wrongly stops the audit, but has no bearing on the conversion.
    with suppress(AtlasError):
        if marked := sorted(marked_relations(atlas, ids).intersection(ids)):
            notes.append(say("caveats.marked", ids=listing(marked)))
    return notes


def _add_scatter(conversions: list[Conversion], exceed: str | None, sigma: float | None, by_measure: bool) -> list[str]:
    """Returns the notes. Among all relations of a measure, one without a scatter goes without a probability."""
    if conversions[0].target != "intensity":
        raise AtlasError("--exceed and --sigma are for conversions to intensity", "Give motions, or leave them out.")
    degree = None if exceed is None else parse_intensity(exceed)
    found: dict[str, Scatter] = {}
    for each in conversions:
        try:
            each.scatter = found[each.relation.id] = each.relation.scatter_at(
                each.motions, each.unit, each.values, sigma
            )
        except NoScatterError as error:
            if not by_measure:
                raise
            each.scatter = Scatter(math.nan, f"{error.cause}.")
        each.exceed = degree
    notes = [scatter.origin for scatter in found.values()]
    if by_measure and sigma is None:
        groups = {
            "scatter.doubted": [name for name, scatter in found.items() if scatter.doubts],
            "scatter.without": sorted({each.relation.id for each in conversions} - found.keys()),
        }
        notes = [say(key, ids=", ".join(ids)) for key, ids in groups.items() if ids]
    return notes if degree is None else [*notes, continuity_note(degree, conversions[0].relation.family)]


def _of_measure(atlas: Atlas, name: str, region: list[str] | None) -> list[Relation]:
    """The relations of this measure; none if `name` is an id."""
    try:
        measure = str(atlas.measure(name))
    except AtlasError:
        if region:
            raise AtlasError(
                "--region chooses among the relations of a measure", "Give one like PGA, not an id."
            ) from None
        return []
    if not (relations := [relation for relation in atlas.select(measure) if relation.kind != "combined"]):
        raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
    return relations


def _near(relations: list[Relation], places: list[str]) -> dict[str, str]:
    regions = sorted({relation.region for relation in relations} - {NOT_STATED})
    near = offered(places, regions)
    if places and not near:
        cause = f"no {relations[0].measure} relation is for {quoted(', '.join(places))}, or near it"
        if unknown := [place for place in places if not is_known(place)]:
            cause = f"{quoted(unknown[0])} is not a place that the atlas knows"
        raise AtlasError(cause, f"Name a country, or one of: {'; '.join(regions)}.")
    return near


def _with_settings(settings: Settings, measure: str, notes: list[str]) -> list[Relation]:
    relations = [relation for relation, own in settings.items() if not relation.lacks(own)]
    if not relations:
        raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
    if waiting := sorted({name for relation, own in settings.items() for name in relation.lacks(own)}):
        notes.append(f"set {', '.join(waiting)} with --set to see {len(settings) - len(relations)} more.")
    return relations


def _typed(values: list[str], target: str, absolute: bool) -> Floats:
    if options := [value for value in values if value.startswith("--")]:
        raise AtlasError(f"unknown option {quoted(options[0])}", "See `gmice-atlas convert --help`.")
    parse = Printed if target == "intensity" else parse_intensity
    numbers = np.array([np.nan if is_missing(value) else parse(value) for value in values])
    numbers = np.abs(numbers) if absolute else numbers
    if target == "intensity" and (numbers <= 0).any():
        raise AtlasError(f"a motion of {numbers[numbers <= 0][0]:g} has no intensity", "Give a peak value above zero.")
    return numbers
