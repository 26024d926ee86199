"""Two lines that meet at a breakpoint, fitted to points of log motion and intensity.

The coefficients are the lower line's intercept and slope, the upper slope, the breakpoint, and those of other terms.
"""

import math

import numpy as np

from gmice_atlas.analysis.regression import Regression, correlation, jacobian, minimised, standard_errors
from gmice_atlas.errors import AtlasError
from gmice_atlas.relations.arrays import Floats, Numeric

BREAKPOINT = 3
# Each segment rests on two distinct motions, and on this share of the points.
LEAST_SHARE = 0.1
_MOST_INTERVALS = 40


def design(x: Floats, breakpoint: Numeric, others: Floats, has_step: bool = False) -> Floats:
    """What multiplies each coefficient but the breakpoint, and then any step. A column of breakpoints gives several."""
    parts = [np.ones(len(x)), np.minimum(x, breakpoint), np.maximum(x - breakpoint, 0), *others.T]
    return np.stack(np.broadcast_arrays(*parts, *[1.0 * (x > breakpoint)] * has_step), axis=-1)


def intensity(coefficients: Floats, x: Floats, others: Floats) -> Floats:
    """In degrees, at log10 motions `x`, on two segments that meet at their breakpoint."""
    return np.asarray(design(x, coefficients[BREAKPOINT], others) @ np.delete(coefficients, BREAKPOINT))


def _fits(x: Floats, y: Floats, weights: Floats, others: Floats, at: Floats, has_step: bool) -> tuple[Floats, Floats]:
    """For each of the breakpoints `at`: the least-squares coefficients, with any step last, and their misfit."""
    values, misfits = [], []
    # Many at once, unless the points are many too.
    for some in np.array_split(at[:, None], min(len(at), 1 + len(at) * len(x) // 100_000)):
        columns = design(x, some, others, has_step)
        weighted = columns.mT * weights
        values.append(solution := np.linalg.pinv(weighted @ columns, hermitian=True) @ (weighted @ y)[..., None])
        misfits.append((y - (columns @ solution)[..., 0]) ** 2 @ weights)
    return np.concatenate(values)[..., 0], np.concatenate(misfits)


def crossings_of(with_steps: Floats, at: Floats | float) -> Floats:
    """Where the two lines cross, for rows of coefficients that end in the step between them `at` a motion."""
    with np.errstate(all="ignore"):
        return np.asarray(at - with_steps[:, -1] / (with_steps[:, 2] - with_steps[:, 1]))


def _knots(x: Floats) -> Floats:
    """The motions between which the breakpoint may lie."""
    inner = np.unique(x)[1:-1]
    if len(x) > 2 / LEAST_SHARE:
        low, high = np.quantile(x, [LEAST_SHARE, 1 - LEAST_SHARE])
        inner = inner[(inner >= low) & (inner <= high)]
    if len(inner) < 2:
        raise AtlasError("too few distinct motions for two segments", "Fit a line.")
    return inner


def _best_breakpoint(x: Floats, y: Floats, weights: Floats, others: Floats, knots: Floats) -> float:
    """It is at a point, or where the separate fits to the points on either side of it cross."""
    some = knots[np.unique(np.linspace(0, len(knots) - 1, _MOST_INTERVALS + 1).astype(int))]
    middles = (some[:-1] + some[1:]) / 2
    values, _ = _fits(x, y, weights, others, middles, has_step=True)
    crossings = crossings_of(values, middles)
    tried = np.concatenate([some, crossings[(some[:-1] < crossings) & (crossings < some[1:])]])
    best = float(tried[_fits(x, y, weights, others, tried, has_step=False)[1].argmin()])
    if len(some) == len(knots):
        return best
    # Of many points only some were tried, so the search goes on around the best.
    low, high = some[np.clip(np.searchsorted(some, best) + np.array([-2, 2]), 0, len(some) - 1)]
    return _best_breakpoint(x, y, weights, others, knots[(knots >= low) & (knots <= high)])


def coefficients_of(
    x: Floats, y: Floats, weights: Floats, others: Floats, breakpoint: float | None, variance_ratio: float | None
) -> Floats:
    """By least squares, or with a `variance_ratio` by orthogonal regression. A `breakpoint` of None is found."""
    if len(x) <= (unknowns := 3 + (breakpoint is None) + others.shape[1]):
        mend = f"At least {unknowns + 1} are needed: fit a line, narrow --step, or give --breakpoint."
        raise AtlasError(f"{len(x)} points cannot give the {unknowns} coefficients of two segments", mend)
    low, *_, high = (knots := _knots(x)).tolist()
    if breakpoint is not None and not low <= breakpoint <= high:
        mend = f"Give log10 of the motion, from {math.ceil(low * 100) / 100} to {math.floor(high * 100) / 100}."
        raise AtlasError(f"a breakpoint at {breakpoint:g} leaves too few points on one side", mend)
    best = _best_breakpoint(x, y, weights, others, knots) if breakpoint is None else breakpoint
    start = np.insert(_fits(x, y, weights, others, np.array([best]), has_step=False)[0][0], BREAKPOINT, best)
    if variance_ratio is None:
        return start

    def within_limits(values: Floats) -> Floats:
        at = np.clip(values[BREAKPOINT], low, high) if breakpoint is None else breakpoint
        return np.where(np.arange(len(values)) == BREAKPOINT, at, values)

    return within_limits(minimised(lambda values: _distances(within_limits(values), x, y, variance_ratio), start, 1e-5))


def _distances(coefficients: Floats, x: Floats, y: Floats, variance_ratio: float) -> Floats:
    """To the nearest point of the two segments, with motion scaled by the ratio of the errors."""
    intercept, lower, upper, breakpoint = coefficients
    across, up = (x - breakpoint) * math.sqrt(variance_ratio), y - intercept - lower * breakpoint
    distances = []
    for slope, side in ((lower / math.sqrt(variance_ratio), -1), (upper / math.sqrt(variance_ratio), 1)):
        foot = side * np.maximum(side * (across + slope * up) / (1 + slope**2), 0)
        distances.append(np.hypot(across - foot, up - slope * foot))
    return np.asarray(np.minimum(*distances) * np.sign(y - intensity(coefficients, x, np.empty((len(x), 0)))))


def regression_of(
    coefficients: Floats, x: Floats, y: Floats, weights: Floats, others: Floats, is_given: bool
) -> Regression:
    """With the large-sample errors of least squares. A breakpoint that `is_given` has none."""
    weights = weights / weights.mean()
    slopes = jacobian(lambda values: intensity(values, x, others), coefficients) * np.sqrt(weights)[:, None]
    slopes[:, BREAKPOINT] *= not is_given
    misfit, freedom = weights @ (y - intensity(coefficients, x, others)) ** 2, len(x) - len(coefficients) + is_given
    errors, r = standard_errors(slopes, misfit / freedom), correlation(misfit, y, weights)
    return Regression(coefficients, errors, math.sqrt(misfit / freedom), r, freedom)
