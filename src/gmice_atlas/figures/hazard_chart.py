"""The probability of reaching each intensity at one site, under each relation."""

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from gmice_atlas import defaults
from gmice_atlas.analysis.hazard.exceedances import Exceedances, probability
from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.analysis.hazard.logic_tree import WEIGHTED
from gmice_atlas.figures.axes import coordinates, intensity_axis, log_axis
from gmice_atlas.figures.chart import WIDE_ASPECT, Axis, Chart, Key, Line, Mark, Panel, Style, listed
from gmice_atlas.figures.overlays import background, pale_key
from gmice_atlas.figures.styles import BACKGROUND, Styles
from gmice_atlas.relations.arrays import Mask
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

# Below this yearly probability nothing is drawn, unless the site has hardly any above it.
_LEAST_PROBABILITY = 1e-5
# A line turns into a hairline where more than this share comes from outside the relation's range.
_MOSTLY = 0.5
# In millimetres. A narrower figure is too low for the whole name of its axis.
_NARROW = 120
_HAIRLINE = Style(alpha=0.35, width=0.7)
_MEAN = Style("#000000", width=2.4, layer=6)


def hazard_chart(study: HazardStudy, styles: Styles, width: float, title: str, unnamed: Collection[int] = ()) -> Chart:
    """`unnamed` has the indexes of the curves that are drawn in grey."""
    highest = max(np.nanmax(line.poe, initial=0) for line in study.lines.values())
    least = min(_LEAST_PROBABILITY * (study.hazard.years or 1), highest / 1000)
    degrees = next(iter(study.lines.values())).degrees[0]
    asked = study.degrees or [min(degree, study.scale.highest) for degree in defaults.HAZARD_DEGREES]
    is_near_asked = (degrees >= math.ceil(min(asked)) - 1) & (degrees <= math.ceil(max(asked)) + 1)
    marks: list[Mark] = []
    # The lines often end together, so a legend names them.
    keys = []
    looks = styles.for_curves(study.curves)
    looks = [background(study.curves[index]) if index in unnamed else look for index, look in enumerate(looks)]
    for index, (key, style, name) in enumerate(zip(study.branches, looks, styles.names(study.curves), strict=True)):
        line, weight = study.lines[key], study.branches[key].weight
        label = f"{name}, σ {study.sigma_words(key)}"
        if weight is not None:
            label += f", {say('hazard.weight', weight=weight)}"
        marks += _lines(line, style, is_near_asked & (line.poe[0] > least))
        keys += [] if index in unnamed else [Key(label, style)]
    keys += [Key(say("hazard.others"), BACKGROUND)] if unnamed else []
    if mean := study.lines.get(WEIGHTED):
        marks += _lines(mean, _MEAN, is_near_asked & (mean.poe[0] > least))
        keys.insert(0, Key(say("hazard.weighted"), _MEAN))
    if len(marks) > len(study.lines):
        keys.append(Key(say("hazard.hairline"), _HAIRLINE))
    keys += pale_key(study.curves, looks)
    x = intensity_axis((curve.relation.scale for curve in study.curves), coordinates(marks, "x"))
    # A tick named VII would be read as that class, which is reached at 6.5.
    x = replace(x, ticks=[(tick, f"{tick:g}") for tick, _ in x.ticks or []])
    panel = Panel(x, _probability_axis(study, marks, width), marks, title, keys)
    return Chart([panel], aspect=WIDE_ASPECT, width=width)


def input_chart(study: HazardStudy, measure: Measure, width: float) -> Chart:
    """The hazard curve of the study's first site, through its levels."""
    motions, poe = 10 ** study.hazard.log_levels[0], probability(study.hazard.rates[0])
    shown = (poe > 0) & (motions > 0)
    marks: list[Mark] = [Line(listed(motions[shown]), listed(poe[shown]), Style(marker="o", size=3))]
    x = log_axis(measure.axis, coordinates(marks, "x"))
    return Chart([Panel(x, _probability_axis(study, marks, width), marks)], aspect=WIDE_ASPECT, width=width)


def _probability_axis(study: HazardStudy, marks: list[Mark], width: float) -> Axis:
    label = say("hazard.axis" if width >= _NARROW else "hazard.short_axis", span=study.span)
    axis = log_axis(label, coordinates(marks, "y") or [1e-5, 1], few_ticks=True)
    return replace(axis, ticks=[(tick, _label(tick)) for tick, _ in axis.ticks or [] if tick <= 1])


def _lines(line: Exceedances, style: Style, shown: Mask) -> list[Line]:
    """The stretches that can be relied on, and any others as a hairline that meets them."""
    degrees, poe = line.degrees[0, shown], line.poe[0, shown]
    is_sound = ((line.outside[0] <= _MOSTLY) & (line.doubt[0] == 0))[shown]

    def only(kept: Mask, look: Style) -> Line:
        return Line(listed(np.where(kept, degrees, np.nan)), listed(np.where(kept, poe, np.nan)), look)

    if is_sound.all():
        return [only(is_sound, style)]
    is_amid_sound = is_sound & np.r_[True, is_sound[:-1]] & np.r_[is_sound[1:], True]
    hairline = replace(style, alpha=_HAIRLINE.alpha, width=_HAIRLINE.width, dashes=())
    return [only(is_sound, style), only(~is_amid_sound, hairline)]


def _label(tick: float) -> str:
    """Small probabilities like 10⁻⁵, as journals print them."""
    power = round(math.log10(tick))
    if tick >= 0.01 or not math.isclose(tick, 10**power):
        return f"{tick:g}"
    return "10" + str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
