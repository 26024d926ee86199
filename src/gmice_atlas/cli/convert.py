"""`convert`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.cli.conversion_table import print_side_by_side
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.tasks.converting.run_convert import ConversionRequest, ConversionRun
from gmice_atlas.tasks.usage_warnings import warn_of_using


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
    if options := [value for value in values or () if value.startswith("--")]:
        raise AtlasError(f"unknown option {quoted(options[0])}", "See `gmice-atlas convert --help`.")
    catalogue = Catalogue.of(project)
    known = Conditions.of_conversion(common.parse_settings(settings), component, region or [])
    reading = ReadOptions(unit, encoding, decimal, sheet, columns=column or (), absolute=absolute)
    request = ConversionRequest(relation_id, to.value if to else None, known, exceed, sigma)
    run = ConversionRun(catalogue, request, table or values or [], reading)
    common.print_notes(run.notes)
    warn_of_using(catalogue, run.relations)
    if as_json:
        common.print_json(run.rows())
    elif table:
        common.print_notes(run.doubts())
        print(run.csv(), end="")
    else:
        print_side_by_side(run.side_by_side()[0], run.places)
