"""Draws lines, points, areas, contours and axes on matplotlib axes."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from gmice_atlas.figures.chart import Area, Axis, Contours, Key, Line, Mark, Points, Style

_MOST_VECTOR_POINTS = 3000


def line_options(style: Style) -> dict[str, Any]:
    """matplotlib's keywords for a line or its markers."""
    return {
        "color": style.colour,
        "linestyle": (0, style.dashes) if style.dashes else "-",
        "linewidth": style.width,
        "alpha": style.alpha,
        "marker": style.marker or "None",
        "markersize": style.size,
        "markeredgewidth": 0.8,
        "fillstyle": "full" if style.fill == "none" else style.fill,
        "markerfacecolor": "white" if style.fill == "none" else style.colour,
        "markerfacecoloralt": "white",
        "zorder": style.layer,
    }


def _area_options(style: Style) -> dict[str, Any]:
    if style.hatch:
        return {
            "facecolor": "none",
            "edgecolor": style.colour,
            "hatch": style.hatch,
            "linewidth": 0.5,
            "alpha": 0.9,
        }
    return {"facecolor": style.colour, "alpha": style.alpha, "linewidth": 0}


def draw_mark(ax: Axes, mark: Mark) -> None:
    match mark:
        case Line():
            ax.plot(mark.x, mark.y, label=mark.name, **line_options(mark.style))
        case Area():
            ax.fill(mark.x, mark.y, zorder=1, **_area_options(mark.style))
        case Points():
            _draw_points(ax, mark)
        case Contours():
            _draw_contours(ax, mark)


def _draw_points(ax: Axes, points: Points) -> None:
    style = points.style
    if points.low:
        across = points.x if points.along == "y" else points.y
        bars = [[(at, low), (at, high)] for at, low, high in zip(across, points.low, points.high, strict=True)]
        if points.along == "x":
            bars = [[(x, y) for y, x in bar] for bar in bars]
        ax.add_collection(LineCollection(bars, colors=style.colour, linewidths=0.7, zorder=style.layer - 0.1))
    if points.sizes:
        face = "none" if style.fill == "none" else style.colour
        options: dict[str, Any] = {
            "marker": style.marker,
            "facecolors": face,
            "edgecolors": style.colour,
            "linewidths": 0.6,
        }
        ax.scatter(points.x, points.y, np.square(points.sizes), alpha=style.alpha, zorder=style.layer, **options)
    else:
        options = line_options(style) | {
            "linestyle": "None",
            "rasterized": len(points.x) > _MOST_VECTOR_POINTS,
        }
        ax.plot(points.x, points.y, **options)


def _draw_contours(ax: Axes, contours: Contours) -> None:
    if not contours.levels:
        return
    levels, labels, valid = zip(*contours.levels, strict=True)
    colours = ["black" if inside else "#999999" for inside in valid]
    dashes = ["solid" if inside else "dashed" for inside in valid]
    ax.contour(contours.x, contours.y, contours.z, levels, colors=colours, linestyles=dashes, linewidths=0.8)
    # Each label goes where its line meets one diagonal, north-east or south-west in turn.
    along = np.diagonal(np.array(contours.z))[len(contours.x) // 2 :]
    reach = contours.x[len(contours.x) // 2 :]
    for turn, (level, label, colour) in enumerate(zip(levels, labels, colours, strict=True)):
        if len(beyond := np.flatnonzero(along < level)) and beyond[0]:
            step = beyond[0]
            place = float(np.interp(level, along[[step, step - 1]], [reach[step], reach[step - 1]])) * (-1) ** turn
            if 0.04 < abs(place) / reach[-1] < 0.93:
                backing = {"facecolor": "white", "linewidth": 0, "pad": 0.6}
                ax.text(
                    place,
                    place,
                    label,
                    color=colour,
                    fontsize=7,
                    ha="center",
                    va="center",
                    bbox=backing,
                    zorder=6,
                )


def set_axis(ax: Axes, name: str, axis: Axis) -> None:
    """Give the "x" or "y" axis its scale, ticks and limits, but not its label."""
    drawn_axis = ax.xaxis if name == "x" else ax.yaxis
    if axis.log:
        ax.set(**{f"{name}scale": "log"})
        drawn_axis.set_ticks([], minor=True)
    if axis.ticks is not None:
        drawn_axis.set_ticks([tick for tick, _ in axis.ticks], [label for _, label in axis.ticks])
    ax.set(**{f"{name}lim": (axis.low, axis.high)})


def legend_handle(key: Key) -> Any:
    """What stands before a key's label: the sample of an area, or a tuple of those of its lines or markers."""
    if key.kind == "area":
        return Patch(**_area_options(key.style))
    options = line_options(key.style)
    if key.kind == "points":
        options["linestyle"] = "None"
    return Line2D([], [], **options), *(Line2D([], [], **line_options(style)) for style in key.further)
