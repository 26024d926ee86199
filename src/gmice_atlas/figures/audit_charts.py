"""A paper's curves over their means and their refits, and among the published ones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.literature import PlaceInLiterature
from gmice_atlas.analysis.pairwise import difference_curve
from gmice_atlas.audit.results import Refitted
from gmice_atlas.figures.axes import difference_panel, motion_panel
from gmice_atlas.figures.chart import Chart, Key, Line, Mark, Panel, Style, listed
from gmice_atlas.figures.overlays import MIDDLE_HALF, curve_lines, means_points, median_marks
from gmice_atlas.figures.styles import COLOURS, DASHES, Styles
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue

_REFIT = Style("#c4c4c4", width=3.5, layer=2)


def refit_panel(refit: Refitted, catalogue: Catalogue, styles: Styles) -> Panel:
    """A relation's printed means, its printed curve and its refit."""
    relation = catalogue[refit.relation]
    points, points_key = means_points(relation, styles)
    style = styles.of(relation)
    marks = [*curve_lines(Curve(relation), style), _refit_line(refit), points]
    panel = motion_panel(relation.quantity, [relation.scale], marks, styles.name(relation, relation.measure))
    return replace(panel, legend=[points_key, Key("Printed curve", style), Key(refit.label, _REFIT)])


def _refit_line(refit: Refitted) -> Line:
    return Line(listed(refit.degrees), listed(10 ** np.array(refit.log_motions)), _REFIT)


_OWN, _SECOND = Style(width=2.0, layer=4), Style(dashes=(4, 2), layer=4)
_MEDIAN = Style("#777777", width=1.0, layer=2)


def means_chart(groups: Sequence[tuple[str, list[Curve]]], refits: Sequence[Refitted], styles: Styles) -> Chart:
    """A panel for each titled group: a curve with means, and any counterpart."""
    panels: list[Panel] = []
    keys: dict[str, tuple[Style, str]] = {}
    for title, (curve, *counterparts) in groups:
        points = replace(means_points(curve.relation, styles)[0], style=Style(marker="o", fill="none", size=5, layer=5))
        marks: list[Mark] = [points, *curve_lines(curve, line_style := replace(_OWN, width=1.3))]
        keys |= {"Printed means": (points.style, "points"), "Printed curve": (line_style, "line")}
        for other in counterparts:
            marks += curve_lines(other, _SECOND)
            keys["Its counterpart"] = _SECOND, "line"
        for refit in (refit for refit in refits if refit.relation == curve.relation.id):
            marks.append(_refit_line(refit))
            keys["Refit"] = _REFIT, "line"
        panels.append(motion_panel(curve.relation.quantity, [curve.relation.scale], marks, title, few_ticks=True))
    legend = [Key(label, *look) for label, look in keys.items()]
    columns, aspect = {1: (1, 0.36), 2: (2, 0.62), 4: (2, 0.55)}.get(len(panels), (3, 0.85))
    return Chart(panels, columns, aspect, legend)


def standing_chart(standings: Sequence[tuple[str, PlaceInLiterature]], styles: Styles) -> Chart:
    """A row for each titled standing: the curves overlaid, and differenced."""
    panels: list[Panel] = []
    keys = [Key("This manuscript", _OWN)]
    if any(standing.degrees for _, standing in standings):
        keys.append(Key("Median of other sources", _MEDIAN))
    if any(each.spread.quantiles.has_quartiles for _, standing in standings for each in standing.degrees):
        keys.append(Key("Their middle half", MIDDLE_HALF, "area"))
    # Black and solid is the manuscript's here, so the others take the next looks in turn.
    sources = dict.fromkeys(n.curve.relation.source for _, standing in standings for n in standing.neighbours)
    looks = dict(zip(sources, zip(cycle(COLOURS[1:]), cycle(DASHES[1:])), strict=False))
    for title, standing in standings:
        subject, curves = standing.curve, [neighbour.curve for neighbour in standing.neighbours]
        marks = [
            replace(mark, style=_MEDIAN) if isinstance(mark, Line) else mark
            for mark in median_marks([each.spread for each in standing.degrees])
        ]
        marks += curve_lines(subject, _OWN)
        gaps = []
        for curve in curves:
            colour, dashes = looks[curve.relation.source]
            style = replace(styles.for_curves([curve])[0], colour=colour, dashes=dashes)
            marks += curve_lines(curve, style)
            x, gap = difference_curve(subject, curve)
            gaps.append(Line(listed(10**x), listed(gap), style))
            keys.append(Key(styles.name(curve.relation), style))
        measure, scales = subject.relation.quantity, [curve.relation.scale for curve in (subject, *curves)]
        panels.append(motion_panel(measure, scales, marks, title, few_ticks=True))
        panels.append(difference_panel(measure, gaps, "The manuscript minus each", few_ticks=True))
    return Chart(panels, 2, 0.62 if len(standings) < 3 else 0.5, distinct(keys))
