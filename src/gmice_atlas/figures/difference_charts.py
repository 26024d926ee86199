"""A - B against motion, and the heat map of mean differences."""

from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.pairwise import difference_curve, square
from gmice_atlas.figures.chart import (
    Axis,
    Chart,
    HeatMap,
    Key,
    Line,
    Panel,
    Style,
    coordinates,
    joined,
    linear_axis,
    listed,
    log_axis,
)
from gmice_atlas.figures.overlays import marker_positions
from gmice_atlas.figures.styles import Styles
from gmice_atlas.relations.scales import whole_degrees

# Up to this many curves, every pair is drawn.
FEW = 4
MOST_FACETS = 32
ZERO_LINE, _OTHERS = Style("#555555", width=0.6, layer=2), Style("#d0d0d0", width=0.4, layer=1)


class Drawn(NamedTuple):
    """One line: curve `a` minus curve `b`, by their indexes."""

    a: int
    b: int
    label: str
    style: Style


def draws_all_pairs(selection: Selection) -> bool:
    return len(selection.curves) <= FEW and not selection.entry.reference


def _drawn(selection: Selection, styles: Styles) -> list[Drawn]:
    names, looks = styles.names(selection.curves), styles.for_curves(selection.curves)
    if not draws_all_pairs(selection):
        reference = selection.reference
        return [Drawn(index, reference, names[index], looks[index]) for index in selection.order if index != reference]
    drawn = []
    for a, b in combinations(range(len(names)), 2):
        # B's look, as in the overlay; a thinner line and A's marker where A is not the first curve.
        style = looks[b] if a == 0 else replace(looks[b], width=0.8, marker=looks[a].marker, fill=looks[a].fill)
        drawn.append(Drawn(a, b, f"{names[a]} − {names[b]}", style))
    return drawn


def difference_chart(selection: Selection, styles: Styles) -> Chart:
    """One panel, or small multiples if the lines would hide one another."""
    curves, drawn = selection.curves, _drawn(selection, styles)
    stepped = len(drawn) > 1 and any(curve.relation.kind == "bands" for curve in curves)
    facets = stepped or len(curves) > MANY + 2
    lines = []
    for place, each in enumerate(drawn):
        log_motion, gap = difference_curve(curves[each.a], curves[each.b])
        marked = marker_positions(listed(log_motion), place, 2 if facets else 3)
        lines.append(Line(listed(10**log_motion), listed(gap), each.style, marked))
    x = log_axis(selection.measure.axis, coordinates(lines, "x"), few_ticks=facets)
    y = linear_axis("Difference (degrees)", [0, *coordinates(lines, "y")], 0.08)
    zero, labels = Line([x.low, x.high], [0, 0], ZERO_LINE), [each.label for each in drawn]
    if facets:
        return _small_multiples(x, _with_whole_ticks(y), zero, lines, labels)
    keys = [
        Key(label if line.x else f"{label}: no overlap", line.style) for label, line in zip(labels, lines, strict=True)
    ]
    return Chart([Panel(x, y, [zero, *lines], legend=keys)], aspect=0.4)


def _with_whole_ticks(axis: Axis) -> Axis:
    ticks = whole_degrees(axis.low, axis.high)
    if len(ticks) < 2:
        return axis
    every = 1 + len(ticks) // 6
    return replace(axis, ticks=[(tick, f"{tick:g}".replace("-", "−")) for tick in ticks if tick % every == 0])


def _small_multiples(x: Axis, y: Axis, zero: Line, lines: list[Line], labels: list[str]) -> Chart:
    chosen = np.linspace(0, len(lines) - 1, min(len(lines), MOST_FACETS)).round().astype(int)
    others = Line(*joined((lines[index].x, lines[index].y) for index in chosen), _OTHERS)
    panels = [Panel(x, y, [others, zero, lines[index]], labels[index]) for index in chosen]
    return Chart(panels, 4 if len(panels) > 9 else 3, 0.5 if len(panels) > 3 else 0.8, shared=True)


def heat_map(selection: Selection, styles: Styles) -> HeatMap:
    order, names = selection.order, styles.names(selection.curves)
    means = square(selection.pairs, "mean", len(order), antisymmetric=True)[np.ix_(order, order)]
    return HeatMap([names[index] for index in order], listed(means.round(3)))
