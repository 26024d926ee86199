"""`hazard`."""

import re
import sys
import warnings
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.analysis.hazard.hazard_json import json_parts
from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.analysis.hazard.logic_tree import branches_of
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.errors import AtlasError, two_readings
from gmice_atlas.files.numbers import THOUSANDS, Printed, above_zero, typed_number
from gmice_atlas.files.text import with_mark
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.pages.hazard_rows import hazard_cells, spread_cells
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.scales import parse_window, threshold_words
from gmice_atlas.tasks.run_hazard import run_hazard
from gmice_atlas.tasks.usage_warnings import warn_of_using
from gmice_atlas.wording import say

# A table of more sites is of no use to a reader.
_MOST_PRINTED = 200
# In place of an id.
_ALL = ""


def hazard(
    file: Annotated[Path, typer.Argument(help="Hazard curves: a table of any usual shape, or OpenQuake's XML.")],
    more_ids: Annotated[list[str] | None, typer.Argument(metavar="[ID...]", help="Further relations.")] = None,
    relation_ids: Annotated[
        list[str] | None, typer.Option("--relation", metavar="ID", help="Default: those with a weight. Repeatable.")
    ] = None,
    weight: Annotated[
        list[str] | None, typer.Option(metavar="ID=W", help="One for each relation, like 0.4 or 1/3. They sum to 1.")
    ] = None,
    sigma: Annotated[
        list[str] | None,
        typer.Option(metavar="[ID=]S", help="The scatter in degrees; 0 for none. Default: published, else assumed."),
    ] = None,
    return_period: Annotated[
        list[str] | None, typer.Option(metavar="475,2475", help="Give the intensity at these years.")
    ] = None,
    intensity: Annotated[
        list[str] | None, typer.Option(metavar="VI,VII", help="Classes, or numbers like 6.5. Default: V to IX.")
    ] = None,
    component: common.ComponentOption = None,
    unit: Annotated[str | None, typer.Option(help="Unit of the levels, if the file does not settle it.")] = None,
    years: Annotated[float | None, typer.Option(help="The investigation time, if the file does not state it.")] = None,
    row: Annotated[int | None, typer.Option(help="Only the site in this row, counted from 1.")] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Overlay the relations: .svg, .pdf or .png.")
    ] = None,
    width: common.WidthOption = defaults.FIGURE_WIDTH,
    settings: common.SetOption = None,
    window: common.WindowOption = defaults.WINDOW,
    column: Annotated[
        list[str] | None, typer.Option(metavar="WHAT=NAME", help="Like motion=Level or probability=Value. Repeatable.")
    ] = None,
    encoding: common.EncodingOption = None,
    decimal: common.DecimalOption = None,
    sheet: common.SheetOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue = Catalogue.of(project)
    weights, sigmas = _by_id("--weight", weight or []), _by_id("--sigma", sigma or [])
    if _ALL in weights:
        raise AtlasError("--weight needs a relation's id", "Write it like --weight ID=0.5.")
    if not (ids := distinct([*(relation_ids or ()), *(more_ids or ())] or weights)):
        raise AtlasError("no relations were given", "Name some with --relation.")
    relations = [catalogue[name] for name in ids]
    known = Conditions.of_conversion(common.parse_settings(settings), component)
    curves = curves_of(relations, known, parse_window(window))
    branches = branches_of(curves, sigmas.pop(_ALL, None), sigmas, weights)
    options = ReadOptions(unit, encoding, decimal, sheet, columns=column or ())
    degrees, periods = _listed(intensity) if intensity else None, _periods(return_period or [])
    study = run_hazard(
        catalogue,
        file,
        options,
        branches,
        years=years,
        row=row,
        degrees=degrees,
        periods=periods,
        plot=plot,
        width=width,
    )
    notes = study.notes()
    if plot:
        notes.append(say("hazard.drawn_first" if len(study.hazard.rates) > 1 else "hazard.drawn", file=plot))
    if as_json:
        sys.stdout.writelines(json_parts(study))
    else:
        _print_table(study, marked_relations(catalogue, ids))
    common.print_notes(notes)
    for warning in study.warnings():
        warnings.warn(warning, stacklevel=1)
    warn_of_using(catalogue, (curve.relation for curve in study.curves))


def _listed(options: list[str]) -> list[str]:
    return re.findall(r"[^,;\s]+", ",".join(options))


def _periods(options: list[str]) -> list[float]:
    for text in options:
        # 2,475 may be one period or two, whereas 95,475 is two.
        if THOUSANDS.fullmatch(text) and len(text) == len("2,475"):
            raise two_readings(text, text.replace(",", ""), text.replace(",", ";"))
    return [Printed(each) for each in _listed(options)]


def _by_id(option: str, items: list[str]) -> dict[str, float]:
    """From ID=0.4 or ID=1/3. A number alone is under `_ALL`."""
    numbers: dict[str, float] = {}
    for item in items:
        name, _, text = item.rpartition("=")
        top, slash, bottom = text.partition("/")
        number = float(typed_number(top)) / (above_zero(typed_number(bottom)) if slash else 1)
        if numbers.setdefault(name.strip(), number) != number:
            raise AtlasError(f"{option} gives {name or 'all relations'} two values", "Keep one.")
    return numbers


def _print_table(study: HazardStudy, marked: set[str]) -> None:
    count = len(study.hazard.rates)
    sites = study.hazard.sites if count > 1 else {}
    rows = []
    for site in range(min(count, _MOST_PRINTED)):
        place = [by_site[site] for by_site in sites.values()]
        rows += [[*place, with_mark(key, marked), *hazard_cells(study, key, site)] for key in study.results]
        rows += [[*place, say("hazard.spread").lower(), *cells] for cells in spread_cells(study, site)]
    print(say("hazard.table_head", span=study.span) if study.degrees else say("hazard.periods_head"))
    columns = [threshold_words(degree, study.scale.family) for degree in study.degrees]
    columns += [f"I at {period:g} years" for period in study.periods]
    common.print_table([*sites, "relation", *["weight"] * bool(study.weights), "sigma", *columns], rows)
    if any(result.doubt[:_MOST_PRINTED].any() for result in study.results.values()):
        print(say("hazard.table_doubt"))
    if count > _MOST_PRINTED:
        print(say("hazard.more_sites", shown=_MOST_PRINTED, count=count))
    common.print_legend((curve.relation.id for curve in study.curves), marked)
