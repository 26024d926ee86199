"""`hazard`."""

import math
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
from gmice_atlas.analysis.hazard.intensity_hazard import IntensityHazard
from gmice_atlas.atlas import Atlas
from gmice_atlas.cli import common
from gmice_atlas.figures.hazard_chart import hazard_chart
from gmice_atlas.figures.plot import checked_styles, checked_width, save_chart
from gmice_atlas.files.text import with_mark
from gmice_atlas.files.writing import check_outputs
from gmice_atlas.observations.modelled.hazard_curves import hazard_curves
from gmice_atlas.observations.modelled.hazard_table import read_hazard_table
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.scales import parse_window, threshold_words
from gmice_atlas.wording import say

# A table of more sites is of no use to a reader.
_MOST_PRINTED = 200


def hazard(
    file: Annotated[Path, typer.Argument(help="OpenQuake's hazard curves, or two columns: motion and probability.")],
    relation_ids: Annotated[list[str], typer.Option("--relation", metavar="ID", help="Repeatable.")],
    more_ids: Annotated[list[str] | None, typer.Argument(metavar="[ID...]", help="Further relations.")] = None,
    sigma: common.SigmaOption = None,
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
    decimal: common.DecimalOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas = Atlas.of(project)
    check_outputs([plot], [file, *atlas.project.files])
    relations = [atlas[name] for name in dict.fromkeys([*relation_ids, *(more_ids or ())])]
    known = Conditions.of_conversion(common.parse_settings(settings), component)
    curves = curves_of(relations, known, parse_window(window))
    styles = checked_styles(atlas, curves)
    read = hazard_curves(read_hazard_table(file, decimal), relations[0].quantity, unit, years)
    degrees = re.findall(r"[^,;\s]+", ",".join(intensity)) if intensity else None
    study = HazardStudy(read if row is None else read.one(row), curves, sigma, degrees)
    notes = study.notes()
    if plot:
        lon, lat = (study.hazard.sites[name][0] for name in ("lon", "lat"))
        title = "" if math.isnan(lon + lat) else say("hazard.site", lon=lon, lat=lat)
        save_chart(hazard_chart(study, styles, checked_width(width), title), plot)
        notes.append(say("hazard.drawn_first" if len(study.hazard.rates) > 1 else "hazard.drawn", file=plot))
    if as_json:
        sys.stdout.writelines(json_parts(study))
    else:
        _print_table(study, set(styles.marked))
    common.print_notes(notes)
    for warning in study.warnings():
        warnings.warn(warning, stacklevel=1)
    atlas.warn_of_using(curve.relation for curve in study.curves)


def _print_table(study: HazardStudy, marked: set[str]) -> None:
    count = len(study.hazard.rates)
    sites = study.hazard.sites if count > 1 else {}

    def cell(result: IntensityHazard, site: int, index: int) -> str:
        poe, outside = result.poe[site, index], result.outside[site, index]
        share = "" if math.isnan(outside) else f" ({outside:.0%})"
        return "–" if math.isnan(poe) else f"{poe:#.3g}{share}{'?' if result.doubt[site, index] else ''}"

    rows = [
        [
            *(own[site] for own in sites.values()),
            with_mark(result.curve.relation.id, marked),
            result.sigma_words,
            *(cell(result, site, index) for index in range(len(study.degrees))),
        ]
        for site in range(min(count, _MOST_PRINTED))
        for result in study.results
    ]
    print(say("hazard.table_head", span=study.span))
    common.print_table(
        [*sites, "relation", "sigma", *(threshold_words(degree, study.scale.family) for degree in study.degrees)], rows
    )
    if any(result.doubt[:_MOST_PRINTED].any() for result in study.results):
        print(say("hazard.table_doubt"))
    if count > _MOST_PRINTED:
        print(say("hazard.more_sites", shown=_MOST_PRINTED, count=count))
    common.print_legend((curve.relation.id for curve in study.curves), marked)
