"""The ticks of an axis, their labels, and its title. Sizes are in points.

They stand where matplotlib's own axis would put them. That makes five artists for a tick and measures its label three
times, which costs a quarter of a figure's time.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.markers import TICKDOWN, TICKLEFT
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Transform, offset_copy

from gmice_atlas.figures.chart import Axis

Ticks = Sequence[tuple[float, str]]
POINTS_PER_INCH, LABEL_SIZE = 72, 8
_TO_LABELS, _TO_TITLE = 7, 4
_MARKS: dict[str, Any] = {
    "linestyle": "",
    "color": "black",
    "markersize": 3.5,
    "markeredgewidth": 0.8,
    "clip_on": False,
    "zorder": 1.5,
}


@cache
def text_width(text: str, size: float) -> float:
    font = FontProperties(size=size)
    return float(max(text_to_path.get_text_width_height_descent(row, font, False)[0] for row in text.split("\n")))


def ticks_in_view(ax: Axes, name: str, axis: Axis) -> Ticks:
    """matplotlib chooses them, if the chart does not."""
    ticks, own = axis.ticks, getattr(ax, f"{name}axis")
    if ticks is None:
        places = own.get_majorticklocs()
        ticks = list(zip(places, own.get_major_formatter().format_ticks(places), strict=True))
    low, high = sorted((axis.low, axis.high))
    return [(at, label) for at, label in ticks if low <= at <= high or math.isclose(at, low) or math.isclose(at, high)]


def draw_x_ticks(ax: Axes, ticks: Ticks, title: str) -> None:
    edge = ax.get_xaxis_transform()
    ax.plot([at for at, _ in ticks], [0] * len(ticks), marker=TICKDOWN, transform=edge, **_MARKS)
    below = _moved(ax, edge, down=_TO_LABELS)
    for at, label in ticks:
        ax.text(at, 0, label, size=LABEL_SIZE, ha="center", va="top", transform=below)
    if title:
        below = _moved(ax, ax.transAxes, down=_TO_LABELS + LABEL_SIZE + _TO_TITLE)
        ax.text(0.5, 0, title, ha="center", va="top", transform=below)


def draw_y_ticks(ax: Axes, ticks: Ticks, title: str) -> None:
    edge = ax.get_yaxis_transform()
    ax.plot([0] * len(ticks), [at for at, _ in ticks], marker=TICKLEFT, transform=edge, **_MARKS)
    beside = _moved(ax, edge, left=_TO_LABELS)
    for at, label in ticks:
        ax.text(0, at, label, size=LABEL_SIZE, ha="right", va="center_baseline", transform=beside)
    if title:
        widest = max((text_width(label, LABEL_SIZE) for _, label in ticks), default=0)
        beside = _moved(ax, ax.transAxes, left=_TO_LABELS + widest + _TO_TITLE)
        ax.text(0, 0.5, title, ha="center", va="bottom", rotation=90, rotation_mode="anchor", transform=beside)


def _moved(ax: Axes, transform: Transform, left: float = 0, down: float = 0) -> Transform:
    return offset_copy(transform, ax.get_figure(root=True), -left / POINTS_PER_INCH, -down / POINTS_PER_INCH)
