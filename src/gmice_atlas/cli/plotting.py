"""`plot`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.atlas import Atlas
from gmice_atlas.cli import common
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.plot import PlotOptions, checked_styles, curves_chart, save_chart
from gmice_atlas.files.seals import refuse_if_edited, sealed
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.pages.cited_table import cited_table
from gmice_atlas.relations.scales import parse_window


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
    atlas, options = Atlas.of(project), PlotOptions(unit, sigma, width, intensity_axis)
    relations = [atlas[name] for name in dict.fromkeys(ids)]
    curves = curves_of(relations, common.parse_settings(settings), parse_window(window))
    styles = checked_styles(atlas, curves)
    chart = curves_chart(curves, styles, options, means)
    texts = _table_files(table, *cited_table(atlas, relations, styles)) if table else {}
    check_outputs([out, *texts], atlas.project.files)
    save_chart(chart, out)
    for path, text in texts.items():
        write_file(path, text)
    atlas.warn_of_using(relations)
    common.print_notes(notes := caveats.of_figure(curves))
    if as_json:
        tables = {"table": str(table), "references": str(table.with_suffix(".bib"))} if table else {}
        common.print_json({"file": str(out), "relations": [curve.key for curve in curves], "caveats": notes} | tables)
    else:
        print(*(f"Wrote {path}" for path in (out, *texts)), sep="\n")


def _table_files(table: Path, tex: str, bibtex: str) -> dict[Path, bytes]:
    if table.suffix != ".tex":
        raise AtlasError("is not a .tex file", "Choose another name for --table.", table)
    references, content = table.with_suffix(".bib"), sealed(bibtex.encode(), "bib")
    refuse_if_edited(references, "Move it, or choose another name for --table.", content)
    return {table: tex.encode(), references: content}
