"""A new relation from pairs of motion and intensity, by the founding papers' methods.

means: intensity on the mean log motion of each class, as in Wald et al. (1999).
weighted: the same, weighted by the counts, as in Tselentis & Danciu (2008), eq. 1.
orthogonal: the same by Deming regression, as in Constantin et al. (2021).
multiple: intensity on log motion, M, log R and site over all pairs, as in Tselentis & Danciu (2008), eq. 3.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.fit_models import METHODS, Model
from gmice_atlas.analysis.observed.residuals import (
    FEW_EARTHQUAKES,
    FEWEST_REPORTS,
    RESAMPLES,
    Interval,
    Residuals,
    Sample,
    widest_interval,
)
from gmice_atlas.analysis.observed.two_segments import BREAKPOINT
from gmice_atlas.analysis.regression import Regression
from gmice_atlas.errors import AtlasError, not_among, quoted
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.observations.observed import Observations, keep
from gmice_atlas.observations.pairing import Pairs, make_pairs
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import LARGER, component_ratio
from gmice_atlas.relations.conditions.kinds import DISTANCES, KINDS, MAGNITUDES
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range
from gmice_atlas.wording import say

FORMS = ("line", "two-segment")
_LEAST_BEND = 0.01
# A search finds the sharpest bend that chance offers. Resamples that do not repeat it give too narrow an interval.
_FOR_THE_SEARCH = 1.5
_OTHER_NAMES = {
    "ordinary": "means",
    "ols": "means",
    "wls": "weighted",
    "odr": "orthogonal",
    "deming": "orthogonal",
}
_COLUMNS = {"M": "magnitude", "R": "distance"}
SITE_CODES = {"rock": 0.0, "soft": 1.0}


@dataclass(frozen=True)
class Term:
    name: str
    value: float
    se: float
    t: float
    p: float
    # From the resamples of reports or of earthquakes, whichever vary more. NaN if there are too few.
    resampled_se: float = math.nan
    interval: Interval = (math.nan, math.nan)


@dataclass(frozen=True)
class Bin:
    """A class, at the mean intensity of its members."""

    intensity: float
    count: int
    mean_log_motion: float
    sd_log_motion: float


@dataclass(frozen=True)
class Fit:
    method: str
    measure: str
    n: int
    intercept: float
    slope: float
    sigma: float
    sigma_kind: str
    # The SD of all the pairs about the relation, which a fit to means does not show in its sigma.
    scatter: float
    r: float
    valid: tuple[float, float]
    terms: list[Term]
    bins: list[Bin]
    limits: dict[str, tuple[float, float]]
    variance_ratio: float | None
    dropped: dict[str, int]
    reports: int = 0
    earthquakes: int | None = None
    notes: list[str] = field(default_factory=list)
    # Of the motion, and of M and R, where all the pairs share a known one.
    component: str | None = None
    kinds: dict[str, str] = field(default_factory=dict)
    scale: str = NOT_STATED
    label: str = defaults.LABEL


@dataclass(frozen=True)
class Segment:
    intercept: float
    slope: float


@dataclass(frozen=True, kw_only=True)
class TwoSegmentFit(Fit):
    """Its `intercept` and `slope` are the lower segment's."""

    segments: list[Segment]
    # In log10 motion.
    breakpoint: float
    line_sigma: float
    line_scatter: float
    # Of the upper slope minus the lower.
    slope_change_interval: Interval
    # None if it cannot be told.
    beats_line: bool | None


@dataclass(frozen=True)
class FitOptions:
    """`step` is the width of the classes, in degrees, and `valid` limits those that are used."""

    method: str = "means"
    form: str = "line"
    breakpoint: float | None = None
    variance_ratio: float = 1.0
    valid: Range | None = None
    step: float = 1.0
    seed: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "method", _OTHER_NAMES.get(self.method, self.method))
        if self.method not in METHODS:
            raise not_among("method", self.method, METHODS)
        if self.form not in FORMS:
            raise not_among("form", self.form, FORMS)
        if self.breakpoint is not None and self.form == "line":
            raise AtlasError("a line has no breakpoint", "Add --form two-segment.")
        if not (0 < self.variance_ratio < np.inf and 0 < self.step < np.inf):
            raise AtlasError("the variance ratio and the bin width must be above zero", "Give positive numbers.")


@dataclass(frozen=True)
class Derivation:
    """A fit, with what its figure shows."""

    fit: Fit
    # The pairs that were used, with their x, class and residual.
    frame: pd.DataFrame
    log_motions: Floats
    curve: Floats
    # The lower and upper end of the curve's interval.
    band: Floats | None
    # In words: the M, R and site for which the curve is drawn.
    scenario: str


def pairs_to_fit(observed: Observations, measure: Measure | None, method: str, within: float) -> Pairs:
    """Intensities with their motions, on one component. An instrument takes a report `within` so many km."""
    pairs = make_pairs(observed, [str(measure)] if measure else [], within)
    if method == "multiple":
        for kinds in (MAGNITUDES, DISTANCES):
            observed.require([kind for kind in kinds if kind in pairs.frame or kind in observed.faults][:1])
    return _on_one_component(pairs)


def _on_one_component(pairs: Pairs) -> Pairs:
    """Pooled files may hold different components. Those that can be converted are put on the larger horizontal."""
    name, frame = pairs.measures[0], pairs.frame
    components = frame.get(component_column(name), pd.Series(dtype=object))
    ratios = {each: component_ratio(Measure.parse(name), LARGER, each) for each in components.dropna().unique()}
    if len(ratios := {each: ratio for each, ratio in ratios.items() if ratio}) < 2:
        return pairs
    converted = {
        name: frame[name] * components.map(ratios).astype(float).fillna(1.0),
        component_column(name): components.mask(components.isin(list(ratios)), LARGER),
    }
    return replace(pairs, frame=frame.assign(**converted), notes=[*pairs.notes, say("fits.one_component")])


def _common_component(pairs: Pairs) -> str | None:
    components = pairs.frame.get(component_column(pairs.measures[0]), pd.Series([None]))
    return components.iloc[0] if components.notna().all() and components.nunique() == 1 else None


def _common_kinds(frame: pd.DataFrame) -> dict[str, str]:
    """Of M and of R, where all the pairs have one kind."""
    return {
        name: KINDS[kind].words
        for name, kinds in (("M", MAGNITUDES), ("R", DISTANCES))
        for kind in reversed(kinds)
        if kind in KINDS and kind in frame and frame[kind].equals(frame[_COLUMNS[name]])
    }


def derive(pairs: Pairs, options: FitOptions) -> Derivation:
    """The fit, in degrees against log10 of cm/s², cm/s or cm, with its bootstrap errors and its curve."""
    method, dropped = options.method, Counter(pairs.dropped)
    frame, others = _frame(pairs, method, options, dropped)
    model = Model(method, options.variance_ratio, others, options.form != "line", options.breakpoint)
    regression = model.fitted(frame)
    frame["residual"] = model.residuals(regression.coefficients, frame)
    used, resamples = replace(pairs, frame=frame), _resamples(model, frame, regression.coefficients, options.seed)
    fit = Fit(
        method=method,
        measure=pairs.measures[0],
        n=len(frame),
        intercept=float(regression.coefficients[0]),
        slope=float(regression.coefficients[1]),
        sigma=regression.sigma,
        sigma_kind="observations" if method == "multiple" else "bin means",
        scatter=Residuals.of(frame["residual"].to_numpy()).sd,
        r=regression.r,
        valid=(float(frame["intensity"].min()), float(frame["intensity"].max())),
        terms=_terms(model, regression, resamples),
        bins=[] if method == "multiple" else _bins(frame),
        limits={
            name: (float(frame[column].min()), float(frame[column].max()))
            for name, column in _COLUMNS.items()
            if f"{name} term" in others
        },
        variance_ratio=options.variance_ratio if method == "orthogonal" else None,
        dropped=dict(+dropped),
        reports=used.reports,
        earthquakes=used.earthquakes,
        notes=[*pairs.notes, *_doubts(model, regression, used, bool(resamples))],
        component=_common_component(used),
        kinds={name: kind for name, kind in _common_kinds(frame).items() if f"{name} term" in others},
    )
    if model.has_two_segments:
        fit = _with_segments(fit, model, frame, regression.coefficients, resamples)
    return _with_curve(fit, model, frame, regression.coefficients, resamples)


def _frame(pairs: Pairs, method: str, options: FitOptions, dropped: Counter[str]) -> tuple[pd.DataFrame, list[str]]:
    """The pairs as a `Model` takes them, and the names of the columns for M, R and site."""
    frame, step = pairs.frame.assign(x=np.log10(pairs.frame[pairs.measures[0]])), options.step
    frame["class"] = np.floor(frame["intensity"] / step + 0.5) * step
    if valid := options.valid:
        degrees = frame["intensity" if method == "multiple" else "class"]
        frame = keep(frame, degrees.between(*valid.ends(0, 12)), f"pair outside {valid}", dropped)
    if method != "multiple":
        return frame, []
    others = _other_predictors(frame).add_suffix(" term")
    frame = keep(frame.join(others), others.notna().all(axis=1), "pair without a usable M, R or site", dropped)
    if (reports := frame["report_number"].nunique()) < min(FEWEST_REPORTS, len(frame)):
        raise AtlasError(f"the pairs rest on {reports} felt reports", f"A fit needs {FEWEST_REPORTS} or more.")
    return frame, list(others)


def _other_predictors(frame: pd.DataFrame) -> pd.DataFrame:
    """Whichever of M, log R and site vary in the data."""
    columns = {}
    if "magnitude" in frame:
        columns["M"] = frame["magnitude"]
    if "distance" in frame:
        columns["R"] = np.log10(frame["distance"].where(frame["distance"] > 0))
    if "ground" in frame:
        if unknown := sorted(set(frame["ground"].dropna()) - SITE_CODES.keys()):
            mend = "Write rock or soft: papers disagree on which of them the code 1 means."
            raise AtlasError(f"the site class {quoted(unknown[0])} cannot be fitted", mend)
        columns["S"] = frame["ground"].map(SITE_CODES).astype(float)
    return pd.DataFrame({name: column for name, column in columns.items() if column.nunique() > 1}, frame.index)


def _bins(frame: pd.DataFrame) -> list[Bin]:
    means = frame.groupby("class").agg({"intensity": "mean", "x": ["count", "mean", "std"]})
    return [Bin(degree, int(count), mean, sd) for degree, count, mean, sd in means.to_numpy().tolist()]


def _resamples(model: Model, frame: pd.DataFrame, coefficients: Floats, seed: int) -> list[Floats]:
    """The coefficients of the resamples of reports, and of earthquakes. Empty unless most resamples give some."""
    if frame["report_number"].nunique() < FEWEST_REPORTS:
        return []
    resamples = [model.resampled(frame, coefficients, bootstrap) for bootstrap in Sample(frame, seed).bootstraps]
    return resamples if min(map(len, resamples)) > RESAMPLES / 2 else []


def _terms(model: Model, regression: Regression, resamples: Sequence[Floats]) -> list[Term]:
    rows = np.column_stack([regression.coefficients, regression.errors, regression.t, regression.p]).tolist()
    terms = [Term(name.removesuffix(" term"), *row) for name, row in zip(model.names, rows, strict=True)]
    if model.has_two_segments:
        # It means nothing that a breakpoint differs from zero.
        terms[BREAKPOINT] = replace(terms[BREAKPOINT], t=math.nan, p=math.nan)
    if not resamples:
        return terms
    # Half the width of the central 68 %: an SD would follow the few resamples in which a segment is barely determined.
    halves = [np.ptp(np.percentile(each, [15.87, 84.13], axis=0), axis=0) / 2 for each in resamples]
    errors, ends = np.max(halves, axis=0), widest_interval(resamples).T.tolist()
    return [
        replace(term, resampled_se=error, interval=(low, high))
        for term, error, (low, high) in zip(terms, errors.tolist(), ends, strict=True)
    ]


def _doubts(model: Model, regression: Regression, used: Pairs, is_resampled: bool) -> list[str]:
    doubts = [say("fits.falling")] if regression.coefficients[1 : 2 + model.has_two_segments].min() <= 0 else []
    if not is_resampled:
        doubts.append(say("fits.not_resampled"))
    elif 1 < (count := used.earthquakes or 0) < FEW_EARTHQUAKES:
        doubts.append(say("fits.few_earthquakes", count=count))
    return doubts


def _with_segments(
    fit: Fit, model: Model, frame: pd.DataFrame, coefficients: Floats, resamples: Sequence[Floats]
) -> TwoSegmentFit:
    intercept, lower, upper, breakpoint = coefficients[: BREAKPOINT + 1].tolist()
    widening = _FOR_THE_SEARCH if model.method == "multiple" and model.breakpoint is None else 1
    changes = [upper - lower + widening * (each[:, 2] - each[:, 1] - (upper - lower)) for each in resamples]
    low, high = widest_interval(changes).tolist() if changes else (math.nan, math.nan)
    # Points that lie exactly on a line still bend by the rounding of their digits.
    bends = low > _LEAST_BEND or high < -_LEAST_BEND
    straight = replace(model, has_two_segments=False)
    line = straight.fitted(frame)
    line_scatter = Residuals.of(straight.residuals(line.coefficients, frame)).sd
    # A steep segment may follow the means of a crowded end, and miss its pairs by degrees.
    is_closer = fit.sigma < line.sigma and fit.scatter < line_scatter
    return TwoSegmentFit(
        **vars(fit),
        segments=[Segment(intercept, lower), Segment(intercept + (lower - upper) * breakpoint, upper)],
        breakpoint=breakpoint,
        line_sigma=line.sigma,
        line_scatter=line_scatter,
        slope_change_interval=(low, high),
        beats_line=bends and is_closer if resamples else None,
    )


def _with_curve(
    fit: Fit, model: Model, frame: pd.DataFrame, coefficients: Floats, resamples: Sequence[Floats]
) -> Derivation:
    """Over the motions at which it gives the data's intensities, for their median M and R and their commoner site."""
    typical = frame[model.others].quantile(0.5, interpolation="nearest") if model.others else pd.Series()
    x = np.linspace(frame["x"].min(), frame["x"].max(), 200)
    x = np.sort(np.r_[x, coefficients[BREAKPOINT]]) if model.has_two_segments else x
    others = np.tile(typical.to_numpy(dtype=float), (len(x), 1))
    curve = model.intensity(coefficients, x, others)
    inside = (curve >= fit.valid[0] - 0.25) & (curve <= fit.valid[1] + 0.25)
    x, others, curve = (each[inside] if inside.sum() > 1 else each for each in (x, others, curve))
    curves = [np.array([model.intensity(row, x, others) for row in each]) for each in resamples]
    words = {
        "M term": lambda value: f"M {value:.3g}",
        "R term": lambda value: f"R {10**value:.3g} km",
        "S term": lambda value: next(name for name, code in SITE_CODES.items() if code == value),
    }
    scenario = ", ".join(words[name](typical[name]) for name in model.others)
    return Derivation(fit, frame, x, curve, widest_interval(curves) if curves else None, scenario)
