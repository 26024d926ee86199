"""`plot`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.atlas import load
from gmice_atlas.cli import common
from gmice_atlas.figures.plot import PlotOptions, curves_chart, save_chart
from gmice_atlas.relations.scales import parse_window


def plot(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Relations of one measure.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="Ends in .svg, .pdf or .png.")],
    width: Annotated[float, typer.Option(metavar="MM", help="A journal's column is about 84.")] = defaults.FIGURE_WIDTH,
    intensity_axis: Annotated[str, typer.Option(metavar="x|y", help="The axis that shows intensity.")] = "x",
    unit: common.UnitOption = None,
    sigma: Annotated[bool, typer.Option("--sigma", help="Shade ± one published sigma.")] = False,
    means: Annotated[bool, typer.Option("--means", help="Draw the printed means.")] = False,
    settings: common.SetOption = None,
    window: common.WindowOption = defaults.WINDOW,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas, options = load(project), PlotOptions(unit, sigma, width, intensity_axis)
    relations = [atlas[name] for name in dict.fromkeys(ids)]
    curves = curves_of(relations, common.parse_settings(settings), parse_window(window))
    save_chart(curves_chart(atlas, curves, options, means), out)
    for relation in relations:
        relation.warn_if_unverified()
    if as_json:
        common.print_json({"file": str(out), "relations": [curve.key for curve in curves]})
    else:
        print(f"Wrote {out}")
