"""Figures outside the site: on a user's own axes, or in one file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.transforms import offset_copy

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import PanelEntry
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.audit import marked_relations
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.figures.chart import Chart, Mark, coordinates, intensity_axis
from gmice_atlas.figures.drawing.draw import MM_PER_INCH
from gmice_atlas.figures.drawing.export import FORMATS, export
from gmice_atlas.figures.drawing.marks import draw_mark, set_axis
from gmice_atlas.figures.overlays import curve_lines, overlay_chart, sigma_areas
from gmice_atlas.figures.presentation import motion_label, turned
from gmice_atlas.figures.styles import Styles
from gmice_atlas.relations.catalogue import Catalogue

# In inches: a figure with no room for a legend beside its axes.
_NARROW = 5.5


@dataclass(frozen=True)
class PlotOptions:
    unit: str | None
    sigma: bool
    width: float
    intensity_axis: str

    def __post_init__(self) -> None:
        if self.intensity_axis not in ("x", "y"):
            raise AtlasError(f"the intensity axis cannot be {quoted(self.intensity_axis)}", "Give x or y.")
        if not defaults.NARROWEST_FIGURE <= self.width <= defaults.WIDEST_FIGURE:
            mend = f"Give {defaults.NARROWEST_FIGURE:g} to {defaults.WIDEST_FIGURE:g} millimetres."
            raise AtlasError(f"a figure cannot be {self.width:g} mm wide", mend)


def plot_curves(
    catalogue: Catalogue, curves: Sequence[Curve], ax: Axes | None, options: PlotOptions, legend: bool
) -> Axes:
    _require_one_family(curves)
    if ax is None:
        import matplotlib.pyplot as plt

        inches = options.width / MM_PER_INCH
        ax = plt.subplots(
            figsize=(inches, inches * 0.56 if inches > _NARROW else 2.6 + 0.17 * len(curves)), layout="constrained"
        )[1]
    measure = curves[0].relation.quantity
    factor, styles = measure.factor(options.unit), _styles(catalogue, curves)
    marks: list[Mark] = []
    for curve, style, name in zip(curves, styles.for_curves(curves), styles.names(curves), strict=True):
        # The user's own legend() call parses mathematics, so a dollar sign is escaped in the label itself.
        marks += curve_lines(curve, style, name.replace("$", r"\$"), factor)
        marks += sigma_areas(curve, style, factor) if options.sigma else []
    own, other = ("x", "y") if options.intensity_axis == "x" else ("y", "x")
    # Keep what the user has drawn in view.
    degrees = coordinates(marks, "x") + (list(getattr(ax.dataLim, f"interval{own}")) if ax.has_data() else [])
    for mark in marks:
        draw_mark(ax, mark if own == "x" else turned(mark))
    axis = intensity_axis((curve.relation.scale for curve in curves), degrees)
    set_axis(ax, own, axis)
    ax.set(**{f"{other}scale": "log", f"{own}label": axis.label, f"{other}label": motion_label(measure, options.unit)})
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


def curves_chart(catalogue: Catalogue, curves: Sequence[Curve], options: PlotOptions, means: bool) -> Chart:
    """The overlay of a comparison's page, for these curves."""
    _require_one_family(curves)
    if empty := [curve.relation.id for curve in curves if not curve.stretches()]:
        raise AtlasError(f"{empty[0]} has no rising curve in its range", "Leave it out, or change the settings.")
    with_sigma = [curve.key for curve in curves if options.sigma and curve.relation.sigma]
    entry = PanelEntry.model_validate(
        {"unit": options.unit, "intensity_axis": options.intensity_axis, "sigma": with_sigma}
    )
    with_means = [curve.relation for curve in curves if means and curve.relation.means]
    selection = Selection(entry, curves[0].relation.quantity, list(curves), means=with_means)
    return replace(overlay_chart([selection], _styles(catalogue, curves)), width=options.width)


def _styles(catalogue: Catalogue, curves: Sequence[Curve]) -> Styles:
    return Styles(catalogue, marked_relations(catalogue, {curve.relation.source for curve in curves}))


def _require_one_family(curves: Sequence[Curve]) -> None:
    if len({curve.relation.family for curve in curves}) > 1:
        raise AtlasError("these relations are on scales whose degrees do not correspond", "Plot each scale apart.")


def save_chart(chart: Chart, path: Path) -> None:
    if (suffix := path.suffix.lower().lstrip(".")) not in FORMATS:
        raise AtlasError("a figure is written as .svg, .png or .pdf", "End the name in one of those.", path)
    content = export(chart, [suffix])[suffix]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
