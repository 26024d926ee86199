"""Each line's name in the margin to the right of the axes, at the height of its end.

A sample of the line stands before the name. A leader from its end would look like more of the curve.
"""

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import text_to_path

from gmice_atlas.figures.chart import Axis, Line, Panel
from gmice_atlas.figures.drawing.marks import line_options

SIZE = 7.0
# In inches: a line of text, the space between two labels, the gap to the axes, and a sample.
_LINE, _BETWEEN, _GAP, _SAMPLE = 0.108, 0.045, 0.1, 0.28


def _wrapped(name: str, characters: int) -> str:
    # A word may overrun the line a little, but "et al." is not split.
    longest = max(map(len, name.replace("-", " ").split()), default=0)
    whole = name.replace("et al.", "et\u00a0al.")
    return textwrap.fill(whole, max(characters, min(longest, 16)), max_lines=5, placeholder="…").replace("\u00a0", " ")


def _inches_wide(text: str) -> float:
    font = FontProperties(size=SIZE)
    return float(max(text_to_path.get_text_width_height_descent(row, font, False)[0] for row in text.split("\n"))) / 72


class EndLabels:
    """`cell` is the width in inches that the panel has, margins included."""

    def __init__(self, panel: Panel, cell: float) -> None:
        named = [(mark, _end(mark, panel)) for mark in panel.marks if isinstance(mark, Line) and mark.name]
        self.lines, self.ends = [line for line, end in named if end], [end for _, end in named if end]
        characters = 12 if cell < 4 else 20 if cell < 6 else 28
        self.texts = [_wrapped(line.name, characters) for line in self.lines]
        self.heights = np.array([_LINE * (text.count("\n") + 1) + _BETWEEN for text in self.texts])
        widths = [_inches_wide(text) for text in self.texts]
        self.width = max(widths) + _GAP + _SAMPLE + 0.08 if widths else 0.0

    @property
    def height(self) -> float:
        """Of all the labels above one another, in inches."""
        return float(self.heights.sum())

    def draw(self, ax: Axes, width: float, height: float) -> None:
        """`width` and `height` are those of the axes, in inches."""
        ends = np.array(self.ends)
        # Of lines that end at one height, the one that ends last is the lowest there.
        order = np.lexsort((-ends[:, 0], ends[:, 1].round(3)))
        places = np.empty(len(order))
        places[order] = spread_out(ends[order, 1], self.heights[order] / height)
        start, end, edge = 1 + np.cumsum([_GAP, _SAMPLE, 0.05]) / width
        for line, text, place in zip(self.lines, self.texts, places, strict=True):
            # Darker than its line, since the light colours are hard to read as text.
            red, green, blue = (0.75 * part for part in to_rgb(line.style.colour))
            options = {"fontsize": SIZE, "va": "center", "linespacing": 1.05, "color": (red, green, blue)}
            ax.text(edge, place, text, options, transform=ax.transAxes)
            ax.figure.add_artist(Line2D([start, end], [place] * 2, transform=ax.transAxes, **line_options(line.style)))


def _end(line: Line, panel: Panel) -> tuple[float, float] | None:
    """Its last point inside the frame, as shares of the axes."""

    def shares(values: list[float], axis: Axis) -> np.ndarray:
        with np.errstate(all="ignore"):
            low, high, *places = (np.log10 if axis.log else np.asarray)([axis.low, axis.high, *values])
        steps = np.arange(20 * len(places) - 19) / 20
        return np.asarray((np.interp(steps, range(len(places)), places) - low) / (high - low))

    if not line.x:
        return None
    x, y = shares(line.x, panel.x), shares(line.y, panel.y)
    inside = np.flatnonzero((np.abs(x - 0.5) <= 0.501) & (np.abs(y - 0.5) <= 0.501))
    return (float(x[inside[-1]]), float(y[inside[-1]])) if len(inside) else None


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
