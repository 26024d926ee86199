"""Observations under the leading curves, and their residuals."""

from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.observed.scoring import Scores, known_of, predict
from gmice_atlas.figures.axes import coordinates, lettered, linear_axis, log_axis, motion_panel, scaled
from gmice_atlas.figures.chart import Chart, Key, Line, Mark, Panel, Points, Style, listed
from gmice_atlas.figures.overlays import curve_lines, side_by_side
from gmice_atlas.figures.styles import Styles
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.relation import Relation

MOST_CURVES = 5
MOST_POINTS = 20_000
_SITE_STYLES = {
    "rock": Style("#222222", marker="o", size=2.6, alpha=0.7, layer=2),
    "soft": Style("#d55e00", marker="o", fill="none", size=3.4, alpha=0.8, layer=2),
}
_EVENT_MEAN = Style("#0072b2", marker="D", fill="none", size=5.5, layer=6)
_OTHER_SITE = Style("#777777", marker="o", size=2.8, alpha=0.6, layer=2)


def drawn_sample(frame: pd.DataFrame) -> pd.DataFrame:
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


def _event_means(pairs: Pairs, scores: Scores) -> Points:
    magnitudes = pairs.frame.groupby("event")["magnitude"].median().dropna()
    biases = [scores.relations[0].event_bias[name] for name in magnitudes.index]
    # Earthquakes of one magnitude stand side by side, so that like means do not hide each other.
    alike = magnitudes.groupby(magnitudes.round(2))
    count = alike.transform("size")
    step = np.minimum(0.02, 0.06 / count) * (magnitudes.max() - magnitudes.min() or 1)
    return Points(listed(magnitudes + step * (alike.cumcount() - (count - 1) / 2)), listed(biases), _EVENT_MEAN)


def _median_curve(relation: Relation, match: Match) -> Curve:
    """A relation with M and R terms is drawn at the data's median values."""
    medians = {
        name: float(f"{np.nanquantile(value, 0.5, method='nearest'):.3g}")
        for name, value in match.values.items()
        if np.ndim(value)
    }
    return Curve(relation, {name: value for name, value in match.values.items() if name not in medians}, medians)


def score_chart(catalogue: Catalogue, pairs: Pairs, scores: Scores, styles: Styles) -> Chart:
    """The data under the leading curves, and the first relation's residuals against motion, M and R."""
    frame, best = drawn_sample(pairs.frame), catalogue[scores.relations[0].id]
    alike = [
        r for r in (catalogue[s.id] for s in scores.relations) if r.quantity == best.quantity and r.kind != "combined"
    ]
    known = known_of(frame, pairs.known)
    matches = {relation: relation.match(known) for relation in [*alike[:MOST_CURVES], best]}
    curves = [_median_curve(relation, matches[relation]) for relation in alike[:MOST_CURVES]]
    marks, keys = _by_site(frame, frame["intensity"], frame[best.measure])
    for curve, style, name in zip(curves, styles.for_curves(curves), styles.names(curves), strict=True):
        # On the component of the observations.
        factor = float(np.median(matches[curve.relation].component_factor))
        marks += [scaled(line, factor) for line in curve_lines(curve, style)]
        keys.append(Key(name, style))
    scales = [relation.scale for relation in [best, *alike[:MOST_CURVES]]]
    sampled = f" (a sample of {len(frame):,})" if len(frame) < len(pairs.frame) else ""
    panels = [motion_panel(best.quantity, scales, marks, f"(a) Observations{sampled}")]
    residuals = frame["intensity"].to_numpy() - predict(best, frame, matches[best])[0]
    y = linear_axis("Observed − predicted (degrees)", [0, *listed(residuals), *listed(-residuals)])
    for column, label in {
        best.measure: best.quantity.axis,
        "magnitude": "Magnitude",
        "distance": "Distance (km)",
    }.items():
        if column in frame and (column == best.measure or frame[column].nunique() > 1):
            points = _by_site(frame, frame[column], residuals)[0]
            x = (linear_axis if column == "magnitude" else log_axis)(label, coordinates(points, "x"))
            if column == "magnitude" and pairs.is_pooled:
                points.append(_event_means(pairs, scores))
                keys.append(Key("Mean of an earthquake", _EVENT_MEAN, "points"))
            zero = Line([x.low, x.high], [0, 0], Style(width=0.7))
            panels.append(Panel(x, y, [zero, *points], lettered(len(panels), f"Residuals of {styles.name(best)}")))
    return replace(side_by_side(panels), legend=keys)
