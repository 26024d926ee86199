"""The ways in which papers of this field fit a line, each with the words that a paper might use for it.

They work on the records with SciPy and NumPy, and use nothing of the product.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from papers import Floats
from scipy.optimize import least_squares


@dataclass(frozen=True)
class Records:
    """Each record's log10 motion and intensity."""

    x: Floats
    intensity: Floats

    @property
    def degrees(self) -> Floats:
        return np.unique(self.intensity)

    def by_degree(self, statistic: Callable[[Floats], float]) -> Floats:
        return np.array([statistic(self.x[self.intensity == degree]) for degree in self.degrees], dtype=float)

    @property
    def counts(self) -> Floats:
        return self.by_degree(len)

    @property
    def means(self) -> Floats:
        return self.by_degree(np.mean)

    @property
    def deviations(self) -> Floats:
        return self.by_degree(lambda x: np.std(x, ddof=1))


class Line(NamedTuple):
    """I = intercept + slope x, with the standard errors if the method gives them."""

    intercept: float
    slope: float
    errors: tuple[float, float] | None = None


def _regressed(x: Floats, y: Floats, weights: Floats | None = None, scaled: bool = True) -> Line:
    root = None if weights is None else np.sqrt(weights)
    (slope, intercept), covariance = np.polyfit(x, y, 1, w=root, cov=True if scaled else "unscaled")
    return Line(intercept, slope, (np.sqrt(covariance[1, 1]), np.sqrt(covariance[0, 0])))


def _inverted(line: Line) -> Line:
    return Line(-line.intercept / line.slope, 1 / line.slope)


def _orthogonal(x: Floats, y: Floats, x_errors: Floats | float, y_error: float) -> Line:
    fit = least_squares(lambda c: (y - c[0] - c[1] * x) / np.hypot(y_error, c[1] * x_errors), _regressed(x, y)[:2])
    errors = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)))
    return Line(fit.x[0], fit.x[1], (errors[0], errors[1]))


def _without_sparse_degrees(records: Records, random: np.random.Generator) -> Line:
    kept = records.counts >= min(random.choice([5, 10]), np.sort(records.counts)[-4])
    return _regressed(records.means[kept], records.degrees[kept])


def _robust(records: Records, _: np.random.Generator) -> Line:
    x, y = records.means, records.degrees
    return Line(*least_squares(lambda c: y - c[0] - c[1] * x, _regressed(x, y)[:2], loss="huber", f_scale=0.15).x)


def _bootstrapped(records: Records, random: np.random.Generator) -> Line:
    def resampled(x: Floats) -> float:
        return float(random.choice(x, len(x)).mean())

    lines = np.array([_regressed(records.by_degree(resampled), records.degrees)[:2] for _ in range(100)])
    return Line(lines[:, 0].mean(), lines[:, 1].mean(), (lines[:, 0].std(), lines[:, 1].std()))


def _reduced_major_axis(records: Records, _: np.random.Generator) -> Line:
    slope = records.intensity.std() / records.x.std()
    return Line(records.intensity.mean() - slope * records.x.mean(), slope)


class Method(NamedTuple):
    fit: Callable[[Records, np.random.Generator], Line]
    exact: tuple[str, ...]
    vague: tuple[str, ...]
    # Whether a reader would take it for a fit to the printed table, and so claim a refit.
    is_to_table: bool = True
    # What the table prints for each degree.
    average: str = "geometric"


_ANY = ("not stated", "linear regression")
_PLAIN, _WEIGHTED = (*_ANY, "least squares"), (*_ANY, "least squares", "weighted least squares", "weighted regression")
_ORTHOGONAL = (*_ANY, "orthogonal distance regression", "total least squares", "reversible")

METHODS = {
    "Least squares on the means": Method(
        lambda r, _: _regressed(r.means, r.degrees),
        ("ordinary least squares on the bin means", "unweighted least squares fit to the mean of each class"),
        _PLAIN,
    ),
    "Weights n": Method(
        lambda r, _: _regressed(r.means, r.degrees, r.counts),
        ("least squares on the means, weighted by the number of observations",),
        _WEIGHTED,
    ),
    "Weights 1/SD²": Method(
        lambda r, _: _regressed(r.means, r.degrees, r.deviations**-2, scaled=False),
        ("least squares on the bin means with weights 1/SD²", "inverse-variance weighted least squares on the means"),
        _WEIGHTED,
    ),
    "Weights n/SD²": Method(
        lambda r, _: _regressed(r.means, r.degrees, r.counts / r.deviations**2),
        ("weighted least squares on the means, weights n/SD²", "means weighted by their standard errors"),
        _WEIGHTED,
    ),
    "Orthogonal, one error for all means": Method(
        lambda r, random: _orthogonal(r.means, r.degrees, r.deviations.mean(), random.choice([0.3, 0.5, 1.0])),
        ("orthogonal distance regression on the bin means", "Deming regression of the binned data"),
        _ORTHOGONAL,
    ),
    "Orthogonal, each mean's own error": Method(
        lambda r, random: _orthogonal(
            r.means, r.degrees, r.deviations / r.counts ** random.choice([0, 0.5]), random.choice([0.3, 0.5, 1.0])
        ),
        ("York regression on the bin means", "orthogonal regression on the means, with each bin's standard deviation"),
        _ORTHOGONAL,
    ),
    "Log motion on intensity, inverted": Method(
        lambda r, _: _inverted(_regressed(r.degrees, r.means)),
        ("least squares of mean log motion on intensity, then inverted",),
        _PLAIN,
    ),
    "Sparse degrees left out": Method(_without_sparse_degrees, ("ordinary least squares on the bin means",), _PLAIN),
    "Robust, on the means": Method(_robust, ("robust regression (Huber) on the bin means",), _ANY),
    "Bootstrap of the means": Method(_bootstrapped, ("least squares on the bin means, bootstrapped",), _PLAIN),
    "Medians printed, means fitted": Method(
        lambda r, _: _regressed(r.means, r.degrees),
        ("ordinary least squares on the mean log motion of each degree",),
        _PLAIN,
        average="median",
    ),
    "Arithmetic means printed, logarithms fitted": Method(
        lambda r, _: _inverted(_regressed(r.intensity, r.x)),
        ("least squares of log motion on intensity, over all records",),
        _PLAIN,
        is_to_table=False,
        average="arithmetic",
    ),
    "Least squares on all points": Method(
        lambda r, _: _regressed(r.x, r.intensity),
        ("ordinary least squares on all data points", "least squares on the individual observations"),
        _PLAIN,
        is_to_table=False,
    ),
    "Orthogonal, on all points": Method(
        lambda r, random: _orthogonal(r.x, r.intensity, random.uniform(0.2, 0.4), random.choice([0.5, 1.0])),
        ("orthogonal distance regression on all data points",),
        _ORTHOGONAL,
        is_to_table=False,
    ),
    "Reduced major axis, on all points": Method(
        _reduced_major_axis, ("reduced major axis regression on all pairs",), (*_ANY, "reversible"), is_to_table=False
    ),
}
