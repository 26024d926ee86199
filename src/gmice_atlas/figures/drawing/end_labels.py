"""Each line's name at its end, in the margin to the right of the axes."""

import textwrap
from collections.abc import Sequence
from functools import cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from gmice_atlas.figures.chart import Line, Panel

SIZE = 7.0
# In inches: a line of text, the space between two labels, and that for the leaders.
_LINE, _BETWEEN, _LEADER = 0.108, 0.045, 0.11


@cache
def _inches(text: str) -> float:
    return float(text_to_path.get_text_width_height_descent(text, FontProperties(size=SIZE), ismath=False)[0]) / 72


def _wrapped(name: str, characters: int) -> str:
    # A word may overrun the line a little, but "et al." is not split.
    longest = max(map(len, name.replace("-", " ").split()), default=0)
    whole = name.replace("et al.", "et\u00a0al.")
    return textwrap.fill(whole, max(characters, min(longest, 16)), max_lines=5, placeholder="…").replace("\u00a0", " ")


class EndLabels:
    """`cell` is the width in inches that the panel has, margins included."""

    def __init__(self, panel: Panel, cell: float) -> None:
        self.lines = [mark for mark in panel.marks if isinstance(mark, Line) and mark.name and _end(mark)]
        characters = 12 if cell < 4 else 20 if cell < 6 else 28
        self.texts = [_wrapped(line.name, characters) for line in self.lines]
        self.heights = np.array([_LINE * (text.count("\n") + 1) + _BETWEEN for text in self.texts])
        widths = [_inches(row) for text in self.texts for row in text.splitlines()]
        self.width = max(widths) + _LEADER + 0.03 if widths else 0.0

    @property
    def height(self) -> float:
        return float(self.heights.sum())

    def draw(self, ax: Axes, width: float, height: float) -> None:
        """`width` and `height` are those of the axes, in inches."""
        to_axes = ax.transData + ax.transAxes.inverted()
        ends = np.array([to_axes.transform(_end(line) or (0, 0)) for line in self.lines]).clip(0, 1)
        # Of lines that end at one height, the one that ends last is the lowest there.
        order = np.lexsort((-ends[:, 0], ends[:, 1].round(2)))
        places = np.empty(len(order))
        places[order] = spread_out(ends[order, 1], self.heights[order] / height)
        edge, leaders = 1 + _LEADER / width, []
        for line, text, (x, y), place in zip(self.lines, self.texts, ends, places, strict=True):
            # Darker than its line, since the light colours are hard to read as text.
            red, green, blue = (0.75 * part for part in to_rgb(line.style.colour))
            options = {"fontsize": SIZE, "va": "center", "linespacing": 1.05, "color": (red, green, blue)}
            ax.text(edge, place, text, options, transform=ax.transAxes)
            leaders.append([(x + 0.02 / width, y), (edge - 0.02 / width, place)])
        ax.add_collection(
            LineCollection(
                leaders,
                transform=ax.transAxes,
                colors="#777777",
                linewidths=0.4,
                linestyles=[(0, (1, 2.5))],
                clip_on=False,
                zorder=2,
            ),
            autolim=False,
        )


def _end(line: Line) -> tuple[float, float] | None:
    points = [(x, y) for x, y in zip(line.x, line.y, strict=True) if np.isfinite(x) and np.isfinite(y)]
    return points[-1] if points else None


def spread_out(wanted: Sequence[float] | np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """Centres between 0 and 1, in the same order, as near to `wanted` as boxes of these sizes can be."""
    packed = np.cumsum(sizes) - sizes / 2
    # Neighbours that would overlap move as one block, to the mean of their wishes.
    blocks: list[list[float]] = []
    for shift in np.asarray(wanted) - packed:
        blocks.append([shift])
        while len(blocks) > 1 and np.mean(blocks[-2]) > np.mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = np.concatenate([np.full(len(block), np.mean(block)) for block in blocks])
    return np.asarray(packed + shifts.clip(0, max(0.0, 1 - sizes.sum())))
