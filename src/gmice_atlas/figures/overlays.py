"""Curves of motion against intensity."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle, product

import numpy as np

from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.comparison_keys import Bounds
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import (
    GREY,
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
    joined,
    listed,
    log_axis,
)
from gmice_atlas.figures.styles import ASSUMED, Styles
from gmice_atlas.relations.relation import Relation
from gmice_atlas.wording import say

MOST_IN_LEGEND = 44
_DESCRIBED = Style("#777777", hatch="////")
_HATCHES = ("|||", "", "---", "...")


def marker_positions(x: Sequence[float], place: int, count: int) -> list[int]:
    """`count` points spread along a line, staggered by its `place` so that neighbours' markers do not collide."""
    along = np.asarray(x, dtype=float)
    if not np.isfinite(along).any():
        return []
    low, high = np.nanmin(along), np.nanmax(along)
    targets = low + (high - low) * (np.arange(count) + 0.1 + 0.8 * (place * 0.382 % 1)) / count
    return sorted({int(np.nanargmin(np.abs(along - target))) for target in targets})


def _between_degrees(x: Sequence[float], place: int) -> list[int]:
    """Markers that cannot be taken for the means, which sit on whole degrees."""
    along = np.asarray(x, dtype=float)
    targets = np.arange(np.floor(np.nanmin(along)), np.nanmax(along) - 0.3) + 0.5 + 0.17 * ((place + 1) % 3 - 1)
    return sorted({int(np.nanargmin(np.abs(along - target))) for target in targets})


def curve_lines(
    curve: Curve, style: Style, name: str = "", place: int = 0, markers: int = 4, unit: float = 1
) -> list[Mark]:
    """One line for the fitted stretches, and a thinner one for any that were assigned."""
    samples, lines = curve.samples(), []
    for origin in ("fitted", "digitised", "assigned"):
        parts = [(degrees, 10**x / unit) for kind, x, degrees in samples if kind == origin]
        if not parts:
            continue
        if curve.relation.kind == "bands":
            # Risers and treads, with a point in the middle of each band for the marker.
            x = listed([degrees[0] for degrees, _ in parts for _ in range(3)])
            y = listed([end for _, (low, high) in parts for end in (low, np.sqrt(low * high), high)])
            marked = list(range(1, len(x), 3))
        else:
            x, y = joined(parts)
            marked = marker_positions(x, place, markers) if markers else _between_degrees(x, place)
        if origin == "assigned" and len({kind for kind, _, _ in samples}) > 1:
            lines.append(Line(x, y, replace(style, width=style.width * 0.4, marker="")))
        else:
            lines.append(Line(x, y, style, marked, name))
    return list(lines)


def sigma_areas(curve: Curve, style: Style, unit: float = 1) -> list[Mark]:
    """± one sigma along the fitted stretches, in the variable that the sigma is of."""
    if (sigma := curve.relation.sigma) is None or sigma.inflated:
        return []
    areas: list[Mark] = []
    for origin, x, degrees in curve.samples():
        if origin != "assigned":
            side = np.repeat([-float(sigma), float(sigma)], len(x))
            around, motion = np.r_[degrees, degrees[::-1]], 10 ** np.r_[x, x[::-1]] / unit
            if sigma.of == "intensity":
                around = around + side
            else:
                motion = motion * (np.exp(side) if sigma.of == "ln motion" else 10**side)
            areas.append(Area(listed(around), listed(motion), Style(style.colour, alpha=0.12)))
    return areas


def _bounds_area(curve: Curve, bounds: Bounds, style: Style) -> list[Mark]:
    if bounds.parameter not in curve.relation.parameters:
        return []
    degrees = np.linspace(*curve.degrees, 21)
    low, high = (
        np.power(10, curve.under({bounds.parameter: end}).log_motion(degrees)) for end in (bounds.low, bounds.high)
    )
    return [Area(listed(np.r_[degrees, degrees[::-1]]), listed(np.r_[low, high[::-1]]), style)]


def means_points(relation: Relation, styles: Styles) -> tuple[Points, Key]:
    means = relation.means
    assert means
    style = replace(styles.of(relation), fill="none", size=7.5, layer=5)
    motion = 10 ** np.array(means.log_motion)
    bars = (listed(motion / means.spreads), listed(motion * means.spreads)) if means.spreads else ([], [])
    label = f"Means of {means.where}" + (", with ±1 SD" if means.spreads else "")
    return Points(means.intensity, listed(motion), style, *bars), Key(label, style, "points")


def _annotations(selection: Selection, looks: list[Style], styles: Styles) -> tuple[list[Mark], list[Key]]:
    entry, marks, keys = selection.entry, [], []
    for name in entry.sigma:
        curve, style = selection.curves[index := selection.index(name)], looks[index]
        if not (areas := sigma_areas(curve, style)):
            continue
        marks += areas
        whose = f" of {curve.relation.label}" if len(entry.sigma) > 1 else ""
        keys.append(
            Key(
                f"±σ{whose}: {curve.relation.worded(str(curve.relation.sigma))}",
                Style(style.colour, alpha=0.12),
                "area",
            )
        )
    for each in selection.described:
        if each.shift:
            degrees, motions = each.outline()
            marks.append(Area(listed(degrees), listed(motions), _DESCRIBED))
            keys.append(Key(say("curves.zone", label=each.missing.label), _DESCRIBED, "area"))
    for relation in selection.means:
        points, key = means_points(relation, styles)
        marks.append(points)
        keys.append(key if len(selection.means) == 1 else replace(key, label=f"{relation.label}: {key.label}"))
    for threshold, marker in zip(entry.thresholds, cycle("+x12")):
        style = Style(marker=marker, size=12, layer=6)
        marks.append(Points([threshold.intensity], [float(threshold.motion)], style))
        keys.append(Key(threshold.label, style, "points"))
    if any(origin == "assigned" for curve in selection.curves for origin, _, _ in curve.samples()):
        keys.append(Key("Thin part: assigned, not fitted", Style(width=0.5)))
    if not all(curve.relation.validity.stated for curve in selection.curves):
        keys.append(Key(say("curves.pale"), ASSUMED))
    return marks, keys


def _bounds_key(bounds: Bounds, style: Style, whose: str = "") -> Key:
    return Key(f"{bounds.parameter} = {bounds.low} to {bounds.high}{whose}", style, "area")


def overlay_panel(selection: Selection, styles: Styles, title: str) -> Panel:
    curves, entry = selection.curves, selection.entry
    looks, names = styles.for_curves(curves, entry.highlight), styles.names(curves)
    marks, extra_keys = _annotations(selection, looks, styles)
    for place, (curve, style) in enumerate(zip(curves, looks, strict=True)):
        marks += curve_lines(curve, style, place=place, markers=0 if selection.means else 3)
        if entry.bounds:
            shade = Style(style.colour, alpha=0.12, hatch=_HATCHES[place % len(_HATCHES)])
            marks += (areas := _bounds_area(curve, entry.bounds, shade))
            extra_keys += [_bounds_key(entry.bounds, shade, f", {names[place].rpartition(', ')[2]}") for _ in areas]
    keys = [Key(names[index], looks[index]) for index in selection.order]
    if len(keys) > MOST_IN_LEGEND:
        keys = [key for key in keys if key.style.layer > 3][:MOST_IN_LEGEND]
        keys.append(Key(f"{len(curves) - len(keys)} more, named in the tables", Style(GREY, width=0.7)))
    scales = [relation.scale for relation in [curve.relation for curve in curves] + selection.means]
    x, y = (
        intensity_axis(scales, coordinates(marks, "x")),
        log_axis(selection.measure.axis, coordinates(marks, "y")),
    )
    return Panel(x, y, marks, title, keys + extra_keys)


def panel_titles(selections: Sequence[Selection]) -> list[str]:
    if len(selections) == 1:
        return [""]
    return [f"({chr(ord('a') + index % 26)}) {selection.title}" for index, selection in enumerate(selections)]


def side_by_side(panels: list[Panel]) -> Chart:
    if len(panels) > 1:
        return Chart(panels, 2, 0.92 if len(panels) == 2 else 0.72)
    return Chart(panels, aspect=0.8 if len(panels[0].legend) > 2 * MANY else 0.62)


def overlay_chart(selections: Sequence[Selection], styles: Styles) -> Chart:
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
        for place, (curve, style) in enumerate(zip(curves, styles.for_curves(curves), strict=True)):
            marks += curve_lines(curve, style, place=place, markers=2)
            marks += _bounds_area(curve, entry.bounds, Style(style.colour, alpha=0.15)) if entry.bounds else []
            faint |= not curve.parameters_inside
        units = {name: p.unit for curve in curves for name, p in curve.relation.parameters.items()}
        cells.append(
            (
                ", ".join(f"{name} = {value} {units.get(name, '')}".strip() for name, value in setting.items()),
                marks,
            )
        )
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
    x: Axis = intensity_axis((curve.relation.scale for curve in curves), coordinates(every, "x"))
    y = log_axis(selection.measure.axis, coordinates(every, "y"), few_ticks=True)
    columns = min(4, len(list(grid.values())[-1]))
    return Chart([Panel(x, y, marks, title) for title, marks in cells], columns, 0.8, keys, shared=True)
