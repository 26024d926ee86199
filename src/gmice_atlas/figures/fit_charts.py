"""A fit with its pairs, the means of its classes and its band, beside its residuals."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.observed.fitting import Derivation
from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.figures.axes import coordinates, in_unit, lettered, linear_axis, log_axis, motion_panel, presented
from gmice_atlas.figures.chart import Area, Chart, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.plot import PlotOptions
from gmice_atlas.figures.score_charts import drawn_sample
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.measures import Measure

_PAIRS = Style("#888888", marker="o", size=2.2, alpha=0.45, layer=2)
_MEANS = Style("#000000", marker="s", size=4.5, width=0.9, layer=6)
_FIT, _BAND = Style("#d55e00", width=1.5, layer=5), Style("#d55e00", alpha=0.25, layer=4)
# In millimetres. In a narrower figure, the residuals go below the fit.
_NARROWEST_ROW = 120


def fit_chart(derivations: Sequence[Derivation], scale: str, options: PlotOptions) -> Chart:
    """For each fit, a panel of the pairs, means and curve, and one of the residuals."""
    panels = [panel for each in derivations for panel in _panels(each, scale, options)]
    panels = [replace(panel, title=lettered(place, panel.title)) for place, panel in enumerate(panels)]
    keys = [Key("Pairs", _PAIRS, "points"), Key("Class mean ± SD", _MEANS, "points"), Key("Fit", _FIT)]
    if any(each.band is not None for each in derivations):
        keys.append(Key(f"{CONFIDENCE:g} % band of the fit", _BAND, "area"))
    is_row = options.width >= _NARROWEST_ROW
    return Chart(panels, 2 if is_row else 1, 0.85 if is_row else 0.72, keys, width=options.width)


def _panels(derivation: Derivation, scale: str, options: PlotOptions) -> list[Panel]:
    measure, frame = Measure.parse(derivation.fit.measure), derivation.frame
    shown = drawn_sample(frame)
    classes, motions = frame.groupby("class"), 10**derivation.log_motions
    means, spreads = classes[["x", "intensity"]].mean(), classes["x"].std().fillna(0)
    low, high = (listed(10 ** (means["x"] + side * spreads)) for side in (-1, 1))
    marks: list[Mark] = [
        Points(listed(shown["intensity"]), listed(10 ** shown["x"]), _PAIRS),
        Points(listed(means["intensity"]), listed(10 ** means["x"]), _MEANS, low, high),
        Line(listed(derivation.curve), listed(motions), _FIT),
    ]
    if derivation.band is not None:
        # Where a segment is barely determined, the band would take the axis far off the scale.
        least, most = np.clip(derivation.band, derivation.fit.valid[0] - 1, derivation.fit.valid[1] + 1)
        marks.append(Area.between((least, motions), (most, motions), _BAND))
    sample = f" (a sample of {len(shown):,} pairs)" if len(shown) < len(frame) else ""
    title = f"{measure}{', fit at ' if derivation.scenario else ''}{derivation.scenario}{sample}"
    data = motion_panel(measure, [scale], marks, title)
    data = replace(data, x=replace(data.x, label="Intensity")) if scale == NOT_STATED else data
    data = presented(data, measure, options.unit, options.intensity_axis)
    points = Points(listed(10 ** shown["x"]), listed(shown["residual"]), _PAIRS)
    x = log_axis(measure.axis, coordinates([points], "x"))
    y = linear_axis("Observed − fitted (degrees)", [0.1, -0.1, *points.y, *(-each for each in points.y)])
    residuals = Panel(x, y, [Line([x.low, x.high], [0, 0], replace(_FIT, width=0.9)), points], f"{measure}, residuals")
    return [data, in_unit(residuals, measure, options.unit, "x")]
