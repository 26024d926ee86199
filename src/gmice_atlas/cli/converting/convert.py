"""`convert`."""

from contextlib import suppress
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from gmice_atlas.analysis.caveats import of_use, said_once
from gmice_atlas.atlas import Atlas
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.cli.converting.conversion import Conversion
from gmice_atlas.cli.converting.conversion_table import ConversionTable
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.candidates import Candidates, fits_for, for_places, other_fits
from gmice_atlas.relations.conditions.known import REGION, Conditions
from gmice_atlas.relations.conditions.refusals import check_scenario
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import HALF_CLASS, TWELVE_DEGREES, names_a_class, parse_intensity, parse_threshold
from gmice_atlas.relations.scatter import NoScatterError, Scatter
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
    to: Annotated[Target | None, typer.Option(help="Default: intensity, but motion from VII or 5+.")] = None,
    settings: common.SetOption = None,
    exceed: Annotated[
        str | None, typer.Option(metavar="I", help="The probability of reaching a class like VII, or a number.")
    ] = None,
    sigma: common.SigmaOption = None,
    region: Annotated[
        list[str] | None, typer.Option(help="The place: it chooses among a measure's relations, and their terms.")
    ] = None,
    component: common.ComponentOption = None,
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
    atlas, places = Atlas.of(project), region or []
    target = str(to or ("motion" if values and all(map(names_a_class, values)) else "intensity"))
    literature = _of_measure(atlas, relation_id, target)
    known = Conditions.of_conversion(common.parse_settings(settings), component, places)
    known = known.side_by_side(relation.parameters for relation in literature)
    named = [] if literature else [atlas[relation_id]]
    near = for_places(literature, places) if literature else _alone(named[0], target, places)
    offered, notes = _on_the_scale_of([*(values or ()), exceed or ""], list(near)), other_fits(named, target)

    def converted(found: Candidates, numbers: Floats, unit: str | None, column: str = "") -> list[Conversion]:
        check_scenario(known.typed, [*found.matches, *found.lacking, *found.unsuited, *named], relation_id)
        notes.extend(_left_out(found))
        return [Conversion(each, match, numbers, target, unit, column) for each, match in found.matches.items()]

    by_column = []
    if table:
        # Only a table needs pandas.
        from gmice_atlas.cli.converting import converted_file

        read = converted_file.read_for(offered, bool(literature), table, target, known, locals())
        notes += sorted(read.notes)
        for given in read.columns:
            found = converted_file.candidates_for(given, read, offered, bool(literature), known)
            notes += converted_file.notes_on(found)
            by_column.append(converted(found, given.values, given.unit, given.name))
    else:
        numbers = _typed(values or [], target, absolute, offered[0].family)
        by_column.append(converted(Candidates(offered, known), numbers, unit))
    conversions = [each for found in by_column for each in found]
    relations = distinct(each.relation for each in conversions)
    notes += said_once(
        (each.relation, text) for each in conversions for text in each.match.remarks + each.match.caveats
    )
    if exceed is not None or sigma is not None:
        notes += _add_scatter(conversions, exceed, sigma, bool(literature))
    common.print_notes(notes)
    atlas.warn_of_using(relations)
    if table and not as_json:
        common.print_notes(_doubts(atlas, relations, target))
        print(converted_file.with_results(read.cells, by_column), end="")
        return
    marked = marked_relations(atlas, (relation.id for relation in relations))
    tables = [ConversionTable(found, marked, literature, near) for found in by_column]
    if as_json:
        common.print_json([row for each in tables for row in (each.records() if literature and places else each.rows)])
    else:
        tables[0].print(places)


def _doubts(atlas: Atlas, relations: list[Relation], target: str) -> list[str]:
    """What stands under a printed table, for which a CSV file has no place."""
    ids = [relation.id for relation in relations]
    notes = said_once((relation, caveat.text) for relation in relations for caveat in of_use(relation, target))
    # A statement that is written wrongly stops the audit, but has no bearing on the conversion.
    with suppress(AtlasError):
        if marked := sorted(marked_relations(atlas, ids).intersection(ids)):
            notes.append(say("caveats.marked", ids=listing(marked)))
    return notes


def _add_scatter(conversions: list[Conversion], exceed: str | None, sigma: float | None, by_measure: bool) -> list[str]:
    """Returns the notes. Among all relations of a measure, those on a scale with no σ go without a probability."""
    if conversions[0].target != "intensity":
        raise AtlasError("--exceed and --sigma are for conversions to intensity", "Give motions, or leave them out.")
    sentences = []
    for each in conversions:
        each.threshold = None if exceed is None else parse_threshold(exceed, each.relation.family)
        try:
            each.add_scatter(sigma)
        except NoScatterError:
            if not by_measure:
                raise
            each.scatter = Scatter.unknown(each.degrees)
            sentences.append((each.relation, say("scatter.none_on_its_scale", id=each.relation.id)))
        assert each.scatter
        sentences += [(each.relation, text) for text in each.scatter.sentences("assumed", "carried")]
    return said_once(sentences)


def _of_measure(atlas: Atlas, name: str, target: str) -> list[Relation]:
    """The relations of this measure that convert in this direction; none if `name` is an id."""
    try:
        measure = str(atlas.measure(name))
    except AtlasError:
        return []
    if not (relations := [relation for relation in atlas.select(measure) if relation.kind != "combined"]):
        raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
    return fits_for(relations, target)


def _alone(relation: Relation, target: str, places: list[str]) -> dict[Relation, str | None]:
    if places and REGION not in relation.accepted_settings:
        cause = f"{relation.id} has no regional term, so --region can only choose among the relations of a measure"
        raise AtlasError(cause, "Give one like PGA, not an id.")
    return {relation.fit_for(target): None}


def _left_out(found: Candidates) -> list[str]:
    """Notes on the relations that cannot be used. If none can, the first one's reason is the error."""
    if not found.matches:
        for error in found.unsuited.values():
            raise error
        relation, lacking = next(iter(found.lacking.items()))
        raise relation.lacking_error(lacking)
    notes = said_once(
        (each, say("choosing.left_out", id=each.id, cause=error.cause.replace(each.id, "it")))
        for each, error in found.unsuited.items()
    )
    if waiting := sorted({name for names in found.lacking.values() for name in names}):
        notes.append(f"set {', '.join(waiting)} with --set to see {len(found.lacking)} more.")
    return notes


def _on_the_scale_of(values: list[str], relations: list[Relation]) -> list[Relation]:
    """A class like 5+ leaves only the seven-degree scales."""
    has_half = any(HALF_CLASS.fullmatch(plain(value)) for value in values)
    return [relation for relation in relations if not has_half or relation.family != TWELVE_DEGREES] or relations


def _typed(values: list[str], target: str, absolute: bool, family: str) -> Floats:
    if options := [value for value in values if value.startswith("--")]:
        raise AtlasError(f"unknown option {quoted(options[0])}", "See `gmice-atlas convert --help`.")
    parse = Printed if target == "intensity" else partial(parse_intensity, family=family)
    numbers = np.array([np.nan if is_missing(value) else parse(value) for value in values])
    numbers = np.abs(numbers) if absolute else numbers
    if target == "intensity" and (numbers <= 0).any():
        raise AtlasError(f"a motion of {numbers[numbers <= 0][0]:g} has no intensity", "Give a peak value above zero.")
    return numbers
