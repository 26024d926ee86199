"""`plot`: a figure in a file, and the cited table of its relations."""

from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.plot import PlotOptions, checked_styles, curves_chart, save_chart
from gmice_atlas.files.seals import refuse_if_edited, sealed
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.pages.cited_table import manuscript_files
from gmice_atlas.relations.catalogue import Catalogue


def run_plot(
    catalogue: Catalogue, curves: Sequence[Curve], options: PlotOptions, out: Path, table: Path | None
) -> list[Path]:
    """Returns the files that it wrote: the figure, and any table with its .bib."""
    styles = checked_styles(catalogue, curves)
    chart = curves_chart(curves, styles, options)
    texts = (
        _table_files(table, *manuscript_files(catalogue, [curve.relation for curve in curves], styles)) if table else {}
    )
    check_outputs([out, *texts], catalogue.project.files)
    save_chart(chart, out)
    for path, text in texts.items():
        write_file(path, text)
    return [out, *texts]


def _table_files(table: Path, tex: str, bibtex: str) -> dict[Path, bytes]:
    if table.suffix != ".tex":
        raise AtlasError("is not a .tex file", "Choose another name for --table.", table)
    references, content = table.with_suffix(".bib"), sealed(bibtex.encode(), "bib")
    refuse_if_edited(references, "Move it, or choose another name for --table.", content)
    return {table: tex.encode(), references: content}
