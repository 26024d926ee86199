"""A new relation from pairs of motion and intensity, by the founding papers' methods.

means: intensity on the mean log motion of each degree, as in Wald et al. (1999).
weighted: the same, weighted by the counts, as in Tselentis & Danciu (2008), eq. 1.
orthogonal: the same by Deming regression, as in Constantin et al. (2021).
multiple: intensity on log motion, M, log R and site over all pairs, as in Tselentis & Danciu (2008), eq. 3.
"""

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmice_atlas.analysis.observed.residuals import FEWEST_REPORTS, Residuals
from gmice_atlas.analysis.regression import Regression, fit_means, least_squares
from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.observations.observed import Observations, keep
from gmice_atlas.observations.pairing import Pairs, make_pairs
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range
from gmice_atlas.wording import say

# Each method's name, and the regression that it makes on the means per degree.
METHODS = {"means": "ordinary", "weighted": "weighted", "orthogonal": "orthogonal", "multiple": ""}
_OTHER_NAMES = {
    "ordinary": "means",
    "ols": "means",
    "wls": "weighted",
    "odr": "orthogonal",
    "deming": "orthogonal",
}
SITE_CODES = {"rock": 0.0, "soft": 1.0}


@dataclass(frozen=True)
class Term:
    name: str
    value: float
    se: float
    t: float
    p: float


@dataclass(frozen=True)
class Bin:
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


def pairs_to_fit(observed: Observations, measure: Measure | None, method: str, within: float) -> Pairs:
    observed.require(["M", "R"] if method == "multiple" else [])
    return make_pairs(observed, [str(measure)] if measure else [], within)


def fit(pairs: Pairs, method: str, variance_ratio: float = 1.0, valid: Range | None = None, step: float = 1.0) -> Fit:
    """`step` is the width, in degrees, of the bins whose means are fitted; `valid` limits the degrees used."""
    method = _OTHER_NAMES.get(method, method)
    if method not in METHODS:
        raise AtlasError(f"unknown method {quoted(method)}", suggest(method, METHODS))
    if not (0 < variance_ratio < np.inf and 0 < step < np.inf):
        raise AtlasError("the variance ratio and the bin width must be above zero", "Give positive numbers.")
    measure, dropped = pairs.measures[0], Counter(pairs.dropped)
    frame = pairs.frame.assign(x=np.log10(pairs.frame[measure]))
    frame["degree"] = frame["intensity"] if method == "multiple" else np.floor(frame["intensity"] / step + 0.5) * step
    if valid:
        frame = keep(frame, frame["degree"].between(*valid.ends(0, 12)), f"pair outside {valid}", dropped)
    bins: list[Bin] = []
    if method == "multiple":
        frame, predictors = _predictors(frame, dropped)
        if (reports := frame["report_number"].nunique()) < min(FEWEST_REPORTS, len(frame)):
            raise AtlasError(f"the pairs rest on {reports} felt reports", f"A fit needs {FEWEST_REPORTS} or more.")
        regression = least_squares(predictors, frame["intensity"])
    else:
        predictors = frame[["x"]].rename(columns={"x": "slope"})
        means = frame.groupby("degree")["x"].agg(["count", "mean", "std"])
        if len(means) < 3:
            raise AtlasError(f"the pairs cover {len(means)} degrees", "A fit to means needs three or more.")
        bins = [Bin(float(degree), int(n), float(mean), float(sd)) for degree, n, mean, sd in means.itertuples()]
        regression = fit_means(METHODS[method], means["mean"], means.index, means["count"], variance_ratio)
    intercept, *slopes = regression.coefficients.tolist()
    residuals = frame["intensity"].to_numpy() - intercept - predictors.to_numpy() @ slopes
    used = replace(pairs, frame=frame)
    clustered = used.reports < len(frame) or used.is_pooled
    return Fit(
        method=method,
        measure=measure,
        n=len(frame),
        intercept=intercept,
        slope=slopes[0],
        sigma=regression.sigma,
        sigma_kind="bin means" if bins else "observations",
        scatter=Residuals.of(residuals).sd,
        r=regression.r,
        valid=(float(frame["degree"].min()), float(frame["degree"].max())),
        terms=_terms(["intercept", *predictors.columns], regression),
        bins=bins,
        limits={name: (float(frame[name].min()), float(frame[name].max())) for name in "MR" if name in predictors},
        variance_ratio=variance_ratio if method == "orthogonal" else None,
        dropped=dict(+dropped),
        reports=used.reports,
        earthquakes=used.earthquakes,
        notes=pairs.notes + ([say("scores.shared_in_fit")] if clustered and not bins else []),
    )


def _predictors(frame: pd.DataFrame, dropped: Counter[str]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """log motion, and whichever of M, log R and site vary in the data."""
    columns = {"slope": frame["x"]}
    if "M" in frame:
        columns["M"] = frame["M"]
    if "R" in frame:
        columns["R"] = np.log10(frame["R"].where(frame["R"] > 0))
    if "site" in frame:
        if unknown := sorted(set(frame["site"].dropna()) - SITE_CODES.keys()):
            mend = "Write rock or soft: papers disagree on which of them the code 1 means."
            raise AtlasError(f"the site class {quoted(unknown[0])} cannot be fitted", mend)
        columns["S"] = frame["site"].map(SITE_CODES).astype(float)
    predictors = pd.DataFrame({name: col for name, col in columns.items() if name == "slope" or col.nunique() > 1})
    frame = keep(frame, predictors.notna().all(axis=1), "pair without a usable M, R or site", dropped)
    return frame, predictors.loc[frame.index]


def _terms(names: list[str], regression: Regression) -> list[Term]:
    rows = np.column_stack([regression.coefficients, regression.errors, regression.t, regression.p]).tolist()
    return [Term(name, *row) for name, row in zip(names, rows, strict=True)]
