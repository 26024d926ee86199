"""Figures outside the site: on a user's own axes, or in one file."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.axes import Axes

from gmice_atlas.analysis.audit import marked_relations
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.chart import Chart, Mark, coordinates, intensity_axis
from gmice_atlas.figures.draw import draw_mark, set_axis
from gmice_atlas.figures.export import FORMATS, export
from gmice_atlas.figures.overlays import curve_lines, sigma_areas
from gmice_atlas.figures.styles import Styles
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.measures import pretty_unit


def plot_curves(
    catalogue: Catalogue,
    curves: Sequence[Curve],
    ax: Axes | None,
    unit: str | None,
    sigma: bool,
    legend: bool,
) -> Axes:
    if len({curve.relation.family for curve in curves}) > 1:
        raise AtlasError("these relations are on scales whose degrees do not correspond", "Plot each scale apart.")
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.subplots(figsize=(8, 4.5), layout="constrained")[1]
    measure = curves[0].relation.quantity
    factor = measure.factor(unit)
    styles = Styles(catalogue, marked_relations(catalogue, {curve.relation.source for curve in curves}))
    marks: list[Mark] = []
    for place, (curve, style, name) in enumerate(
        zip(curves, styles.for_curves(curves), styles.names(curves), strict=True)
    ):
        # The user's own legend() call parses mathematics, so a dollar sign is escaped in the label itself.
        marks += curve_lines(curve, style, name.replace("$", r"\$"), place, unit=factor)
        marks += sigma_areas(curve, style, factor) if sigma else []
    # Keep what the user has drawn in view.
    degrees = coordinates(marks, "x") + (list(ax.dataLim.intervalx) if ax.has_data() else [])
    for mark in marks:
        draw_mark(ax, mark)
    axis = intensity_axis((curve.relation.scale for curve in curves), degrees)
    set_axis(ax, "x", axis)
    ax.set(yscale="log", xlabel=axis.label, ylabel=f"{measure} ({pretty_unit(measure.unit_name(unit))})")
    if legend:
        ax.legend(loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False, handlelength=3.4, fontsize="small")
    return ax


def save_chart(chart: Chart, path: Path) -> None:
    if (suffix := path.suffix.lower().lstrip(".")) not in FORMATS:
        raise AtlasError("a figure is written as .svg, .png or .pdf", "End the name in one of those.", path)
    content = export(chart, [suffix])[suffix]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
