"""Each source's motion at one degree, in a row for each group."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.groups import UNKNOWN, Group, Groups
from gmice_atlas.figures.axes import coordinates, in_unit, log_axis
from gmice_atlas.figures.chart import Area, Axis, Chart, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.overlays import panel_titles
from gmice_atlas.grouping import distinct

_BOX, _MEDIAN = Style("#0072b2", alpha=0.22), Style("#0072b2", width=2.0, layer=4)
_DOT, _OVERALL = Style("#222222", marker="o", size=2.8, alpha=0.75), Style("#777777", (4, 2), width=0.7, layer=2)
_KEYS = [Key("A source", _DOT, "points"), Key("Median", _MEDIAN), Key("Middle half", _BOX, "area")]
# In rows: the gap between two traits, and half the height of a box.
_GAP, _HALF = 0.6, 0.36


def group_chart(selections: Sequence[Selection], grouped: Sequence[Groups]) -> Chart:
    """The sources' motions at one degree, with a row for each group and a panel for each measure."""
    rows = _rows(grouped)
    ticks = [(place, f"{trait.capitalize()}: {name}" if trait else name) for (trait, name), place in rows.items()]
    y = Axis("", max(rows.values()) + 0.7, -0.7, ticks=ticks)
    panels = []
    for selection, groups, title in zip(selections, grouped, panel_titles(selections), strict=True):
        marks: list[Mark] = [Line(listed([groups.everything.motion] * 2), [y.low, y.high], _OVERALL)]
        for group in groups.all:
            marks += _row(group, rows[group.trait, group.name])
        measure, unit = selection.measure, selection.entry.unit
        panel = in_unit(Panel(log_axis("", coordinates(marks, "x")), y, marks, title), measure, unit, "x")
        label = f"{measure} at {selection.numeral(groups.degree)} ({measure.unit_label(unit)})"
        panels.append(replace(panel, x=replace(panel.x, label=label)))
    height = 0.145 * y.low + 0.2
    return Chart(panels, len(panels), height * len(panels) / 4.1, _KEYS, row_labels=2.6)


def _rows(grouped: Sequence[Groups]) -> dict[tuple[str, str], float]:
    """The place of each group that any panel has."""
    keys = distinct((group.trait, group.name) for groups in grouped for group in groups.all)
    traits = distinct(trait for trait, _ in keys)
    keys.sort(key=lambda key: (traits.index(key[0]), key[1] == UNKNOWN))
    return {key: round(row + _GAP * traits.index(key[0]), 2) for row, key in enumerate(keys)}


def _row(group: Group, place: float) -> list[Mark]:
    votes, quantiles = group.votes, group.quantiles
    marks: list[Mark] = [Points(listed(10 ** np.array(sorted(votes.values()))), [place] * len(votes), _DOT)]
    if quantiles.has_median:
        (low, high, median), top, bottom = listed([*quantiles.ends, quantiles.median]), place - _HALF, place + _HALF
        marks.append(Line([median, median], [top, bottom], _MEDIAN))
        marks += [Area([low, high, high, low], [top, top, bottom, bottom], _BOX)] if quantiles.has_quartiles else []
    return marks
