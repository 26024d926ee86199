"""Curves of motion against intensity."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle, product

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import Bounds
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.spread import Spread, spreads
from gmice_atlas.figures.axes import lettered, motion_panel, presented
from gmice_atlas.figures.chart import WIDE_ASPECT, Area, Chart, Key, Line, Mark, Panel, Points, Style, joined, listed
from gmice_atlas.figures.styles import ASSUMED_ALPHA, BACKGROUND, Styles
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import whole_degrees
from gmice_atlas.relations.sigmas import Sigma, first_holding
from gmice_atlas.wording import say

MOST_IN_LEGEND = 44
MOST_NAMED_SIDE_BY_SIDE = 4
_MOST_IN_KEY = 3
MEDIAN, MIDDLE_HALF = Style("#5d7fa6", width=3.4, layer=2.5), Style("#5d7fa6", alpha=0.28)
_ASSIGNED = Style(dashes=(4, 2.5), width=0.9)
_DESCRIBED = Style("#777777", hatch="////")


def curve_lines(curve: Curve, style: Style, name: str = "") -> list[Mark]:
    """One line for the fitted stretches, and a thin dashed one for any that were assigned."""
    samples, lines = curve.samples(), []
    for origin in ("fitted", "digitised", "assigned"):
        parts = [(degrees, 10**x) for kind, x, degrees in samples if kind == origin]
        if not parts:
            continue
        if curve.relation.kind == "bands":
            # Risers and treads.
            x = listed([degrees[0] for degrees, _ in parts for _ in range(2)])
            y = listed([end for _, ends in parts for end in ends])
        else:
            x, y = joined(parts)
        if origin == "assigned" and len({kind for kind, _, _ in samples}) > 1:
            lines.append(Line(x, y, replace(style, width=min(style.width, _ASSIGNED.width), dashes=_ASSIGNED.dashes)))
        else:
            lines.append(Line(x, y, style, name))
    return list(lines)


def sigma_areas(curve: Curve, style: Style) -> list[Area]:
    """± one sigma along the fitted stretches for which one is published, in the variable that it is of."""
    if curve.relation.sigma is None or curve.relation.sigma.inflated:
        return []

    def side(x: Floats, degrees: Floats, sigma: Sigma, by: float) -> tuple[Floats, Floats]:
        if sigma.of == "intensity":
            return degrees + by, 10**x
        return degrees, 10**x * (np.exp(by) if sigma.of == "ln motion" else 10**by)

    shade, areas = Style(style.colour, alpha=0.12), []
    for x, degrees in ((x, degrees) for origin, x, degrees in curve.samples() if origin != "assigned"):
        which = first_holding(curve.relation.sigmas, curve.relation.segment_at(x, curve.values), degrees)
        for index, sigma in enumerate(curve.relation.sigmas):
            if (holds := which == index).sum() > 1:
                # One sample more closes the gap to the band of the next sigma.
                stretch = slice(holds.argmax(), len(x) - holds[::-1].argmax() + 1)
                low, high = (side(x[stretch], degrees[stretch], sigma, by * float(sigma)) for by in (-1, 1))
                areas.append(Area.between(low, high, shade))
    return areas


def _bounds(curve: Curve, bounds: Bounds, degrees: Floats) -> tuple[Floats, Floats]:
    low, high = (
        np.power(10, curve.under({bounds.parameter: end}).log_motion(degrees)) for end in (bounds.low, bounds.high)
    )
    return low, high


def _bounds_area(curve: Curve, bounds: Bounds, style: Style) -> list[Mark]:
    if bounds.parameter not in curve.relation.parameters:
        return []
    degrees = np.linspace(*curve.degrees, 21)
    low, high = _bounds(curve, bounds, degrees)
    return [Area.between((degrees, low), (degrees, high), style)]


def _bounds_marks(curves: Sequence[Curve], looks: Sequence[Style], bounds: Bounds) -> tuple[list[Mark], list[Key]]:
    """One curve gets a band. Bands of several would merge, so each gets a bar beside each whole degree."""
    having = [(c, look) for c, look in zip(curves, looks, strict=True) if bounds.parameter in c.relation.parameters]
    if len(having) == 1:
        shade = Style(having[0][1].colour, alpha=0.15)
        return _bounds_area(having[0][0], bounds, shade), [_bounds_key(bounds, shade)]
    marks: list[Mark] = []
    for place, (curve, look) in enumerate(having):
        degrees = np.array(whole_degrees(*curve.degrees), dtype=float)
        beside = degrees + min(0.14, 0.6 / len(having)) * (place - (len(having) - 1) / 2)
        bars = (([x, x], ends) for x, *ends in zip(beside, *_bounds(curve, bounds, degrees), strict=True))
        marks.append(Line(*joined(bars), replace(look, width=0.8)))
    return marks, [Key(f"Bars: {_bounds_key(bounds, Style()).label}", Style(width=0.8))] if having else []


def means_points(relation: Gmice, styles: Styles) -> tuple[Points, Key]:
    """A relation's printed means with any error bars, and their key."""
    means = relation.means
    assert means
    style = Style(styles.of(relation).colour, marker="o", fill="none", size=5.5, layer=5)
    motion = 10 ** np.array(means.log_motion)
    bars = (listed(motion / means.spreads), listed(motion * means.spreads)) if means.spreads else ([], [])
    label = f"Means{' ±1 SD' if means.spreads else ''}: {relation.label}"
    return Points(means.intensity, listed(motion), style, *bars), Key(label, style, "points")


def _sigma_bands(selection: Selection, looks: list[Style]) -> tuple[list[Mark], list[Key]]:
    """Several bands share one key: each lies around its curve, in its colour."""
    banded = {
        selection.curves[index].relation: areas
        for index in map(selection.index, selection.entry.sigma)
        if (areas := sigma_areas(selection.curves[index], looks[index]))
    }
    marks: list[Mark] = [area for areas in banded.values() for area in areas]
    if len(banded) == 1:
        ((relation, areas),) = banded.items()
        whose = f" of {relation.label}" if len(selection.entry.sigma) > 1 else ""
        words = (
            relation.sigma_words
            if sum(bool(sigma.scope) for sigma in relation.sigmas) < 2
            else say("curves.sigma_by_part")
        )
        return marks, [Key(f"±σ{whose}: {words}", areas[0].style, "area")]
    kinds = {relation.sigma.kind for relation in banded if relation.sigma}
    label = say("curves.sigmas_alike" if len(kinds) == 1 and NOT_STATED not in kinds else "curves.sigmas_unlike")
    return marks, [Key(label, Style(alpha=0.12), "area")] if banded else []


def _annotations(selection: Selection, looks: list[Style], styles: Styles) -> tuple[list[Mark], list[Key]]:
    entry = selection.entry
    marks, keys = _sigma_bands(selection, looks)
    for each in selection.described:
        if each.shift:
            lower, upper = each.edges()
            marks.append(Area.between(lower, upper, _DESCRIBED))
            keys.append(Key(say("curves.zone", label=each.missing.label), _DESCRIBED, "area"))
    for place, relation in enumerate(selection.means):
        points, key = means_points(relation, styles)
        curve_looks = [look for curve, look in zip(selection.curves, looks, strict=True) if curve.relation is relation]
        style = replace(points.style, marker="os^Dv"[place % 5], colour=(curve_looks or [points.style])[0].colour)
        points, key = replace(points, style=style), replace(key, style=style)
        marks.append(points)
        keys.append(key)
    for threshold, marker in zip(entry.thresholds, cycle("+x12")):
        style = Style(marker=marker, size=9, layer=6)
        marks.append(Points([threshold.intensity], [float(threshold.motion)], style))
        keys.append(Key(threshold.label, style, "points"))
    if any(origin == "assigned" for index in selection.named for origin, _, _ in selection.curves[index].samples()):
        keys.append(Key("Assigned, not fitted", _ASSIGNED))
    return marks, keys + pale_key(selection.curves, looks)


def pale_key(curves: Sequence[Curve], looks: Sequence[Style]) -> list[Key]:
    """The key that explains pale curves, if any range is assumed. It shows their own looks, the boldest first."""
    pale = distinct(look for curve, look in zip(curves, looks, strict=True) if not curve.relation.validity.stated)
    pale.sort(key=lambda look: -look.width)
    return [Key(say("curves.pale"), pale[0], further=tuple(pale[1:_MOST_IN_KEY]))] if pale else []


def _bounds_key(bounds: Bounds, style: Style) -> Key:
    return Key(f"{bounds.parameter} = {bounds.low} to {bounds.high}", style, "area")


def looks_of(selection: Selection, styles: Styles) -> list[Style]:
    """For each curve: a look of its own if it is named, else grey."""
    curves, named = selection.curves, selection.named
    named_looks = styles.for_curves([curves[i] for i in named], selection.entry.highlight, selection.lines)
    by_index = dict(zip(named, named_looks, strict=True))
    return [by_index.get(index) or background(curve) for index, curve in enumerate(curves)]


def background(curve: Curve) -> Style:
    """The grey style of a curve that is not named; paler if its range is assumed."""
    return BACKGROUND if curve.relation.validity.stated else replace(BACKGROUND, alpha=ASSUMED_ALPHA, width=0.5)


def others_key(selection: Selection) -> list[Key]:
    """The key for the grey curves, if there are any."""
    return [Key(say("curves.others"), BACKGROUND)] if selection.is_crowded else []


def median_marks(by_degree: Sequence[Spread], name: str = "") -> list[Mark]:
    """The median line, and the band of the middle half where there are quartiles."""
    if len(by_degree) < 2:
        return []
    median = Line(
        [float(each.degree) for each in by_degree], listed([each.quantiles.median for each in by_degree]), MEDIAN, name
    )
    if len(full := [spread for spread in by_degree if spread.quantiles.has_quartiles]) < 2:
        return [median]
    degrees = [float(spread.degree) for spread in full]
    low, high = np.transpose([spread.quantiles.ends for spread in full])
    return [Area.between((degrees, low), (degrees, high), MIDDLE_HALF), median]


def well_covered(selection: Selection) -> list[Spread]:
    """A median of the few sources at the ends would bend for lack of the others."""
    by_degree = spreads(selection.curves) if selection.is_crowded else []
    return [
        spread
        for spread in by_degree
        if 2 * spread.quantiles.sources >= max(each.quantiles.sources for each in by_degree)
    ]


def overlay_panel(selection: Selection, styles: Styles, title: str) -> Panel:
    """Motion against intensity for the curves of one panel, with their bands, means and thresholds."""
    curves, entry = selection.curves, selection.entry
    looks, names = looks_of(selection, styles), styles.names(curves)
    if len(curves) > 1 and len({curve.relation for curve in curves}) == 1:
        # Only their settings differ, so the relation is named once.
        title = ", ".join(filter(None, [title, styles.name(curves[0].relation)]))
        names = [", ".join(curve.own_settings) or name for curve, name in zip(curves, names, strict=True)]
    marks, keys = _annotations(selection, looks, styles)
    marks = (middle := median_marks(well_covered(selection), say("curves.median"))) + marks
    if any(isinstance(mark, Area) for mark in middle):
        keys.insert(0, Key(say("curves.middle_half"), MIDDLE_HALF, "area"))
    for index, (curve, style) in enumerate(zip(curves, looks, strict=True)):
        marks += curve_lines(curve, style, names[index] if index in selection.named else "")
    if entry.bounds:
        bounds, bounds_keys = _bounds_marks(curves, looks, entry.bounds)
        marks, keys = marks + bounds, keys + bounds_keys
    scales = [relation.scale for relation in selection.relations + selection.means]
    panel = replace(motion_panel(selection.measure, scales, marks, title), legend=others_key(selection) + keys)
    panel = presented(panel, selection.measure, entry.unit, entry.intensity_axis)
    if selection.beside:
        frame = overlay_panel(selection.beside, styles, title)
        return replace(panel, x=replace(frame.x, label=panel.x.label), y=replace(frame.y, label=panel.y.label))
    return panel


def panel_titles(selections: Sequence[Selection]) -> list[str]:
    """Lettered for several panels, and empty for one."""
    return [lettered(place, each.title) for place, each in enumerate(selections)] if len(selections) > 1 else [""]


def side_by_side(panels: list[Panel]) -> Chart:
    """Keys that mean the same in every panel are given once."""
    if len(panels) == 1:
        return Chart(panels, aspect=WIDE_ASPECT)
    keys = dict.fromkeys(key for panel in panels for key in panel.legend)
    looks, labels = Counter(key.style for key in keys), Counter(key.label for key in keys)
    unique = [key for key in keys if looks[key.style] == labels[key.label] == 1]
    general = [key for key in unique if key.kind == "line" or key.style == MIDDLE_HALF]
    common = [key for key in keys if key in general or all(key in panel.legend for panel in panels)]
    without_common = [replace(panel, legend=[key for key in panel.legend if key not in common]) for panel in panels]
    most_named = max(sum(isinstance(mark, Line) and bool(mark.name) for mark in panel.marks) for panel in panels)
    if len(panels) == 2 and most_named > MOST_NAMED_SIDE_BY_SIDE:
        return Chart(without_common, 1, 0.38, common)
    return Chart(without_common, 2, 0.8 if len(panels) == 2 else 0.68, common)


def overlay_chart(selections: Sequence[Selection], styles: Styles) -> Chart:
    """The panels of a comparison, side by side."""
    titles = panel_titles(selections)
    return side_by_side([overlay_panel(s, styles, title) for s, title in zip(selections, titles, strict=True)])


def scenario_chart(selection: Selection, styles: Styles) -> Chart:
    """Small multiples: the panel's relations under each combination of its grid."""
    entry, grid = selection.entry, selection.entry.grid
    cells: list[tuple[str, list[Mark]]] = []
    faint = False
    for values in product(*grid.values()):
        setting = dict(zip(grid, values, strict=True))
        varied = {}
        for curve in selection.curves:
            again = curve.under(setting)
            varied[again.key] = again
        curves, marks = list(varied.values()), []
        for curve, style in zip(curves, styles.for_curves(curves), strict=True):
            marks += curve_lines(curve, style)
            marks += _bounds_area(curve, entry.bounds, Style(style.colour, alpha=0.15)) if entry.bounds else []
            faint |= not curve.parameters_inside
        units = {name: p.unit for curve in curves for name, p in curve.relation.parameters.items()}
        title = ", ".join(f"{name} = {value} {units.get(name, '')}".strip() for name, value in setting.items())
        cells.append((title, marks))
    keys = [
        Key(name, replace(style, alpha=1))
        for name, style in zip(styles.names(curves), styles.for_curves(curves), strict=True)
    ]
    keys = keys[:MOST_IN_LEGEND]
    if faint:
        keys.append(Key("Faint: a parameter is outside its range", Style(alpha=0.25)))
    if entry.bounds:
        keys.append(_bounds_key(entry.bounds, Style(keys[0].style.colour, alpha=0.15)))
    every = [mark for _, marks in cells for mark in marks]
    frame = motion_panel(selection.measure, (curve.relation.scale for curve in curves), every, "", few_ticks=True)
    columns = min(4, len(list(grid.values())[-1]))
    panels = [replace(frame, marks=marks, title=title) for title, marks in cells]
    panels = [presented(panel, selection.measure, entry.unit, entry.intensity_axis) for panel in panels]
    return Chart(panels, columns, 0.8, keys, shared=True)
