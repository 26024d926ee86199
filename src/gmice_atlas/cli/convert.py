"""`convert`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import gmice_atlas
from gmice_atlas.cli import common, conversion_table
from gmice_atlas.cli.common import (
    DecimalOption,
    EncodingOption,
    JsonOption,
    ProjectOption,
    SetOption,
    SheetOption,
)
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED
from gmice_atlas.relations.relation import check_scenario

if TYPE_CHECKING:
    from gmice_atlas import Atlas, Relation
    from gmice_atlas.relations.arrays import Floats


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
    unit: Annotated[str | None, typer.Option(help="Unit of motion. Default: cm/s2, cm/s or cm.")] = None,
    to: Annotated[Target | None, typer.Option(help="Default: intensity, but motion from Roman numerals.")] = None,
    settings: SetOption = None,
    region: Annotated[list[str] | None, typer.Option(help="With a measure: only relations of this region.")] = None,
    table: Annotated[Path | None, typer.Option("--csv", help="Convert a column of this table, and print CSV.")] = None,
    column: Annotated[str | None, typer.Option(help="The column's name, if the header does not show it.")] = None,
    encoding: EncodingOption = None,
    decimal: DecimalOption = None,
    sheet: SheetOption = None,
    project: ProjectOption = None,
    as_json: JsonOption = False,
) -> None:
    """Convert motion to intensity, or back. Values outside the validity range are flagged, never clipped."""
    if bool(values) == bool(table):
        raise AtlasError("give either values or --csv FILE", "For example: convert ID 120 250")
    atlas, scenario = gmice_atlas.load(project), common.parse_settings(settings)
    relations = _relations(atlas, relation_id, scenario, region)
    roman = bool(values) and all(value[:1] in "IVXivx" and value.lower() != "inf" for value in values or ())
    target = str(to or ("motion" if roman else "intensity"))
    if table:
        from gmice_atlas.observations.observed import ReadOptions
        from gmice_atlas.observations.one_column import read_column

        measure = relations[0].quantity if target == "intensity" else None
        read = read_column(table, column, measure, ReadOptions(unit, encoding, decimal, sheet))
        numbers, unit = read.values, read.unit
    else:
        numbers = _typed(values or [], target)
    marked = common.marks(atlas, (relation.id for relation in relations))
    converted = [_convert(relation, numbers, target, unit, scenario, marked) for relation in relations]
    if as_json:
        every = [row for own in converted for row in own]
        common.print_json(conversion_table.with_spreads(relations, converted, target) if region else every)
    elif table:
        from gmice_atlas.files.spreadsheet import csv_text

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
        conversion_table.print_conversions(relations, converted, target, marked)


def _relations(atlas: "Atlas", name: str, scenario: dict[str, str], region: list[str] | None) -> "list[Relation]":
    try:
        measure = str(atlas.measure(name))
    except AtlasError:
        if region:
            raise AtlasError(
                "--region chooses among the relations of a measure", "Give one like PGA, not an id."
            ) from None
        relations = [atlas[name]]
    else:
        candidates = [relation for relation in atlas.select(measure, region) if relation.kind != "combined"]
        relations = [relation for relation in candidates if not relation.lacks(scenario)]
        if region and not candidates:
            known = sorted({relation.region for relation in atlas.select(measure)} - {NOT_STATED})
            raise AtlasError(
                f"no {measure} relation is for {quoted(', '.join(region))}", f"There are: {'; '.join(known)}."
            )
        if not relations:
            raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
        if waiting := sorted({name for relation in candidates for name in relation.lacks(scenario)}):
            print(
                f"note: set {', '.join(waiting)} with --set to see {len(candidates) - len(relations)} more.",
                file=sys.stderr,
            )
    check_scenario(scenario, relations, name)
    return relations


def _typed(values: list[str], target: str) -> "Floats":
    import numpy as np

    from gmice_atlas.files.numbers import Printed
    from gmice_atlas.files.text import is_missing
    from gmice_atlas.relations.scales import parse_intensity

    if options := [value for value in values if value.startswith("--")]:
        raise AtlasError(f"unknown option {quoted(options[0])}", "See `gmice-atlas convert --help`.")
    parse = Printed if target == "intensity" else parse_intensity
    numbers = np.array([np.nan if is_missing(value) else parse(value) for value in values])
    if target == "intensity" and (numbers <= 0).any():
        raise AtlasError(f"a motion of {numbers[numbers <= 0][0]:g} has no intensity", "Give a peak value above zero.")
    return numbers


def _convert(
    relation: "Relation",
    numbers: "Floats",
    target: str,
    unit: str | None,
    scenario: dict[str, str],
    marked: set[str],
) -> list[dict[str, Any]]:
    from gmice_atlas.analysis.caveats import of_use
    from gmice_atlas.relations.parameters import describe

    values = relation.resolve(scenario, strict=False)
    results, inside = relation.convert(numbers, target, unit, values)
    relation.warn_if_unverified()
    motions, degrees = (numbers, results) if target == "intensity" else (results, numbers)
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
        "differs": relation.id in marked,
        "settings": list(describe(relation.parameters, values).values()),
        "caveats": [caveat.text for caveat in of_use(relation, target)],
    }
    # Inside the scale but with no stated range, nobody knows whether the value is in range.
    known = True if relation.validity.stated else None
    return [
        {"id": relation.id, "motion": motion, "intensity": degree, "in_range": known if within else False} | shared
        for motion, degree, within in zip(motions.tolist(), degrees.tolist(), inside.tolist(), strict=True)
    ]


def _flag(row: dict[str, Any]) -> str:
    return {True: "yes", False: "no", None: "not stated"}[row["in_range"]]


def _heading(relation: "Relation", target: str, unit: str | None) -> str:
    heading = (
        f"intensity ({relation.scale})" if target == "intensity" else f"motion ({relation.quantity.unit_name(unit)})"
    )
    return heading + (", unverified" if relation.evidence == "unverified" else "")
