"""A - B against motion, and the heat map of mean differences."""

from collections.abc import Collection
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.pairwise import difference_curve, square
from gmice_atlas.figures.axes import difference_panel, in_unit
from gmice_atlas.figures.chart import Axis, Chart, HeatMap, Key, Line, Mark, Panel, Style, joined, listed
from gmice_atlas.figures.overlays import looks_of, others_key
from gmice_atlas.figures.styles import COLOURS, DASHES, Styles
from gmice_atlas.relations.scales import whole_degrees
from gmice_atlas.wording import say

# Up to this many curves, every pair is drawn.
FEW = 4
# In degrees: a difference that varies by less is taken as constant.
CONSTANT = 0.1
_OTHERS = Style("#d0d0d0", width=0.4, layer=1)


class Drawn(NamedTuple):
    """One line: curve `a` minus curve `b`, by their indexes."""

    a: int
    b: int
    label: str
    style: Style


def draws_all_pairs(selection: Selection) -> bool:
    """Whether every pair gets a line, as against each curve minus the reference."""
    return len(selection.curves) <= FEW and not selection.entry.reference


def _drawn(selection: Selection, styles: Styles) -> list[Drawn]:
    names, looks = styles.names(selection.curves), looks_of(selection, styles)
    named: Collection[int] = selection.named
    if len(named) < len(names) <= MANY + 2:
        # Differences lie farther apart than the curves do, so more can be named.
        named, looks = range(len(names)), styles.for_curves(selection.curves)
    if not draws_all_pairs(selection):
        reference = selection.reference
        others = (index for index in selection.order if index != reference)
        return [Drawn(i, reference, names[i] if i in named else "", looks[i]) for i in others]
    return [
        Drawn(
            a,
            b,
            f"{names[a]} − {names[b]}",
            Style(COLOURS[place], DASHES[place], width=1.5, alpha=min(looks[a].alpha, looks[b].alpha)),
        )
        for place, (a, b) in enumerate(combinations(range(len(names)), 2))
    ]


def difference_chart(selection: Selection, styles: Styles) -> Chart:
    """One panel, or small multiples if stepped lines would hide one another."""
    curves, drawn, unit = selection.curves, _drawn(selection, styles), selection.entry.unit
    facets = len(drawn) > 1 and not selection.is_crowded and any(curve.relation.kind == "bands" for curve in curves)
    lines = []
    for each in drawn:
        log_motion, gap = difference_curve(curves[each.a], curves[each.b])
        lines.append(Line(listed(10**log_motion), listed(gap), each.style, each.label))
    reference = styles.names(curves)[selection.reference]
    title = "" if draws_all_pairs(selection) else say("differences.minus", reference=reference)
    panel = difference_panel(selection.measure, lines, title, few_ticks=facets)
    if facets:
        chart = _small_multiples(panel.x, _with_whole_ticks(panel.y), panel.marks[0], lines)
    else:
        keys = [Key(f"{line.name}: no overlap", line.style) for line in lines if line.name and not line.x]
        keys += [] if all(line.name for line in lines) else others_key(selection)
        chart = Chart([replace(panel, legend=keys)], aspect=0.36)
    return replace(chart, panels=[in_unit(panel, selection.measure, unit, "x") for panel in chart.panels])


def says_something(selection: Selection) -> bool:
    """Whether any difference changes with motion. A constant one is said in a sentence."""
    curves, reference = selection.curves, selection.reference
    pairs = combinations(curves, 2) if draws_all_pairs(selection) else ((curve, curves[reference]) for curve in curves)
    return any(len(gap := difference_curve(*pair)[1]) and np.ptp(gap) > CONSTANT for pair in pairs)


def _with_whole_ticks(axis: Axis) -> Axis:
    ticks = whole_degrees(axis.low, axis.high)
    if len(ticks) < 2:
        return axis
    every = 1 + len(ticks) // 6
    return replace(axis, ticks=[(tick, f"{tick:g}".replace("-", "−")) for tick in ticks if tick % every == 0])


def _small_multiples(x: Axis, y: Axis, zero: Mark, lines: list[Line]) -> Chart:
    others = Line(*joined((line.x, line.y) for line in lines), _OTHERS)
    panels = [
        Panel(x, y, [others, zero, replace(line, name="", style=replace(line.style, dashes=()))], line.name)
        for line in lines
    ]
    return Chart(panels, 2 if len(panels) in (2, 4) else 3, 0.5 if len(panels) > 3 else 0.7, shared=True)


def heat_map(selection: Selection, styles: Styles) -> HeatMap:
    """The mean of row minus column for each pair, in degrees."""
    order, names = selection.order, styles.names(selection.curves)
    means = square(selection.pairs, "mean", len(order), antisymmetric=True)[np.ix_(order, order)]
    return HeatMap([names[index] for index in order], listed(means.round(3)))
