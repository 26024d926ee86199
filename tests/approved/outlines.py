"""Charts and JSON as text that is short enough to read, and blind to noise in the last digits."""

import json
import re
from dataclasses import MISSING, fields

import numpy as np

from gmice_atlas.figures.chart import Contours, HeatMap


def number(value, digits=4):
    # The offset keeps exact halves, which noise could round either way, off their edge.
    return f"{round(value + 1.234e-7 * value, 9):z.{digits}g}" if abs(value) > 1e-7 or value != value else "0"


def without_noise(text):
    return re.sub(r"-?\d\.\d{10,}|-?\d(\.\d+)?e-1\d", lambda found: number(float(found[0]), 6), text)


def rounded(content, longest=99):
    """A line for each item or key. Of a long list, only the ends."""

    def brief(value):
        if isinstance(value, dict):
            return {key: brief(item) for key, item in value.items()}
        if isinstance(value, list):
            return [brief(item) for item in (value if len(value) <= longest else [value[0], len(value), value[-1]])]
        return float(number(value, 5)) if isinstance(value, float) else value

    items = content if isinstance(content, list) else [{key: value} for key, value in content.items()]
    return "\n".join(json.dumps(brief(item), ensure_ascii=False) for item in items)


def unusual(thing, *skipped):
    """The fields that differ from their defaults."""
    own = ((field, getattr(thing, field.name)) for field in fields(thing) if field.name not in skipped)
    return " ".join(
        f"{field.name}={values(value) if isinstance(value, list) else value}"
        for field, value in own
        if value != ([] if field.default is MISSING else field.default)
    )


def values(numbers):
    """A few in full; of many, the ends and the mean."""
    finite = [value for value in np.ravel(numbers).tolist() if np.isfinite(value)]
    if len(finite) <= 8:
        return f"[{' '.join(map(number, finite))}]"
    return f"[{number(finite[0])} … {number(finite[-1])}, {len(finite)} about {number(np.mean(finite))}]"


def axis_outline(axis):
    ticks = " ".join(label if label == f"{at:g}" else f"{label}@{at:g}" for at, label in axis.ticks or ())
    return f"{axis.label!r} {number(axis.low)} to {number(axis.high)}{' log' * axis.log} {ticks}".rstrip()


def mark_outline(mark):
    if isinstance(mark, Contours):
        return f"Contours x={values(mark.x)} y={values(mark.y)} z={values(mark.z)} {mark.levels}"
    return f"{type(mark).__name__} {unusual(mark, 'style')} ({unusual(mark.style)})"


def chart_outline(chart):
    if isinstance(chart, HeatMap):
        rows = zip(chart.labels, chart.values, strict=True)
        return "\n".join(f"{label}: {' '.join(number(value, 3) for value in row)}" for label, row in rows)

    def legend(keys):
        return [f"key {key.label!r} {key.kind} ({unusual(key.style)})" for key in keys]

    lines = [f"Chart {unusual(chart, 'panels', 'legend')}", *legend(chart.legend)]
    for panel in chart.panels:
        inside = [f"x {axis_outline(panel.x)}", f"y {axis_outline(panel.y)}", *map(mark_outline, panel.marks)]
        lines += [f"Panel {panel.title!r}", *(f"  {line}" for line in inside + legend(panel.legend))]
    return "\n".join(lines)
