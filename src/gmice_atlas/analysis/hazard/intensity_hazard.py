"""Hazard curves of motion carried into intensity: rate(I ≥ i) = ∫ P(I ≥ i | motion) |d rate(motion)|.

Between its levels a curve is straight on log-log axes, so a power law is followed exactly. Sites differ only in their
rates, so each relation and degree is one column of weights, and all sites are one product of matrices.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from gmice_atlas.analysis.curve import Curve, require_one_family
from gmice_atlas.files.numbers import fixed
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.modelled.hazard_curves import HazardCurves
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.scatter import Scatter, exceedance
from gmice_atlas.wording import say

# In log10 motion: the longest step of the integral, and how far a curve is extended to see what its ends leave out.
_STEP, _BEYOND = 0.01, 1.0
# The relation is sampled this often in each step. Under a sigma too small to smooth it, a degree must be placed finely.
_SAMPLES, _SHARP_SAMPLES, _SHARP_SIGMA = 8, 40, 0.1
# Few enough for their arrays to stay in the processor's cache.
_SITES_AT_ONCE = 200
# The least rate that a probability of 1 stands for, in a file with seven digits.
_LEAST_CERTAIN = -math.log(1e-7)
# One level shows no slope, so a thousandfold fall for tenfold motion stands in. What rests on it is in doubt.
_SLOPE_OF_ONE_LEVEL = -math.log(1000)
# A result is in doubt if what lies beyond or between the levels may change it by this share,
DOUBTFUL_SHARE = 0.05
# or if most of it comes from between levels that are more than this factor apart.
WIDEST_GAP = 2.5
# By the codes of `IntensityHazard.doubt`.
DOUBTS = (None, "needs lower levels", "needs higher levels", "needs closer levels")


@dataclass(frozen=True)
class IntensityHazard:
    """One relation's results, by site and degree. They are NaN for a degree that the relation never gives."""

    curve: Curve
    # At the motions that the integral samples.
    scatter: Scatter
    degrees: Floats
    # The expected number of exceedances in the investigation time.
    rates: Floats
    # The share of it that comes from motions outside the relation's range.
    outside: Floats
    doubt: np.ndarray

    @cached_property
    def poe(self) -> Floats:
        return _probability(self.rates)

    @property
    def sigma_words(self) -> str:
        """The σ in degrees, from least to most if it varies along the curve."""
        sigmas = np.unique(self.scatter.degrees[np.isfinite(self.scatter.degrees)].round(2))
        text = "–".join(distinct(fixed(each) for each in [*sigmas[:1], *sigmas[-1:]])) or fixed(None)
        if not self.scatter.sentences("assumed"):
            return text
        return say("hazard.partly_assumed" if len(sigmas) > 1 else "hazard.assumed", sigma=text)

    def degree_at(self, rate: float) -> tuple[float, int]:
        """The intensity that the first site reaches at this rate, and the index of the nearest degree; else NaN."""
        with np.errstate(divide="ignore"):
            above = np.log(self.rates[0] / rate)
        if not len(crossings := np.flatnonzero((above[:-1] >= 0) & (above[1:] < 0))):
            return math.nan, 0
        low = int(crossings[0])
        part = above[low] / (above[low] - above[low + 1])
        return float(np.interp(part, [0, 1], self.degrees[low : low + 2])), low + round(part)


def intensity_hazard(
    hazard: HazardCurves, curves: Sequence[Curve], sigma: float | None, degrees: Sequence[float] | Floats
) -> list[IntensityHazard]:
    """Without a `sigma`, each relation has its own scatter."""
    require_one_family(curves)
    grid, asked = _Grid(hazard.log_levels), np.asarray(degrees, dtype=float)
    *kernels, scatters = zip(*(_kernels(curve, sigma, asked, grid.nodes) for curve in curves), strict=True)
    chance, chance_outside = (np.concatenate(each, axis=1) for each in kernels)
    parts = [
        _integrated(grid, hazard.rates[start : start + _SITES_AT_ONCE], chance, chance_outside)
        for start in range(0, len(hazard.rates), _SITES_AT_ONCE)
    ]
    rates, outside, doubt = (np.hsplit(np.concatenate(each), len(scatters)) for each in zip(*parts, strict=True))
    return [
        IntensityHazard(curve, scatter, asked, rates[index], outside[index], doubt[index])
        for index, (curve, scatter) in enumerate(zip(curves, scatters, strict=True))
    ]


class _Grid:
    """The nodes of the integral: the levels, one more beyond each end, and short steps between them."""

    def __init__(self, log_levels: Floats) -> None:
        self.levels = np.r_[log_levels[0] - _BEYOND, log_levels, log_levels[-1] + _BEYOND]
        steps = [np.linspace(a, b, math.ceil((b - a) / _STEP), endpoint=False) for a, b in pairwise(self.levels)]
        self.nodes = np.r_[np.concatenate(steps), self.levels[-1]]
        # Values at the levels, times this, are those at the nodes.
        self.interpolation = np.array([np.interp(self.nodes, self.levels, one) for one in np.eye(len(self.levels))])
        # For each step, the gap between two levels in which it starts.
        gap = np.repeat(np.arange(len(steps)), list(map(len, steps)))
        is_inner = (gap > 0) & (gap < len(steps) - 1)
        self.in_wide_gap = is_inner & (np.diff(self.levels)[gap] > math.log10(WIDEST_GAP) + 1e-6)
        # By gap and step, how far a parabola of unit curvature lies from its chord.
        bulge = (self.nodes[:-1] - self.levels[gap]) * (self.levels[gap + 1] - self.nodes[:-1]) / 2
        self._bulges = np.eye(len(steps))[:, gap] * bulge * is_inner

    def interpolation_error(self, logs: Floats) -> Floats:
        """By site and step, in the log of the rate, judged by how the curve bends at the levels on either side."""
        gaps = np.diff(self.levels)
        bends = np.pad(2 * np.diff(np.diff(logs) / gaps) / (gaps[:-1] + gaps[1:]), ((0, 0), (1, 1)))
        return np.asarray(np.maximum(np.abs(bends[:, :-1]), np.abs(bends[:, 1:])) @ self._bulges)


def _kernels(curve: Curve, sigma: float | None, degrees: Floats, nodes: Floats) -> tuple[Floats, Floats, Scatter]:
    """By step and degree, the mean chance of reaching the degree and its part that is out of range; and the scatter."""
    relation, factor = curve.relation, curve.match.component_factor
    is_sharp = (relation.scatter_at(10**nodes * factor, None, curve.values, sigma).degrees < _SHARP_SIGMA).any()
    samples = _SHARP_SAMPLES if is_sharp else _SAMPLES
    x = nodes[:-1, None] + np.diff(nodes)[:, None] * (np.arange(samples) + 0.5) / samples
    motions = 10 ** x.ravel() * factor
    medians, inside = relation.convert(motions, "intensity", None, curve.values)
    scatter = relation.scatter_at(motions, None, curve.values, sigma)
    inside &= relation.is_compared_at(medians, curve.window)
    # Below its start a relation reaches nothing, and past its end it stays at its last degree.
    last_given = np.maximum.accumulate(np.where(np.isnan(medians), 0, np.arange(len(medians))))
    medians = np.nan_to_num(medians[last_given], nan=-np.inf)
    sigmas = np.nan_to_num(scatter.degrees[last_given])
    chance = exceedance(medians[:, None], sigmas[:, None], degrees) * np.where(_gives(curve, degrees), 1, np.nan)
    whole, outside = (each.reshape(*x.shape, -1).mean(axis=1) for each in (chance, chance * ~inside[:, None]))
    return whole, outside, scatter


def _gives(curve: Curve, degrees: Floats) -> Mask:
    if isinstance(bands := curve.shape, Bands):
        return np.asarray((degrees >= bands.lows[0] - 0.5) & (degrees <= bands.highs[-1]))
    return np.isfinite(curve.log_motion(degrees))


def _extended(grid: _Grid, rates: Floats) -> tuple[Floats, Floats, Floats]:
    """Log rates at the grid's levels, continued at their last slopes over the ends and the probabilities of 1 and 0.

    Also, for each site, the last level whose rate is above zero, and the first level where it is zero.
    """
    sites, count, levels = np.arange(len(rates))[:, None], rates.shape[1], grid.levels
    logs = np.log(np.maximum(_least(rates), 1e-300))
    certain, positive = (mask.sum(axis=1, keepdims=True) for mask in (np.isinf(rates), rates > 0))
    last = np.maximum(positive - 1, 0)
    first = np.minimum(certain, last)

    def continued(start: np.ndarray, through: np.ndarray) -> Floats:
        run = levels[through + 1] - levels[start + 1]
        with np.errstate(invalid="ignore"):
            slope = np.where(run == 0, _SLOPE_OF_ONE_LEVEL, (logs[sites, through] - logs[sites, start]) / run)
        return np.asarray(logs[sites, start] + slope * (levels - levels[start + 1]))

    place, own = np.arange(-1, count + 1), np.pad(logs, ((0, 0), (1, 1)), "edge")
    below = np.maximum(continued(first, np.minimum(first + 1, last)), own)
    found = np.where(place < first, below, np.where(place > last, continued(last, np.maximum(last - 1, 0)), own))
    first_zero = np.where(positive == 0, -np.inf, np.where(positive < count, levels[positive + 1], np.inf))
    return np.clip(found, -700, 100), levels[last + 1], first_zero


def _integrated(grid: _Grid, rates: Floats, chance: Floats, chance_outside: Floats) -> tuple[Floats, ...]:
    """The rates of intensity, their shares from outside the range, and the codes of their doubts."""
    logs, last_positive, first_zero = _extended(grid, rates)
    extended = np.exp(logs @ grid.interpolation) * (grid.nodes < first_zero)
    # Towards weak motion a steep slope would run away, so the least rate that the file allows is used.
    used = np.minimum(extended, _least(rates).max(axis=1, keepdims=True))
    # By parts. Motion below the first level counts only through the rate that the file gives there.
    weights, weights_outside = (np.diff(each, axis=0, prepend=0) for each in (chance, chance_outside))
    used, beyond_the_end = used[:, :-1], used[:, -1:]
    found = np.maximum(used @ weights, 0)
    with_lower = extended[:, :-1] @ weights
    without_higher = (used * (grid.nodes[:-1] <= last_positive)) @ weights
    with_higher = found + beyond_the_end * (1 - chance[-1])
    in_wide_gaps = used[:, grid.in_wide_gap] @ weights[grid.in_wide_gap]
    with_bends = found + (used * grid.interpolation_error(logs)) @ weights
    # A curve that is zero from its first level on says nothing of the degrees that weaker motion reaches.
    is_unseen = (rates[:, :1] == 0) & (chance[np.searchsorted(grid.nodes, grid.levels[1])] > DOUBTFUL_SHARE)
    past_the_last = _differ(with_higher, without_higher)
    doubts = [
        _differ(with_lower, found) | is_unseen,
        past_the_last & (first_zero == np.inf),
        past_the_last | _differ(with_bends, found) | (in_wide_gaps > found / 2),
    ]
    with np.errstate(all="ignore"):
        outside = np.clip((used @ weights_outside) / found, 0, 1).round(4)
    return found, outside, np.select(doubts, list(range(1, len(DOUBTS)))).astype(np.int8)


def _least(rates: Floats) -> Floats:
    return np.where(np.isinf(rates), _LEAST_CERTAIN, rates)


def _probability(rates: Floats) -> Floats:
    return np.asarray(-np.expm1(-rates))


def _differ(more: Floats, less: Floats) -> Mask:
    return _probability(np.maximum(less, 0)) < (1 - DOUBTFUL_SHARE) * _probability(np.maximum(more, 0))
