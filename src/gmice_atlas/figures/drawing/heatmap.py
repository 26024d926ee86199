"""The heat map of pairwise differences. Only this module imports seaborn, which is slow to load."""

import math

import numpy as np
import seaborn as sns
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from gmice_atlas import defaults
from gmice_atlas.figures.chart import HEAT_STEPS, HeatMap
from gmice_atlas.figures.drawing.draw import MM_PER_INCH, length, wrapped

WIDTH = defaults.FIGURE_WIDTH / MM_PER_INCH
MOST_ANNOTATED = 13
MOST_LABELLED = 40
_STEPS = sorted(sign * step for step in HEAT_STEPS for sign in (-1, 1))


def draw_heat_map(heat: HeatMap) -> Figure:
    """A matplotlib figure, red where the row gives more intensity than the column and blue where less."""
    values, count = np.array(heat.values), len(heat.labels)
    labelled = count <= MOST_LABELLED
    labels = [wrapped(label, 42, 2 if count <= MOST_ANNOTATED else 1) for label in heat.labels]
    longest = max(length(line) for label in labels for line in label.splitlines() or [""])
    left = 0.5 + 0.062 * longest if labelled else 0.5
    width = min(WIDTH - left - 0.9, 0.7 * count)
    left += (WIDTH - left - 0.9 - width) / 2
    height = min(max(width, 0.14 * count), 0.34 * count) if labelled else width
    bar = min(2.2, max(height, 1.7))
    total = max(height, bar) + 0.6
    figure = Figure(figsize=(WIDTH, math.ceil(total * 20) / 20))
    total = figure.get_figheight()
    ax = figure.add_axes((left / WIDTH, (total - 0.12 - height) / total, width / WIDTH, height / total))
    key = figure.add_axes(((left + width + 0.12) / WIDTH, (total - 0.12 - bar) / total, 0.12 / WIDTH, bar / total))
    # seaborn draws the whole figure once to test its tick labels, so these are set afterwards.
    sns.heatmap(
        values,
        ax=ax,
        cbar_ax=key,
        vmin=-1,
        vmax=1,
        cmap="RdBu_r",
        norm=BoundaryNorm(_STEPS, 256, extend="both"),
        annot=np.vectorize(lambda value: f"{value:+z.2f}".replace("-", "−"))(values)
        if count <= MOST_ANNOTATED
        else False,
        fmt="",
        annot_kws={"fontsize": 7.5 if count <= 9 else 6},
        linewidths=0.4 if labelled else 0,
        xticklabels=False,
        yticklabels=False,
        cbar_kws={"label": "Row minus column (degrees)", "ticks": [-2, -1, -0.5, 0.5, 1, 2]},
        rasterized=not labelled,
    )
    rows, columns = np.nonzero(np.isnan(values) & ~np.eye(count, dtype=bool))
    if labelled:
        ax.plot(columns + 0.5, rows + 0.5, "x", color="#555555", markersize=4)
        centres, numbers = np.arange(count) + 0.5, [str(number + 1) for number in range(count)]
        every = 1 + count // 18
        ax.set_xticks(centres[::every], numbers[::every], fontsize=7.5)
        ax.set_yticks(centres, [f"{label} [{n}]" for label, n in zip(labels, numbers, strict=True)], fontsize=7.5)
    ax.plot([0, count], [0, count], color="#999999", linewidth=0.6)
    ax.tick_params(length=0)
    ax.set_xlabel("The same relations, by number" if labelled else "The same relations along both axes")
    return figure
