"""A chart as plain data. Its repr is its cache key, and building one needs no plotting library."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas import defaults


def listed(values: ArrayLike) -> list[Any]:
    """Plain floats to seven digits, so that noise in the last bits cannot change a figure's bytes."""
    with np.errstate(over="ignore"):
        plain: list[Any] = np.asarray(values, dtype=np.float32).tolist()
    return plain


@dataclass(frozen=True)
class Style:
    colour: str = "#000000"
    # Lengths of dashes and gaps; empty for a solid line.
    dashes: tuple[float, ...] = ()
    marker: str = ""
    fill: str = "full"
    width: float = 1.3
    alpha: float = 1.0
    size: float = 4.5
    layer: float = 3.0
    hatch: str = ""


@dataclass(frozen=True)
class Line:
    x: list[float]
    y: list[float]
    style: Style
    # Written at the line's end.
    name: str = ""


@dataclass(frozen=True)
class Points:
    x: list[float]
    y: list[float]
    style: Style
    # The two ends of each error bar.
    low: list[float] = field(default_factory=list)
    high: list[float] = field(default_factory=list)
    sizes: list[float] = field(default_factory=list)
    # The axis along which the bars run.
    along: str = "y"


@dataclass(frozen=True)
class Area:
    """A polygon."""

    x: list[float]
    y: list[float]
    style: Style

    @classmethod
    def between(cls, one: tuple[ArrayLike, ArrayLike], other: tuple[ArrayLike, ArrayLike], style: Style) -> "Area":
        """Between two lines that run the same way, each given as its x and its y."""
        x, y = (listed(there) + listed(back)[::-1] for there, back in zip(one, other, strict=True))
        return cls(x, y, style)


@dataclass(frozen=True)
class Contours:
    x: list[float]
    y: list[float]
    z: list[list[float]]
    # Each level, its label, and whether it is inside the validity range.
    levels: list[tuple[float, str, bool]]


Mark = Line | Points | Area | Contours


@dataclass(frozen=True)
class Key:
    """A legend entry: a line, points or an area."""

    label: str
    style: Style
    kind: str = "line"
    # The looks of other lines that it stands for.
    further: tuple[Style, ...] = ()


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    log: bool = False
    ticks: list[tuple[float, str]] | None = None


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    marks: list[Mark]
    title: str = ""
    legend: list[Key] = field(default_factory=list)


# The aspect of a panel of curves that has the whole width to itself.
WIDE_ASPECT = 0.47


@dataclass(frozen=True)
class Chart:
    """Panels in rows of `columns`. `shared` panels have the same axes, labelled once."""

    panels: list[Panel]
    columns: int = 1
    # Of a panel's height to its width.
    aspect: float = 0.62
    legend: list[Key] = field(default_factory=list)
    shared: bool = False
    # Inches for long labels left of the first panel, which then name the rows of all the panels.
    row_labels: float = 0.0
    # In millimetres.
    width: float = defaults.FIGURE_WIDTH


# In degrees. The same steps in every heat map, so that one shade means one size throughout.
HEAT_STEPS = (0.25, 0.5, 1, 1.5, 2)


@dataclass(frozen=True)
class HeatMap:
    labels: list[str]
    # Row minus column; NaN where there is no difference to take.
    values: list[list[float]]


def labels_of(chart: Chart | HeatMap) -> list[str]:
    """All the texts that it shows."""
    if isinstance(chart, HeatMap):
        return chart.labels
    labels = [key.label for key in chart.legend]
    for panel in chart.panels:
        labels += [panel.title, panel.x.label, panel.y.label, *(key.label for key in panel.legend)]
        labels += [text for axis in (panel.x, panel.y) for _, text in axis.ticks or ()]
        labels += [mark.name for mark in panel.marks if isinstance(mark, Line)]
    return labels


def joined(parts: Iterable[tuple[ArrayLike, ArrayLike]]) -> tuple[list[float], list[float]]:
    """Several polylines as one, with gaps between them."""
    x: list[float] = []
    y: list[float] = []
    for part_x, part_y in parts:
        x += [*listed(part_x), math.nan]
        y += [*listed(part_y), math.nan]
    return x, y
