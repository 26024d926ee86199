"""The regressions that the papers use. The audit and `fit` both call these."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.errors import AtlasError
from gmice_atlas.relations.arrays import Floats


@dataclass(frozen=True)
class Regression:
    """Intercept first. `sigma` is sqrt(sum of w r² / freedom), with weights whose mean is 1."""

    coefficients: Floats
    errors: Floats
    sigma: float
    r: float
    freedom: int

    @property
    def t(self) -> Floats:
        """Each coefficient over its standard error."""
        with np.errstate(all="ignore"):
            return self.coefficients / self.errors

    @property
    def p(self) -> Floats:
        """The two-sided p of each `t`, by Student's distribution."""
        from scipy.special import stdtr

        return np.asarray(2 * stdtr(self.freedom, -np.abs(self.t)))


def _freedom(points: int, unknowns: int) -> int:
    if points <= unknowns:
        cause = f"{points} points cannot give {unknowns} coefficients and their errors"
        raise AtlasError(cause, f"At least {unknowns + 1} are needed.")
    return points - unknowns


def correlation(misfit: float, observed: Floats, weights: Floats) -> float:
    """The root of R². `misfit` is the weighted sum of squared residuals."""
    total = np.dot(weights, (observed - np.average(observed, weights=weights)) ** 2)
    return math.sqrt(max(0.0, 1 - misfit / total))


def standard_errors(slopes: Floats, variance: float) -> Floats:
    """For large samples. `slopes` is the Jacobian of the weighted residuals."""
    return np.asarray(np.sqrt(variance * np.abs(np.diag(np.linalg.pinv(slopes.T @ slopes)))))


def least_squares(predictors: ArrayLike, intensity: ArrayLike, weights: ArrayLike | None = None) -> Regression:
    """Ordinary or weighted least squares of intensity on one or more columns."""
    y = np.asarray(intensity, dtype=float)
    design = np.column_stack([np.ones(len(y)), np.asarray(predictors, dtype=float)])
    w = np.ones(len(y)) if weights is None else np.asarray(weights, dtype=float)
    w = w / w.mean()
    freedom = _freedom(*design.shape)
    scaled = design * np.sqrt(w)[:, None]
    if not (np.isfinite(scaled).all() and np.isfinite(y).all()):
        # LAPACK would print its own complaint into the command's output.
        raise AtlasError("some values are not finite", "Check the motions and the weights.")
    coefficients, _, rank, _ = np.linalg.lstsq(scaled, y * np.sqrt(w), rcond=1e-10)
    total = w @ (y - np.average(y, weights=w)) ** 2
    if rank < design.shape[1] or total < 1e-12:
        raise AtlasError("a variable is constant, or follows from the others", "Fit data in which each one varies.")
    misfit = w @ (y - design @ coefficients) ** 2
    sigma = math.sqrt(misfit / freedom)
    errors = sigma * np.sqrt(np.diag(np.linalg.inv(scaled.T @ scaled)))
    r = math.copysign(math.sqrt(max(0.0, 1 - misfit / total)), coefficients[1])
    return Regression(coefficients.astype(float), errors, sigma, r, freedom)


def orthogonal(log_motion: ArrayLike, intensity: ArrayLike, variance_ratio: float = 1.0) -> Regression:
    """Deming regression, as Constantin et al. (2021) fit their means.

    `variance_ratio` is the error variance of intensity over that of log motion.
    The standard errors are the large-sample ones of the errors-in-variables model.
    """
    x, y = np.asarray(log_motion, dtype=float), np.asarray(intensity, dtype=float)
    freedom = _freedom(len(x), 2)
    (sxx, sxy), (_, syy) = np.cov(x, y)
    if abs(sxy) < 1e-12:
        raise AtlasError("intensity and motion do not vary together", "Fit data in which both vary.")
    gap = syy - variance_ratio * sxx
    slope = (gap + math.sqrt(gap**2 + 4 * variance_ratio * sxy**2)) / (2 * sxy)
    intercept = y.mean() - slope * x.mean()
    variance = float(np.sum((y - intercept - slope * x) ** 2)) / freedom
    true_variance = sxy / slope
    x_error = max(0.0, sxx - true_variance)
    slope_variance = ((true_variance + x_error) * variance - (slope * x_error) ** 2) / ((len(x) - 1) * true_variance**2)
    errors = np.sqrt(np.abs([variance / len(x) + x.mean() ** 2 * slope_variance, slope_variance]))
    return Regression(np.array([intercept, slope]), errors, math.sqrt(variance), sxy / math.sqrt(sxx * syy), freedom)


def errors_in_both(log_motion: Floats, intensity: Floats, variance_ratios: Floats, weights: Floats) -> Regression:
    """York's regression: as `orthogonal`, with a ratio for each point. The errors are scaled by the misfit."""
    start = least_squares(log_motion, intensity, weights)

    def distances(line: Floats) -> Floats:
        misses = intensity - line[0] - line[1] * log_motion
        return np.asarray(misses * np.sqrt(weights / (1 + line[1] ** 2 / variance_ratios)))

    line = minimised(distances, start.coefficients)
    errors = standard_errors(jacobian(distances, line), np.sum(distances(line) ** 2) / start.freedom)
    squares = weights @ (intensity - line[0] - line[1] * log_motion) ** 2 / weights.mean()
    return Regression(line, errors, math.sqrt(squares / start.freedom), start.r, start.freedom)


def fit_means(
    method: str, log_motion: ArrayLike, intensity: ArrayLike, counts: ArrayLike | None, variance_ratio: float
) -> Regression:
    """A line through the mean log motion of each degree: ordinary, weighted or orthogonal."""
    if method == "orthogonal":
        return orthogonal(log_motion, intensity, variance_ratio)
    return least_squares(log_motion, intensity, counts if method == "weighted" else None)


def jacobian(residuals: Callable[[Floats], Floats], at: Floats, here: Floats | None = None) -> Floats:
    """`here` is `residuals(at)`, if that is known already."""
    steps, here = 1e-6 * np.maximum(np.abs(at), 1e-3), residuals(at) if here is None else here
    return np.column_stack([(residuals(at + step) - here) / step.sum() for step in np.diag(steps)])


def minimised(
    residuals: Callable[[Floats], Floats], start: Floats, precision: float = 1e-6, patience: int = 12
) -> Floats:
    """The unknowns with the least sum of squared residuals, by Gauss-Newton steps that are halved until they gain.

    `patience` is how often a step is halved, and a fifth of the number of steps.
    SciPy has this too, but `check` and `list` would wait half a second for its import.
    """
    unknowns, here = start, residuals(start)
    for _ in range(5 * patience):
        slopes = jacobian(residuals, unknowns, here)
        if not np.isfinite(slopes).all():
            break
        step = -np.linalg.lstsq(slopes, here, rcond=None)[0]
        if np.all(np.abs(step) <= precision * np.maximum(np.abs(unknowns), 1e-3)):
            return np.asarray(unknowns + step)
        for halvings in range(patience):
            there = residuals(trial := unknowns + step / 2**halvings)
            if np.sum(there**2) < np.sum(here**2):
                unknowns, here = trial, there
                break
        else:
            break
    return unknowns
