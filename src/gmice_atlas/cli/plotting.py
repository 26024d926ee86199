"""`plot`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.cli import common
from gmice_atlas.figures.plot import PlotOptions
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.scales import parse_window
from gmice_atlas.tasks.run_plot import run_plot
from gmice_atlas.tasks.usage_warnings import warn_of_using


def plot(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Relations of one measure.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="Ends in .svg, .pdf or .png.")],
    table: Annotated[
        Path | None, typer.Option(metavar="OUT.tex", help="Also write the relations as a table, and OUT.bib.")
    ] = None,
    width: common.WidthOption = defaults.FIGURE_WIDTH,
    intensity_axis: common.IntensityAxisOption = "x",
    unit: common.UnitOption = None,
    sigma: Annotated[bool, typer.Option("--sigma", help="Shade ± one published sigma.")] = False,
    means: Annotated[bool, typer.Option("--means", help="Draw the printed means.")] = False,
    settings: common.SetOption = None,
    window: common.WindowOption = defaults.WINDOW,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue, options = Catalogue.of(project), PlotOptions(unit, sigma, width, intensity_axis, means)
    relations = [catalogue[name] for name in dict.fromkeys(ids)]
    curves = curves_of(relations, common.parse_settings(settings), parse_window(window))
    written = run_plot(catalogue, curves, options, out, table)
    warn_of_using(catalogue, relations)
    common.print_notes(notes := caveats.of_figure(curves))
    if as_json:
        tables = {"table": str(table), "references": str(table.with_suffix(".bib"))} if table else {}
        common.print_json({"file": str(out), "relations": [curve.key for curve in curves], "caveats": notes} | tables)
    else:
        print(*(f"Wrote {path}" for path in written), sep="\n")
