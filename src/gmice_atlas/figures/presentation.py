"""A panel of motion against intensity in another unit, or with its axes exchanged."""

from dataclasses import replace

import numpy as np

from gmice_atlas.figures.chart import Contours, Mark, Panel, Points, listed, log_axis
from gmice_atlas.relations.measures import Measure, pretty_unit


def motion_label(measure: Measure, unit: str | None) -> str:
    return f"{measure} ({pretty_unit(measure.unit_name(unit))})"


def in_unit(panel: Panel, measure: Measure, unit: str | None, axis: str = "y") -> Panel:
    """`axis` is the one that holds motion, in the standard unit."""
    if unit is None:
        return panel
    size = measure.factor(unit)

    def scaled(mark: Mark) -> Mark:
        names = [axis, "low", "high"] if isinstance(mark, Points) and mark.along == axis else [axis]
        return replace(mark, **{name: listed(np.divide(getattr(mark, name), size)) for name in names})  # type: ignore[arg-type]

    old = getattr(panel, axis)
    new = log_axis(motion_label(measure, unit), [old.low / size, old.high / size], margin=0)
    return replace(panel, marks=list(map(scaled, panel.marks)), **{axis: new})  # type: ignore[arg-type]


def turned(mark: Mark) -> Mark:
    assert not isinstance(mark, Contours)
    if isinstance(mark, Points):
        mark = replace(mark, along="x" if mark.along == "y" else "y")
    return replace(mark, x=mark.y, y=mark.x)


def presented(panel: Panel, measure: Measure, unit: str | None, intensity_axis: str) -> Panel:
    panel = in_unit(panel, measure, unit)
    return (
        replace(panel, x=panel.y, y=panel.x, marks=list(map(turned, panel.marks))) if intensity_axis == "y" else panel
    )
