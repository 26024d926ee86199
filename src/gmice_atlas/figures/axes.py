"""Axes that fit their marks, and a panel in another unit or with its axes exchanged."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from string import ascii_lowercase

import numpy as np

from gmice_atlas.figures.chart import Axis, Contours, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import DEFAULT_WINDOW, SCALES, numeral, whole_degrees


def _extent(values: Iterable[float], default: tuple[float, float]) -> tuple[float, float]:
    finite = [value for value in values if math.isfinite(value)]
    return (min(finite), max(finite)) if finite else default


def coordinates(marks: Sequence[Mark], axis: str) -> list[float]:
    """All the "x" or "y" values of these marks, with the ends of their error bars."""
    values = [value for mark in marks for value in getattr(mark, axis)]
    bars = [mark.low + mark.high for mark in marks if isinstance(mark, Points) and axis == mark.along]
    return values + [value for ends in bars for value in ends]


def linear_axis(label: str, values: Iterable[float], margin: float = 0.05) -> Axis:
    """One that holds the values, with a `margin` of their span at each end."""
    low, high = _extent(values, (0, 1))
    pad = round(high - low, 4) * margin or 0.5
    return Axis(label, round(low - pad, 4), round(high + pad, 4))


def log_axis(label: str, values: Iterable[float], few_ticks: bool = False, margin: float = 0.04) -> Axis:
    """One that holds the values, with ticks at 1, 2 and 5, or at the decades if it is long."""
    low, high = map(math.log10, _extent((value for value in values if 1e-30 < value < 1e30), (1, 100)))
    pad = max(margin * (high - low), 0.3 - (high - low) / 2)
    low, high = low - pad, high + pad
    steps = (1,) if high - low > (1.7 if few_ticks else 3.2) else (1, 2, 5)
    powers = range(math.floor(low), math.ceil(high) + 1, 1 + int((high - low) / 9))
    ticks = [step * 10.0**power for power in powers for step in steps]
    shown = [(tick, f"{tick:g}") for tick in ticks if low <= math.log10(tick) <= high]
    return Axis(label, float(f"{10**low:.4g}"), float(f"{10**high:.4g}"), True, shown)


def intensity_axis(scales: Iterable[str], values: Iterable[float]) -> Axis:
    """One that holds these degrees, ticked in the numerals of their scales and named after them."""
    names = sorted(set(scales), key=list(SCALES).index)
    family = SCALES[names[0]].family if names else ""
    low, high = _extent(values, DEFAULT_WINDOW.ends(0, 0))
    ticks = [(float(degree), numeral(degree, family)) for degree in whole_degrees(low - 0.3, high + 0.3)]
    named = ", ".join(names) if len(names) <= 2 and "not stated" not in names else "scales as published"
    return Axis(f"Intensity ({named})", round(low - 0.3, 3), round(high + 0.3, 3), ticks=ticks)


def motion_panel(
    measure: Measure, scales: Iterable[str], marks: list[Mark], title: str, few_ticks: bool = False
) -> Panel:
    """Motion in the standard unit against intensity."""
    y = log_axis(measure.axis, coordinates(marks, "y"), few_ticks)
    return Panel(intensity_axis(scales, coordinates(marks, "x")), y, marks, title)


def difference_panel(measure: Measure, lines: Sequence[Line], title: str, few_ticks: bool) -> Panel:
    """Differences of intensity against motion. The first mark is the line of zero."""
    x = log_axis(measure.axis, coordinates(lines, "x"), few_ticks)
    y = linear_axis("Difference (degrees)", [0, *coordinates(lines, "y")], 0.08)
    return Panel(x, y, [Line([x.low, x.high], [0, 0], Style("#555555", width=0.6, layer=2)), *lines], title)


def lettered(place: int, title: str) -> str:
    """A panel's title behind its letter, like "(b) PGV"."""
    return f"({ascii_lowercase[place % 26]}) {title}"


def motion_label(measure: Measure, unit: str | None) -> str:
    """Like "PGA (g)"."""
    return f"{measure} ({measure.unit_label(unit)})"


def scaled(mark: Mark, size: float, axis: str = "y") -> Mark:
    """With its motions in a unit of this size."""
    names = [axis, "low", "high"] if isinstance(mark, Points) and mark.along == axis else [axis]
    return replace(mark, **{name: listed(np.divide(getattr(mark, name), size)) for name in names})  # type: ignore[arg-type]


def in_unit(panel: Panel, measure: Measure, unit: str | None, axis: str = "y") -> Panel:
    """`axis` is the one that holds motion, in the standard unit."""
    if unit is None:
        return panel
    size, old = measure.factor(unit), getattr(panel, axis)
    new = log_axis(motion_label(measure, unit), [old.low / size, old.high / size], margin=0)
    return replace(panel, marks=[scaled(mark, size, axis) for mark in panel.marks], **{axis: new})  # type: ignore[arg-type]


def turned(mark: Mark) -> Mark:
    """The mark with its x and y exchanged."""
    assert not isinstance(mark, Contours)
    if isinstance(mark, Points):
        mark = replace(mark, along="x" if mark.along == "y" else "y")
    return replace(mark, x=mark.y, y=mark.x)


def presented(panel: Panel, measure: Measure, unit: str | None, intensity_axis: str) -> Panel:
    """A panel of motion against intensity, in the user's unit and with intensity on the user's axis."""
    panel = in_unit(panel, measure, unit)
    return (
        replace(panel, x=panel.y, y=panel.x, marks=list(map(turned, panel.marks))) if intensity_axis == "y" else panel
    )
