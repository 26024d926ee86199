"""A manuscript's curves over their means, and among the published ones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.literature import PlaceInLiterature
from gmice_atlas.analysis.pairwise import difference_curve
from gmice_atlas.audit.results import Refitted
from gmice_atlas.figures.chart import (
    Chart,
    Key,
    Line,
    Mark,
    Panel,
    Style,
    coordinates,
    intensity_axis,
    linear_axis,
    listed,
    log_axis,
)
from gmice_atlas.figures.difference_charts import ZERO_LINE
from gmice_atlas.figures.overlays import MIDDLE_HALF, curve_lines, means_points, median_marks
from gmice_atlas.figures.refit_charts import REFIT
from gmice_atlas.figures.styles import COLOURS, DASHES, Styles

_OWN, _SECOND = Style(width=2.0, layer=4), Style(dashes=(4, 2), layer=4)
_MEDIAN = Style("#777777", width=1.0, layer=2)


def means_chart(groups: Sequence[tuple[str, list[Curve]]], refits: Sequence[Refitted], styles: Styles) -> Chart:
    """A panel for each titled group: a curve with means, and any counterpart."""
    panels: list[Panel] = []
    keys: dict[str, tuple[Style, str]] = {}
    for title, (curve, *counterparts) in groups:
        points = replace(means_points(curve.relation, styles)[0], style=Style(marker="o", fill="none", size=5, layer=5))
        marks: list[Mark] = [points, *curve_lines(curve, own := replace(_OWN, width=1.3))]
        keys |= {"Printed means": (points.style, "points"), "Printed curve": (own, "line")}
        for other in counterparts:
            marks += curve_lines(other, _SECOND)
            keys["Its counterpart"] = _SECOND, "line"
        for refit in (refit for refit in refits if refit.relation == curve.relation.id):
            marks.append(Line(listed(refit.degrees), listed(10 ** np.array(refit.log_motions)), REFIT))
            keys["Refit"] = REFIT, "line"
        panels.append(_motion_panel([curve], marks, title))
    legend = [Key(label, *look) for label, look in keys.items()]
    columns, aspect = {1: (1, 0.36), 2: (2, 0.62), 4: (2, 0.55)}.get(len(panels), (3, 0.85))
    return Chart(panels, columns, aspect, legend)


def standing_chart(standings: Sequence[tuple[str, PlaceInLiterature]], styles: Styles) -> Chart:
    """A row for each titled standing: the curves overlaid, and differenced."""
    panels: list[Panel] = []
    keys = [Key("This manuscript", _OWN)]
    if any(standing.degrees for _, standing in standings):
        keys += [Key("Median of other sources", _MEDIAN), Key("Their middle half", MIDDLE_HALF, "area")]
    # Black and solid is the manuscript's here, so the others take the next looks in turn.
    sources = dict.fromkeys(n.curve.relation.source for _, standing in standings for n in standing.neighbours)
    looks = dict(zip(sources, zip(cycle(COLOURS[1:]), cycle(DASHES[1:])), strict=False))
    for title, standing in standings:
        own, curves = standing.curve, [neighbour.curve for neighbour in standing.neighbours]
        marks = [
            replace(mark, style=_MEDIAN) if isinstance(mark, Line) else mark
            for mark in median_marks([each.spread for each in standing.degrees])
        ]
        marks += curve_lines(own, _OWN)
        gaps = []
        for curve in curves:
            colour, dashes = looks[curve.relation.source]
            style = replace(styles.for_curves([curve])[0], colour=colour, dashes=dashes)
            marks += curve_lines(curve, style)
            x, gap = difference_curve(own, curve)
            gaps.append(Line(listed(10**x), listed(gap), style))
            keys.append(Key(styles.name(curve.relation), style))
        x_axis = log_axis(own.relation.quantity.axis, coordinates(gaps, "x"), few_ticks=True)
        y_axis = linear_axis("Difference (degrees)", [0, *coordinates(gaps, "y")], 0.08)
        zero = Line([x_axis.low, x_axis.high], [0, 0], ZERO_LINE)
        panels += [
            _motion_panel([own, *curves], marks, title),
            Panel(x_axis, y_axis, [zero, *gaps], "The manuscript minus each"),
        ]
    return Chart(panels, 2, 0.62 if len(standings) < 3 else 0.5, list(dict.fromkeys(keys)))


def _motion_panel(curves: Sequence[Curve], marks: list[Mark], title: str) -> Panel:
    x = intensity_axis((curve.relation.scale for curve in curves), coordinates(marks, "x"))
    return Panel(x, log_axis(curves[0].relation.quantity.axis, coordinates(marks, "y"), few_ticks=True), marks, title)
