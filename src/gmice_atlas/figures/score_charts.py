"""Observations under the leading curves, and their residuals."""

from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.observed.classes import classes_of
from gmice_atlas.analysis.observed.scoring import Scores, known_of, predict, subject_of
from gmice_atlas.figures.axes import coordinates, lettered, linear_axis, log_axis, motion_panel, scaled
from gmice_atlas.figures.chart import Chart, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.overlays import curve_lines, side_by_side
from gmice_atlas.figures.styles import Styles
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.gmice import Gmice

MOST_CURVES = 5
MOST_POINTS = 20_000
_SITE_STYLES = {
    "rock": Style("#222222", marker="o", size=2.6, alpha=0.7, layer=2),
    "soft": Style("#d55e00", marker="o", fill="none", size=3.4, alpha=0.8, layer=2),
}
_EVENT_MEAN = Style("#0072b2", marker="D", fill="none", size=5.5, layer=6)
_CLASS_MEAN = Style("#000000", marker="s", size=4.5, width=0.9, layer=6)
_OTHER_SITE = Style("#777777", marker="o", size=2.8, alpha=0.6, layer=2)


def drawn_sample(frame: pd.DataFrame) -> pd.DataFrame:
    """All the pairs, or a seeded sample of MOST_POINTS."""
    return frame.sample(MOST_POINTS, random_state=0) if len(frame) > MOST_POINTS else frame


def _by_site(frame: pd.DataFrame, x: ArrayLike, y: ArrayLike) -> tuple[list[Mark], list[Key]]:
    sites = frame["ground"].fillna("unknown") if "ground" in frame else pd.Series("", index=frame.index)
    marks: list[Mark] = []
    keys = []
    for place, site in enumerate(sorted(sites.unique())[:8]):
        style = _SITE_STYLES.get(site, replace(_OTHER_SITE, marker="os^vDP<>"[place]))
        style = replace(style, size=6, alpha=1, layer=5) if len(frame) < 20 else style
        rows = (sites == site).to_numpy()
        marks.append(Points(listed(np.asarray(x)[rows]), listed(np.asarray(y)[rows]), style))
        keys.append(Key(f"Observed, site {site}" if site else "Observed", style, "points"))
    return marks, keys


def _class_means(x: pd.Series, y: ArrayLike, step: float, logarithmic: str) -> Points:
    """Mean ± SD in classes of x. The axes that are named in `logarithmic` are averaged as logarithms."""
    frame = pd.DataFrame({"x": x, "y": y})
    for axis in logarithmic:
        frame[axis] = np.log10(frame[axis].where(frame[axis] > 0))
    frame = frame.dropna()
    classes = frame.groupby(classes_of(frame["x"], step))
    means, spread = classes.mean(), classes["y"].std()
    values = [("x", means["x"]), ("y", means["y"]), ("y", means["y"] - spread), ("y", means["y"] + spread)]
    across, up, low, high = (listed(10**each if axis in logarithmic else each) for axis, each in values)
    return Points(across, up, _CLASS_MEAN, low, high)


def _observed(frame: pd.DataFrame, column: str, y: ArrayLike, each_pair: bool) -> tuple[list[Mark], list[Key]]:
    """Motions against intensity, or residuals against another column."""
    if each_pair:
        return _by_site(frame, frame[column], y)
    step, logarithmic = {"intensity": (1, "y"), "magnitude": (0.5, "")}.get(column, (1 / 3, "x"))
    return [_class_means(frame[column], y, step, logarithmic)], [Key("Class mean ± SD", _CLASS_MEAN, "points")]


def _event_means(pairs: Pairs, scores: Scores) -> Points:
    magnitudes = pairs.frame.groupby("event")["magnitude"].median().dropna()
    magnitudes = magnitudes[magnitudes.index.isin(scores.relations[0].event_bias)]
    biases = [scores.relations[0].event_bias[name] for name in magnitudes.index]
    # Earthquakes of one magnitude stand side by side, so that like means do not hide each other.
    alike = magnitudes.groupby(magnitudes.round(2))
    count = alike.transform("size")
    step = np.minimum(0.02, 0.06 / count) * (magnitudes.max() - magnitudes.min() or 1)
    return Points(listed(magnitudes + step * (alike.cumcount() - (count - 1) / 2)), listed(biases), _EVENT_MEAN)


def _median_curve(relation: Gmice, match: Match) -> Curve:
    """A relation with M and R terms is drawn at the data's median values."""
    medians = {
        name: float(f"{np.nanquantile(value, 0.5, method='nearest'):.3g}")
        for name, value in match.values.items()
        if np.ndim(value)
    }
    return Curve(relation, {name: value for name, value in match.values.items() if name not in medians}, medians)


def score_chart(catalogue: Catalogue, pairs: Pairs, scores: Scores, styles: Styles, each_pair: bool = True) -> Chart:
    """The data under the leading curves, and the residuals against motion, M and R of the subject, or of the best.

    Without `each_pair`, only the means of classes are drawn.
    """
    scores = scores.led_by(subject_of(catalogue, scores))
    frame, best = drawn_sample(pairs.frame) if each_pair else pairs.frame, catalogue[scores.relations[0].id]
    alike = [
        r for r in (catalogue[s.id] for s in scores.relations) if r.quantity == best.quantity and r.kind != "combined"
    ]
    known = known_of(frame, pairs.known)
    matches = {relation: relation.match(known) for relation in [*alike[:MOST_CURVES], best]}
    curves = [_median_curve(relation, matches[relation]) for relation in alike[:MOST_CURVES]]
    marks, keys = _observed(frame, "intensity", frame[best.measure], each_pair)
    for curve, style, name in zip(curves, styles.for_curves(curves), styles.names(curves), strict=True):
        # On the component of the observations.
        factor = float(np.median(matches[curve.relation].component_factor))
        marks += [scaled(line, factor) for line in curve_lines(curve, style)]
        keys.append(Key(name, style))
    scales = [relation.scale for relation in [best, *alike[:MOST_CURVES]]]
    sampled = f" (a sample of {len(frame):,})" if len(frame) < len(pairs.frame) else ""
    panels = [motion_panel(best.quantity, scales, marks, f"(a) Observations{sampled}")]
    residuals = frame["intensity"].to_numpy() - predict(best, frame, matches[best])[0]
    labels = {best.measure: best.quantity.axis, "magnitude": "Magnitude", "distance": "Distance (km)"}
    against = {
        column: _observed(frame, column, residuals, each_pair)[0]
        for column in labels
        if column in frame and (column == best.measure or frame[column].nunique() > 1)
    }
    if "magnitude" in against and scores.relations[0].event_bias:
        against["magnitude"].append(_event_means(pairs, scores))
        keys.append(Key("Mean of an earthquake", _EVENT_MEAN, "points"))
    drawn = coordinates([mark for points in against.values() for mark in points], "y")
    y = linear_axis("Observed − predicted (degrees)", [0, *drawn, *(-each for each in drawn)])
    for column, points in against.items():
        if across := coordinates(points, "x"):
            x = (linear_axis if column == "magnitude" else log_axis)(labels[column], across)
            zero = Line([x.low, x.high], [0, 0], Style(width=0.7))
            panels.append(Panel(x, y, [zero, *points], lettered(len(panels), f"Residuals of {styles.name(best)}")))
    return replace(side_by_side(panels), legend=keys)
