"""Maps of a simulated field."""

import math
from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.observed.field import Rupture, Simulation, intensity_of
from gmice_atlas.figures.chart import Axis, Chart, Contours, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.overlays import side_by_side
from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.conditions.known import Known
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import numeral, whole_degrees

_FAULT = Style("#d55e00", width=2.5, layer=5)
_ABOVE = Style("#d55e00", marker="^", alpha=0.75, layer=2)
_BELOW = Style("#0072b2", marker="v", fill="none", alpha=0.9, layer=2)
MAP_KEYS = [
    Key("Isoseismal", Style(width=0.8)),
    Key("Outside the relation's range", Style("#999999", (4, 2), width=0.8)),
    Key("Fault", _FAULT),
]


def map_grid(radius: float) -> tuple[Floats, Floats]:
    """The km east and north of the nodes of a square map that reaches `radius` km from the epicentre."""
    east, north = np.meshgrid(*[np.linspace(-radius, radius, 81)] * 2)
    return east, north


def map_panel(
    rupture: Rupture,
    relation: Gmice,
    scenario: Known,
    amplitude: float,
    radius: float,
    title: str,
) -> Panel:
    """The isoseismals that a relation gives around the fault, to `radius` km."""
    east, north = map_grid(radius)
    degrees = intensity_of(
        relation, rupture, amplitude * rupture.line_source(east, north), np.hypot(east, north), scenario
    )[0]
    known = degrees[np.isfinite(degrees)]
    reached = whole_degrees(max(1, known.min()), min(12, known.max())) if known.size else []
    low, high = relation.limits
    levels = [(float(level), numeral(level, relation.family), low <= level <= high) for level in reached]
    tip = (
        rupture.length / 2 * np.array([math.sin(math.radians(rupture.strike)), math.cos(math.radians(rupture.strike))])
    )
    marks: list[Mark] = [
        Contours(listed(east[0]), listed(north[:, 0]), listed(degrees), levels),
        Line(listed([-tip[0], tip[0]]), listed([-tip[1], tip[1]]), _FAULT),
    ]
    x, y = (Axis(f"{way} of the epicentre (km)", -radius, radius) for way in ("East", "North"))
    return Panel(x, y, marks, title)


def _marker_size(residual: Numeric) -> Numeric:
    return 1.5 + 2.5 * np.minimum(np.abs(residual), 3)


def residual_chart(
    rupture: Rupture, relation: Gmice, name: str, scenario: Known, simulation: Simulation, margin: float = 0
) -> Chart:
    """`margin` is the space around the outermost marker, in km."""
    sites = simulation.sites
    reach = max(rupture.length, *(sites[way].abs().max() + margin for way in ("east", "north")))
    radius = float(math.ceil(1.05 * reach))
    base, panels = map_panel(rupture, relation, scenario, simulation.A, radius, name), []
    for column, title in {"residual": name, "corrected": "After the corrections for ground"}.items():
        if column in sites:
            points: list[Mark] = [
                Points(
                    listed(rows["east"]),
                    listed(rows["north"]),
                    style,
                    sizes=listed(_marker_size(rows[column])),
                )
                for rows, style in ((sites[sites[column] >= 0], _ABOVE), (sites[sites[column] < 0], _BELOW))
            ]
            panels.append(replace(base, marks=[*base.marks, *points], title=title))
    keys = [
        Key(f"Observed − calculated = {sign}{size}", replace(style, size=float(_marker_size(size))), "points")
        for sign, style in (("+", _ABOVE), ("−", _BELOW))
        for size in (1, 2)
    ]
    return replace(side_by_side(panels), aspect=1.0, legend=MAP_KEYS + keys)
