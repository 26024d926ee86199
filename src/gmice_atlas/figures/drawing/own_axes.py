"""Curves on a user's own matplotlib axes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.transforms import offset_copy

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.axes import coordinates, intensity_axis, motion_label, scaled, turned
from gmice_atlas.figures.chart import Mark
from gmice_atlas.figures.drawing.draw import MM_PER_INCH
from gmice_atlas.figures.drawing.marks import draw_mark, set_axis
from gmice_atlas.figures.overlays import curve_lines, means_points, sigma_areas
from gmice_atlas.figures.plot import PlotOptions, checked_styles
from gmice_atlas.relations.catalogue import Catalogue

# In inches: a figure with no room for a legend beside its axes.
_NARROW = 5.5


def plot_curves(
    catalogue: Catalogue, curves: Sequence[Curve], ax: Axes | None, options: PlotOptions, legend: bool
) -> Axes:
    """Draw on `ax`, or on a new figure if that is None, and return the axes."""
    measure, styles = curves[0].relation.quantity, checked_styles(catalogue, curves)
    if ax is None:
        inches = options.width / MM_PER_INCH
        ax = plt.subplots(
            figsize=(inches, inches * 0.56 if inches > _NARROW else 2.6 + 0.17 * len(curves)), layout="constrained"
        )[1]
    marks: list[Mark] = []
    for curve, style, name in zip(curves, styles.for_curves(curves), styles.names(curves), strict=True):
        # The user's own legend() call parses mathematics, so a dollar sign is escaped in the label itself.
        marks += curve_lines(curve, style, name.replace("$", r"\$"))
        marks += sigma_areas(curve, style) if options.sigma else []
        if options.means and curve.relation.means:
            points, _ = means_points(curve.relation, styles)
            marks.append(replace(points, style=replace(points.style, colour=style.colour)))
    of_intensity, of_motion = ("x", "y") if options.intensity_axis == "x" else ("y", "x")
    # Keep what the user has drawn in view.
    degrees = coordinates(marks, "x") + (list(getattr(ax.dataLim, f"interval{of_intensity}")) if ax.has_data() else [])
    for mark in marks:
        in_unit = scaled(mark, measure.factor(options.unit))
        draw_mark(ax, in_unit if of_intensity == "x" else turned(in_unit))
    axis = intensity_axis((curve.relation.scale for curve in curves), degrees)
    set_axis(ax, of_intensity, axis)
    ax.set(
        **{
            f"{of_motion}scale": "log",
            f"{of_intensity}label": axis.label,
            f"{of_motion}label": motion_label(measure, options.unit),
        }
    )
    if legend:
        _add_legend(ax)
    return ax


def _add_legend(ax: Axes) -> None:
    """Beside the axes if there is room. In a narrow figure it goes below them, or on them if nothing makes room."""
    figure = ax.get_figure(root=True)
    assert figure
    look: dict[str, Any] = {"frameon": False, "handlelength": 2.8, "fontsize": "small"}
    if ax.bbox.width / figure.dpi > 0.75 * _NARROW:
        ax.legend(loc="upper left", bbox_to_anchor=(1.02, 1), **look)
    elif figure.get_layout_engine():
        below = offset_copy(ax.transAxes, figure, y=-0.5)
        ax.legend(
            loc="upper left", bbox_to_anchor=(0, 0), bbox_transform=below, borderaxespad=0, **look | {"fontsize": 7}
        )
    else:
        ax.legend(loc="best", **look | {"fontsize": 7})
