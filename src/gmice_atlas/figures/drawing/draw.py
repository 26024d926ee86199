"""Draws a chart with matplotlib. Sizes are in inches. Lines are named at their ends, and other keys sit below."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any
from unicodedata import east_asian_width

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend_handler import HandlerTuple

from gmice_atlas.figures.chart import Axis, Chart, Key, Line, Panel
from gmice_atlas.figures.drawing.end_labels import EndLabels
from gmice_atlas.figures.drawing.marks import draw_mark, legend_handle, set_axis

MM_PER_INCH = 25.4
RC: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana"],
    "font.size": 8.5,
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 8.5,
    # Tick labels are written in full, since there is no room for an offset or a factor beside them.
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-400, 400),
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "hatch.linewidth": 0.4,
    "legend.fontsize": 7.5,
    "svg.fonttype": "none",
    "svg.hashsalt": "gmice-atlas",
    "text.parse_math": False,
}
_LEGEND_LINE, _LEGEND_CHARACTER, _LEGEND_HANDLE = 0.155, 0.058, 0.5


def length(text: str) -> int:
    """In Latin letters. A Chinese, Japanese or Korean character is as wide as two."""
    return len(text) + sum(east_asian_width(character) in ("W", "F") for character in text)


def wrapped(text: str, characters: float, lines: int = 3) -> str:
    """The text in at most `lines` lines of about so many `characters`, cut with an ellipsis."""
    fitting = max(12, int(characters)) * len(text) // max(1, length(text))
    return textwrap.fill(text, max(1, fitting), max_lines=lines, placeholder="…")


class _Legend:
    def __init__(self, keys: Sequence[Key], width: float) -> None:
        self.keys = keys
        longest = max((length(key.label) for key in keys), default=0)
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
                handler_map={tuple: HandlerTuple(ndivide=None, pad=0.2)},
                frameon=False,
                handlelength=2.8,
                columnspacing=1.0,
                labelspacing=0.42,
                borderaxespad=0,
                borderpad=0,
            )


def _thinned(axis: Axis, ax: Axes) -> Axis:
    """An x axis with no more ticks than its width has room for."""
    ticks, room = axis.ticks or [], ax.bbox.width / ax.figure.dpi
    if not ticks or len(ticks) * (0.095 if axis.log else 0.06) * max(len(label) for _, label in ticks) <= room:
        return axis
    decades = (
        [(tick, label) for tick, label in ticks if math.isclose(10 ** round(math.log10(tick)), tick)]
        if axis.log
        else []
    )
    ticks = decades if len(decades) > 1 else ticks
    every = math.ceil(len(ticks) * 0.06 * max(len(label) for _, label in ticks) / room)
    return replace(axis, ticks=ticks[::every])


def _draw_panel(ax: Axes, panel: Panel, title: str, labelled: tuple[bool, bool], shared: bool) -> None:
    x, y = _thinned(panel.x, ax), panel.y
    set_axis(ax, "x", x)
    set_axis(ax, "y", y)
    ax.grid(color="#e3e3e3", linewidth=0.5)
    ax.set_axisbelow(True)
    # Inner small multiples get only the grid.
    ax.tick_params(bottom=labelled[0], labelbottom=labelled[0], left=labelled[1], labelleft=labelled[1])
    if not shared:
        ax.set(xlabel=x.label if labelled[0] else "", ylabel=y.label if labelled[1] else "")
    if title:
        ax.set_title(title, loc="left", y=1, pad=4, fontsize=7.5 if shared else 8.5)
    for mark in panel.marks:
        draw_mark(ax, mark)


def _without_names(panel: Panel) -> Panel:
    """With its lines named in the legend instead."""
    named = [Key(mark.name, mark.style) for mark in panel.marks if isinstance(mark, Line) and mark.name]
    marks = [replace(mark, name="") if isinstance(mark, Line) else mark for mark in panel.marks]
    return replace(panel, marks=marks, legend=named + panel.legend)


class _Layout:
    """The sizes of a chart's parts. Names that would not fit beside the axes go to the legend."""

    def __init__(self, chart: Chart) -> None:
        self.width, shared = chart.width / MM_PER_INCH, chart.shared
        self.columns = max(1, min(chart.columns, len(chart.panels), int(self.width / (1.3 if shared else 2.1))))
        cell = self.width / self.columns
        labels = [EndLabels(panel, cell) for panel in chart.panels]
        self.left = chart.row_labels or (0.7 if shared else 0.6)
        # A narrow figure needs a squarer panel.
        plain_height = (cell - self.left) * (max(chart.aspect, 0.85) if self.width < 4.5 else chart.aspect)
        fit = [each.height <= 1.35 * plain_height and each.width < 0.3 * cell for each in labels]
        self.panels = [panel if fits else _without_names(panel) for panel, fits in zip(chart.panels, fit, strict=True)]
        self.labels = [each if fits else None for each, fits in zip(labels, fit, strict=True)]
        right = max([0.14, *(each.width for each in self.labels if each)])
        self.gap = 0.12 if shared else 0.25 if chart.row_labels else self.left + right - 0.04
        self.axes_width = (self.width - self.left - right - self.gap * (self.columns - 1)) / self.columns
        height = self.axes_width * chart.aspect if shared or chart.row_labels else plain_height
        self.axes_height = max([height, *(each.height for each in self.labels if each)])


def draw_chart(chart: Chart) -> Figure:
    """A matplotlib figure as wide as the chart says, and as high as its panels and legends need."""
    layout, shared = _Layout(chart), chart.shared
    columns, width, height, page = layout.columns, layout.axes_width, layout.axes_height, layout.width
    rows = [layout.panels[start : start + columns] for start in range(0, len(layout.panels), columns)]
    room = width if shared or chart.row_labels else page / columns - layout.left
    titles = [[wrapped(panel.title, room / (0.062 if shared else 0.07)) for panel in row] for row in rows]
    legends = [[_Legend(panel.legend, page / columns - 0.15) for panel in row] for row in rows]
    above = [0.1 + 0.135 * max(len(title.splitlines()) for title in row) for row in titles]
    below = [0.0 if shared else 0.48 + max(legend.height for legend in row) for row in legends]
    if shared:
        below[-1] = 0.5
    footer = _Legend(chart.legend, page - 0.2)
    total = sum(above) + sum(below) + height * len(rows) + footer.height
    figure = Figure(figsize=(page, math.ceil(total * 20) / 20))
    top = total = figure.get_figheight()
    for r, row in enumerate(rows):
        top -= above[r] + height
        for c, panel in enumerate(row):
            x = layout.left + c * (width + layout.gap)
            ax = figure.add_axes((x / page, top / total, width / page, height / total))
            lowest = (r + 1) * columns + c >= len(chart.panels)
            labelled = (lowest or not shared, c == 0 or not (shared or chart.row_labels))
            _draw_panel(ax, panel, titles[r][c], labelled, shared)
            if (labels := layout.labels[r * columns + c]) and labels.lines:
                labels.draw(ax, width, height)
            legends[r][c].draw(figure, x - 0.5, top - 0.5)
        top -= below[r]
    if shared:
        first, inches = chart.panels[0], figure.dpi_scale_trans
        figure.text((layout.left + page) / 2, top + 0.12, first.x.label, ha="center", transform=inches)
        figure.text(0.1, (total + top + 0.4) / 2, first.y.label, va="center", rotation=90, transform=inches)
    footer.draw(figure, 0.12, top - 0.02)
    return figure
