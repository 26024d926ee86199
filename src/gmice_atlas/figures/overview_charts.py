"""Many relations at once: their spread, their order in time, and the PGV/PGA that they imply."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.spread import by_year, spreads, velocity_over_acceleration
from gmice_atlas.figures.axes import coordinates, intensity_axis, log_axis, motion_panel, presented
from gmice_atlas.figures.chart import WIDE_ASPECT, Area, Axis, Chart, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.overlays import MOST_IN_LEGEND, background, panel_titles, side_by_side
from gmice_atlas.figures.styles import BACKGROUND, Styles
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import say

_BOX, _MEDIAN = Style("#0072b2", alpha=0.22), Style(width=1.6, layer=4)
_DOT = Style("#222222", marker="o", size=2.8)
_ASSUMED_DOT = Style("#888888", marker="o", fill="none", size=2.8)
_SPREAD_KEYS = [
    Key("Inside its range", _DOT, "points"),
    Key("Range not known", _ASSUMED_DOT, "points"),
    Key("Median", _MEDIAN),
    Key("Middle half", _BOX, "area"),
]


def _spread_panel(selection: Selection, title: str) -> Panel:
    marks: list[Mark] = []
    # Each source keeps its own place across the width of the boxes.
    voters = distinct(selection.curves[index].relation.voter for index in selection.order)
    across = dict(zip(voters, np.linspace(-0.26, 0.26, len(voters)), strict=True))
    for spread in spreads(selection.curves):
        left, right = spread.degree - 0.34, spread.degree + 0.34
        low, high, median = listed([*spread.quantiles.ends, spread.quantiles.median])
        marks += (
            [Area([left, right, right, left], [low, low, high, high], _BOX)] if spread.quantiles.has_quartiles else []
        )
        marks.append(Line([left, right], [median, median], _MEDIAN))
        for is_known, style in ((True, _DOT), (False, _ASSUMED_DOT)):
            alike = {voter: vote.motion for voter, vote in spread.votes.items() if vote.is_in_known_range == is_known}
            places = [spread.degree + across[voter] for voter in alike]
            marks.append(Points(listed(places), listed(list(alike.values())), style))
    panel = motion_panel(selection.measure, (curve.relation.scale for curve in selection.curves), marks, title)
    return presented(panel, selection.measure, selection.entry.unit, selection.entry.intensity_axis)


def spread_chart(selections: Sequence[Selection]) -> Chart:
    """For each panel, the motions that its sources give at each degree."""
    panels = [_spread_panel(s, title) for s, title in zip(selections, panel_titles(selections), strict=True)]
    return replace(side_by_side(panels), legend=_SPREAD_KEYS)


def years_chart(selections: Sequence[Selection], catalogue: Catalogue, styles: Styles) -> Chart:
    """Each relation's motion at the best-covered degree. The panels share their rows, which go by year."""
    columns = [by_year(selection.curves, catalogue) for selection in selections]
    names: dict[tuple[int, str], str] = {}
    for year, curve, _ in (each for _, dated in columns for each in dated):
        # A row carries the flags of any of its relations.
        name = styles.name(curve.relation, curve.label[:42])
        names[year, curve.label] = max(names.get((year, curve.label), ""), name, key=len)
    rows = {key: float(row) for row, key in enumerate(sorted(names))}
    every = 1 + len(rows) // MOST_IN_LEGEND
    y = Axis("", len(rows) - 0.3, -0.7, ticks=[(row, names[key]) for key, row in rows.items()][::every])
    panels = []
    for selection, (degree, dated), title in zip(selections, columns, panel_titles(selections), strict=True):
        marks: list[Mark] = []
        for is_known, style in ((True, _DOT), (False, _ASSUMED_DOT)):
            alike = [each for each in dated if each.curve.relation.validity.stated == is_known]
            places = [rows[each.year, each.curve.label] for each in alike]
            marks.append(Points(listed([each.motion for each in alike]), places, replace(style, size=4.5)))
        label = f"{selection.measure} at {selection.numeral(degree)} ({selection.measure.unit_label()})"
        panels.append(Panel(log_axis(label, coordinates(marks, "x")), y, marks, title))
    height = 0.14 * len(rows) / every + 0.3
    return Chart(panels, len(panels), height * len(panels) / 3.8, _SPREAD_KEYS[:2], row_labels=2.9)


def ratio_name(acceleration: Curve, velocity: Curve, styles: Styles) -> str:
    """The pair's name, flagged if either relation is."""
    flagged = velocity if velocity.relation.id in styles.marked else acceleration
    return styles.name(flagged.relation, acceleration.label)


def ratio_chart(pairs: Sequence[tuple[Curve, Curve]], styles: Styles, panel: Selection) -> Chart:
    """Of many pairs, it names those whose PGA curve the `panel` names."""
    accelerations, chosen = [acceleration for acceleration, _ in pairs], [panel.curves[index] for index in panel.named]
    named = [curve for curve in accelerations if len(pairs) <= MANY or curve in chosen]
    looks = dict(zip(named, styles.for_curves(named, panel.entry.highlight), strict=True))
    marks: list[Mark] = []
    for pair in pairs:
        degrees, ratios = map(listed, velocity_over_acceleration(*pair))
        name = ratio_name(*pair, styles) if pair[0] in looks else ""
        marks.append(Line(degrees, ratios, looks.get(pair[0]) or background(pair[0]), name))
    keys = [Key(say("curves.others"), BACKGROUND)] if len(named) < len(pairs) else []
    x = intensity_axis((curve.relation.scale for curve in accelerations), coordinates(marks, "x"))
    return Chart([Panel(x, log_axis("PGV / PGA (s)", coordinates(marks, "y")), marks, legend=keys)], aspect=WIDE_ASPECT)
