"""Draws a chart with matplotlib. Sizes are in inches, and legends sit below the axes, never on them."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from gmice_atlas.figures.chart import Area, Axis, Chart, Contours, Key, Line, Mark, Panel, Points, Style

# Two columns of a journal page, 178 mm.
WIDTH = 7.0
RC: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana"],
    "font.size": 8.5,
    "axes.linewidth": 0.7,
    "axes.titlesize": 8.5,
    "axes.formatter.useoffset": False,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "hatch.linewidth": 0.4,
    "legend.fontsize": 7.5,
    "svg.fonttype": "none",
    "svg.hashsalt": "gmice-atlas",
    "text.parse_math": False,
}
_LEGEND_LINE, _LEGEND_CHARACTER, _LEGEND_HANDLE = 0.155, 0.06, 0.55
_MOST_VECTOR_POINTS = 3000


def _line_options(style: Style) -> dict[str, Any]:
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
            "alpha": 0.6,
        }
    return {"facecolor": style.colour, "alpha": style.alpha, "linewidth": 0}


def draw_mark(ax: Axes, mark: Mark) -> None:
    match mark:
        case Line():
            ax.plot(mark.x, mark.y, markevery=mark.marked, label=mark.name, **_line_options(mark.style))
        case Area():
            ax.fill(mark.x, mark.y, zorder=1, **_area_options(mark.style))
        case Points():
            _draw_points(ax, mark)
        case Contours():
            _draw_contours(ax, mark)


def _draw_points(ax: Axes, points: Points) -> None:
    style = points.style
    if points.low:
        bars = [[(x, low), (x, high)] for x, low, high in zip(points.x, points.low, points.high, strict=True)]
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
        options = _line_options(style) | {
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
    own = ax.xaxis if name == "x" else ax.yaxis
    if axis.log:
        ax.set(**{f"{name}scale": "log"})
        own.set_ticks([], minor=True)
    if axis.ticks is not None:
        own.set_ticks([tick for tick, _ in axis.ticks], [label for _, label in axis.ticks])
    ax.set(**{f"{name}lim": (axis.low, axis.high)})


def legend_handle(key: Key) -> Artist:
    if key.kind == "area":
        return Patch(**_area_options(key.style))
    options = _line_options(key.style)
    if key.kind == "points":
        options["linestyle"] = "None"
    return Line2D([], [], **options)


def wrapped(text: str, characters: float, lines: int = 3) -> str:
    return textwrap.fill(text, max(12, int(characters)), max_lines=lines, placeholder="…")


class _Legend:
    def __init__(self, keys: Sequence[Key], width: float) -> None:
        self.keys = keys
        longest = max((len(key.label) for key in keys), default=0)
        fitting = int(width / (min(longest, 46) * _LEGEND_CHARACTER + _LEGEND_HANDLE))
        self.columns = max(1, min(fitting, len(keys), 4)) if len(keys) > 3 or longest < 46 else 1
        characters = (width / self.columns - _LEGEND_HANDLE) / _LEGEND_CHARACTER
        self.labels = [wrapped(key.label, characters) for key in keys]
        lines = np.array([1 + 0.85 * label.count("\n") for label in self.labels])
        tallest = max(part.sum() for part in np.array_split(lines, self.columns))
        self.height = float(tallest) * _LEGEND_LINE + 0.08 if keys else 0.0

    def draw(self, figure: Figure, left: float, top: float) -> None:
        if self.keys:
            figure.legend(
                [legend_handle(key) for key in self.keys],
                self.labels,
                loc="upper left",
                bbox_to_anchor=(left, top),
                bbox_transform=figure.dpi_scale_trans,
                ncols=self.columns,
                frameon=False,
                handlelength=3.4,
                columnspacing=1.0,
                labelspacing=0.42,
                borderaxespad=0,
                borderpad=0,
            )


def _draw_panel(ax: Axes, panel: Panel, title: str, labelled: tuple[bool, bool], shared: bool) -> None:
    for name, axis, shown in zip("xy", (panel.x, panel.y), labelled, strict=True):
        # Ticks are the slowest thing to draw, so inner small multiples get only the grid.
        set_axis(ax, name, axis)
        ticks = [
            tick
            for tick in getattr(ax, f"get_{name}ticks")()
            if min(axis.low, axis.high) <= tick <= max(axis.low, axis.high)
        ]
        if name == "x":
            grid = [[(tick, panel.y.low), (tick, panel.y.high)] for tick in ticks]
        else:
            grid = [[(panel.x.low, tick), (panel.x.high, tick)] for tick in ticks]
        ax.add_collection(LineCollection(grid, colors="#e3e3e3", linewidths=0.5, zorder=0.5), autolim=False)
        getattr(ax, f"{name}axis").set_visible(shown)
    if not shared:
        ax.set(xlabel=panel.x.label, ylabel=panel.y.label)
    if title:
        ax.set_title(title, loc="left", y=1, pad=4, fontsize=7.5 if shared else 8.5)
    for mark in panel.marks:
        draw_mark(ax, mark)


def draw_chart(chart: Chart) -> Figure:
    columns, shared = min(chart.columns, len(chart.panels)), chart.shared
    rows = [chart.panels[start : start + columns] for start in range(0, len(chart.panels), columns)]
    left, gap = chart.row_labels or 0.68, 0.12 if shared else 0.25 if chart.row_labels else 0.72
    width = (WIDTH - left - 0.12 - gap * (columns - 1)) / columns
    height = width * chart.aspect
    titles = [[wrapped(panel.title, width / (0.062 if shared else 0.07)) for panel in row] for row in rows]
    legends = [[_Legend(panel.legend, width + 0.55) for panel in row] for row in rows]
    above = [0.1 + 0.135 * max(len(title.splitlines()) for title in row) for row in titles]
    below = [0.0 if shared else 0.5 + max(legend.height for legend in row) for row in legends]
    if shared:
        below[-1] = 0.5
    footer = _Legend(chart.legend, WIDTH - 0.25)
    total = sum(above) + sum(below) + height * len(rows) + footer.height
    figure = Figure(figsize=(WIDTH, math.ceil(total * 20) / 20))
    top = total = figure.get_figheight()
    for r, row in enumerate(rows):
        top -= above[r] + height
        for c, panel in enumerate(row):
            x = left + c * (width + gap)
            ax = figure.add_axes((x / WIDTH, top / total, width / WIDTH, height / total))
            lowest = (r + 1) * columns + c >= len(chart.panels)
            _draw_panel(
                ax,
                panel,
                titles[r][c],
                (lowest or not shared, c == 0 or not (shared or chart.row_labels)),
                shared,
            )
            legends[r][c].draw(figure, x - 0.5, top - 0.52)
        top -= below[r]
    if shared:
        first, inches = chart.panels[0], figure.dpi_scale_trans
        figure.text((left + WIDTH) / 2, top + 0.12, first.x.label, ha="center", transform=inches)
        figure.text(0.1, (total + top + 0.4) / 2, first.y.label, va="center", rotation=90, transform=inches)
    footer.draw(figure, 0.18, top - 0.02)
    return figure
