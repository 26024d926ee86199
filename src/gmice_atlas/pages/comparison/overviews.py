"""The spread, years and ratio views of a comparison."""

from collections.abc import Sequence

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.curve import covered_degrees
from gmice_atlas.analysis.spread import Spread, best_covered, matching_pairs, spreads, velocity_over_acceleration
from gmice_atlas.figures.chart import (
    Area,
    Axis,
    Chart,
    Key,
    Line,
    Mark,
    Panel,
    Points,
    Style,
    coordinates,
    intensity_axis,
    listed,
    log_axis,
)
from gmice_atlas.figures.overlays import MOST_IN_LEGEND, marker_positions, panel_titles
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import significant
from gmice_atlas.pages.blocks import Table
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.scales import numeral

_BOX, _MEDIAN = Style("#0072b2", alpha=0.22), Style(width=1.6, layer=4)
_DOT = Style("#444444", marker="o", fill="none", size=2.8)
SPREAD_KEYS = [Key("One relation", _DOT, "points"), Key("Median", _MEDIAN), Key("Middle half", _BOX, "area")]


def _numeral(selection: Selection, degree: float) -> str:
    return numeral(degree, selection.curves[0].relation.family)


def spread_panel(selection: Selection, title: str) -> Panel:
    marks: list[Mark] = []
    # Each relation keeps its own place across the width of the boxes.
    across = np.empty(len(selection.curves))
    across[selection.order] = np.linspace(-0.26, 0.26, len(across))
    for spread in spreads(selection.curves):
        left, right = spread.degree - 0.34, spread.degree + 0.34
        low, median, high = listed(spread.quartiles)
        marks.append(Area([left, right, right, left], [low, low, high, high], _BOX))
        marks.append(Line([left, right], [median, median], _MEDIAN))
        marks.append(Points(listed(spread.degree + across), listed(spread.motions), _DOT))
    x = intensity_axis((curve.relation.scale for curve in selection.curves), coordinates(marks, "x"))
    return Panel(x, log_axis(selection.measure.axis, coordinates(marks, "y")), marks, title)


def spread_sentence(selection: Selection, styles: Styles) -> str:
    if not (found := spreads(selection.curves)):
        return f"Too few {selection.measure} relations share a degree to give a spread."
    spread, names = best_covered(found), styles.names(selection.curves)
    low, high = (
        f"{selection.measure.amount(spread.motions[i])} by {names[i]}" for i in (spread.lowest, spread.highest)
    )
    return (
        f"At intensity {_numeral(selection, spread.degree)}, {spread.count} relations put {selection.measure} "
        f"anywhere from {low} to {high}: a factor of {significant(spread.factor, 2)}. The middle half "
        f"lie between {significant(spread.quartiles[0])} and {selection.measure.amount(spread.quartiles[2])}."
    )


def spread_table(selection: Selection, anchor: str) -> Table:
    def row(spread: Spread) -> list[str]:
        motions = [spread.motions[spread.lowest], *spread.quartiles, spread.motions[spread.highest]]
        return [
            _numeral(selection, spread.degree),
            str(spread.count),
            *map(significant, motions),
            significant(spread.factor, 2),
        ]

    header = [
        "Degree",
        "Relations",
        "Least",
        "Lower quartile",
        "Median",
        "Upper quartile",
        "Most",
        "Most / least",
    ]
    caption = f"{selection.measure.axis} at each degree, over the relations valid there."
    return Table(header, [row(spread) for spread in spreads(selection.curves)], caption, anchor)


def years_view(selections: Sequence[Selection], catalogue: Catalogue, styles: Styles) -> tuple[Chart, list[str]]:
    """Each relation's motion at the best-covered degree, in rows by year, and a sentence on each panel."""
    columns = []
    for selection in selections:
        found, curves = spreads(selection.curves), selection.curves
        degree = best_covered(found).degree if found else (covered_degrees(curves) or [0])[0]
        dated = {
            (year, curve.label): (curve, float(curve.valid_motion(degree)), style)
            for curve, style in zip(curves, styles.for_curves(curves), strict=True)
            if (year := catalogue.sources[curve.relation.source].year) and np.isfinite(curve.valid_motion(degree))
        }
        columns.append(
            (selection, f"{selection.measure} at {_numeral(selection, degree)}", dict(sorted(dated.items())))
        )
    names: dict[tuple[int, str], str] = {}
    for key, (curve, _, _) in (item for _, _, dated in columns for item in dated.items()):
        names[key] = max(names.get(key, ""), styles.name(curve.relation, curve.label[:42]), key=len)
    rows = {key: float(row) for row, key in enumerate(sorted(names))}
    every = 1 + len(rows) // MOST_IN_LEGEND
    y = Axis("", len(rows) - 0.3, -0.7, ticks=[(row, names[key]) for key, row in rows.items()][::every])
    panels, sentences = [], []
    for (selection, at, dated), title in zip(columns, panel_titles(selections), strict=True):
        marks: list[Mark] = [Points(listed([motion]), [rows[key]], style) for key, (_, motion, style) in dated.items()]
        label = selection.measure.axis.replace(str(selection.measure), at)
        panels.append(Panel(log_axis(label, coordinates(marks, "x")), y, marks, title))
        sentences.append(_trend(selection, at, [(year, motion) for (year, _), (_, motion, _) in dated.items()]))
    height = 0.17 * len(rows) / every + 0.3
    return Chart(panels, len(panels), height * len(panels) / 3.8, row_labels=2.9), sentences


def _trend(selection: Selection, at: str, dated: list[tuple[int, float]]) -> str:
    if len(dated) < 4:
        return f"Too few dated relations give {at} to show a trend."
    early, late = (
        f"{selection.measure.amount(float(np.median([motion for _, motion in half])))} over the {word} half "
        f"({half[0][0]}–{half[-1][0]})"
        for word, half in (("earlier", dated[: len(dated) // 2]), ("later", dated[len(dated) // 2 :]))
    )
    return f"The relations' median {at} is {early} and {late}."


def ratio_view(
    accelerations: Selection, velocities: Selection, styles: Styles, anchor: str
) -> tuple[Chart, Table, str]:
    pairs = matching_pairs(accelerations.curves, velocities.curves)
    curves = [acceleration for acceleration, _ in pairs]
    degrees = covered_degrees(curves)
    marks: list[Mark] = []
    keys, rows, whole = [], [], []
    for place, ((a, v), style) in enumerate(
        zip(pairs, styles.for_curves(curves, accelerations.entry.highlight), strict=True)
    ):
        name = styles.name(v.relation if v.relation.id in styles.marked else a.relation, a.label)
        x, y = map(listed, velocity_over_acceleration(a, v))
        marks.append(Line(x, y, style, marker_positions(x, place, 3)))
        keys.append(Key(name, style))
        whole.append(v.valid_motion(degrees) / a.valid_motion(degrees))
        rows.append([name, *(significant(ratio, 2) for ratio in whole[-1])])
    axis = intensity_axis((curve.relation.scale for curve in curves), coordinates(marks, "x"))
    panel = Panel(axis, log_axis("PGV / PGA (s)", coordinates(marks, "y")), marks, legend=keys[:MOST_IN_LEGEND])
    sentence = "No source has both a PGA and a PGV relation over the same degrees."
    if np.isfinite(whole).any():
        counts = np.isfinite(whole).sum(axis=0)
        fullest = np.flatnonzero(counts == counts.max())
        column = np.array(whole)[:, index := fullest[len(fullest) // 2]]
        low, high = (
            f"{significant(column[i], 2)} s by {keys[i].label}" for i in (np.nanargmin(column), np.nanargmax(column))
        )
        degree = _numeral(accelerations, degrees[index])
        sentence = f"At intensity {degree}, the implied PGV/PGA runs from {low} to {high}."
    header = ["Source", *(_numeral(accelerations, degree) for degree in degrees)]
    return (
        Chart([panel]),
        Table(header, rows, "PGV/PGA in seconds at each degree where both are valid.", anchor),
        sentence,
    )
