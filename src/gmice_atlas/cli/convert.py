"""`convert`."""

import math
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from gmice_atlas.analysis.caveats import of_use
from gmice_atlas.atlas import Atlas, load
from gmice_atlas.audit import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.cli.conversion_table import Conversions
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED, is_missing
from gmice_atlas.files.writing import csv_text
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.parameters import Scenario, Setting, describe
from gmice_atlas.relations.regions import is_known, offered
from gmice_atlas.relations.relation import Relation, check_scenario
from gmice_atlas.relations.scales import parse_intensity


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
    region: Annotated[
        list[str] | None, typer.Option(help="With a measure: the relations for this place, or near it.")
    ] = None,
    table: Annotated[Path | None, typer.Option("--csv", help="Convert a column of this table, and print CSV.")] = None,
    column: Annotated[
        list[str] | None, typer.Option(help="The column to convert, or another like M=mag. Repeatable.")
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
    if table:
        # Only a table needs pandas.
        from gmice_atlas.cli import converted_file

        read, candidates = converted_file.read_for(candidates, by_measure, table, target, locals())
        numbers, unit = read.values, read.unit
        own = converted_file.settings_from(read, candidates, by_measure, scenario)
    else:
        numbers = _typed(values or [], target, absolute)
        own = {relation.id: dict(scenario) for relation in candidates}
    relations = _with_settings(candidates, own, relation_id) if by_measure else candidates
    check_scenario(scenario, relations, relation_id)
    marked = marked_relations(atlas, (relation.id for relation in relations))
    converted = [_convert(relation, numbers, target, unit, own[relation.id], marked) for relation in relations]
    together = Conversions(relations, converted, target, literature, near)
    if as_json:
        common.print_json(together.records() if region else [row for rows in converted for row in rows])
    elif table:
        added = [
            f"{relation.id} {name}" for relation in relations for name in (_heading(relation, target, unit), "in range")
        ]
        cells = ([cell for row in rows for cell in (row[target], _flag(row))] for rows in zip(*converted, strict=True))
        # The cells under "in range" say "not stated" for both kinds of unknown range; a last column tells them apart.
        unseen = [f"{relation.id} range" for relation in relations if relation.range_status == NOT_SEEN]
        added += unseen
        rows = ([*old, *new, *[NOT_SEEN] * len(unseen)] for old, new in zip(read.cells.rows, cells, strict=True))
        print(csv_text([*read.cells.header, *added], rows), end="")
    else:
        together.print(region or [], marked)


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


def _with_settings(candidates: list[Relation], settings: dict[str, dict[str, Setting]], measure: str) -> list[Relation]:
    relations = [relation for relation in candidates if not relation.lacks(settings[relation.id])]
    if not relations:
        raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
    if waiting := sorted({name for relation in candidates for name in relation.lacks(settings[relation.id])}):
        more = len(candidates) - len(relations)
        print(f"note: set {', '.join(waiting)} with --set to see {more} more.", file=sys.stderr)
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


def _convert(
    relation: Relation,
    numbers: Floats,
    target: str,
    unit: str | None,
    scenario: Scenario,
    marked: set[str],
) -> list[dict[str, Any]]:
    values = relation.resolve(scenario, strict=False)
    results, inside = relation.convert(numbers, target, unit, values)
    relation.warn_if_unverified()
    motions, degrees = (numbers, results) if target == "intensity" else (results, numbers)
    # Those that come from a table differ from row to row, and stand in it.
    fixed = {name: parameter for name, parameter in relation.parameters.items() if np.ndim(values[name]) == 0}
    shared = {
        "unit": relation.quantity.unit_name(unit),
        "scale": relation.scale,
        "valid": relation.range_text,
        "range_status": relation.range_status,
        "evidence": relation.evidence,
        "doubtful": relation.doubtful,
        "region": relation.region,
        "records": relation.entry.records,
        "sigma": float(relation.sigma) if relation.sigma else None,
        "sigmas": "; ".join(map(str, relation.sigmas)),
        "unit_assumed": relation.entry.unit_assumed,
        "differs": relation.id in marked,
        "settings": list(describe(fixed, {name: values[name] for name in fixed}).values()),
        "caveats": [caveat.text for caveat in of_use(relation, target)],
    }
    # Inside the scale but with no stated range, nobody knows whether the value is in range.
    known = True if relation.validity.stated else None
    return [
        {"id": relation.id, "motion": motion, "intensity": degree, "in_range": known if within else False}
        | shared
        | {"open_band": _open_band(relation, degree, unit) if within and math.isnan(motion) else None}
        for motion, degree, within in zip(motions.tolist(), degrees.tolist(), inside.tolist(), strict=True)
    ]


def _open_band(relation: Relation, degree: float, unit: str | None) -> list[float | None]:
    """The least and the most motion of a band that has only one of them."""
    assert isinstance(relation.form, Bands)
    return [
        10 ** float(x) / relation.quantity.factor(unit) if np.isfinite(x) else None
        for x in relation.form.edges_at(degree)
    ]


def _flag(row: dict[str, Any]) -> str:
    return {True: "yes", False: "no", None: "not stated"}[row["in_range"]]


def _heading(relation: Relation, target: str, unit: str | None) -> str:
    heading = (
        f"intensity ({relation.scale})" if target == "intensity" else f"motion ({relation.quantity.unit_name(unit)})"
    )
    return heading + (", unverified" if relation.evidence == "unverified" else "")
