"""Hazard curves of motion carried into intensity: rate(I ≥ i) = ∫ P(I ≥ i | motion) |d rate(motion)|.

Between its levels a curve is straight on log-log axes, so a power law is followed exactly. Sites share the nodes of the
integral, so each relation and degree is one column of weights, and all sites are one product of matrices.
"""

import math
from collections.abc import Sequence

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.hazard.exceedances import DOUBTS, Exceedances, probability
from gmice_atlas.analysis.hazard.level_grid import LevelGrid, nodes_for
from gmice_atlas.observations.modelled.hazard_curves import HazardCurves
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.scatter import exceedance

# The relation is sampled this often in each step. Under a sigma too small to smooth it, a degree must be placed finely.
_SAMPLES, _SHARP_SAMPLES, _SHARP_SIGMA = 8, 40, 0.1
# Few enough for their arrays to stay in the processor's cache.
_SITES_AT_ONCE = 200
# The least rate that a probability of 1 stands for, in a file with seven digits.
_LEAST_CERTAIN = -math.log(1e-7)
# One level shows no slope, so a thousandfold fall for tenfold motion stands in. What rests on it is in doubt.
_SLOPE_OF_ONE_LEVEL = -math.log(1000)
# A result is in doubt if what lies beyond or between the levels may change it by this share,
# or if most of it comes from between levels that are far apart.
DOUBTFUL_SHARE = 0.05


def intensity_hazard(
    hazard: HazardCurves, curves: Sequence[Curve], sigmas: Sequence[float | None], degrees: Sequence[float] | Floats
) -> list[Exceedances]:
    """For each curve. Where its sigma is None, it has its own scatter."""
    nodes, asked = nodes_for(hazard.log_levels), np.asarray(degrees, dtype=float)
    kernels = [_kernels(curve, sigma, asked, nodes) for curve, sigma in zip(curves, sigmas, strict=True)]
    chance, chance_outside = (np.concatenate(each, axis=1) for each in zip(*kernels, strict=True))
    shared = LevelGrid(hazard.log_levels, nodes) if len(hazard.log_levels) == 1 else None
    parts = [
        _integrated(shared or LevelGrid(part.log_levels, nodes), part.rates, chance, chance_outside)
        for part in hazard.parts(_SITES_AT_ONCE)
    ]
    by_curve = (np.hsplit(np.concatenate(each), len(curves)) for each in zip(*parts, strict=True))
    return [Exceedances(asked[None], *arrays) for arrays in zip(*by_curve, strict=True)]


def _kernels(curve: Curve, sigma: float | None, degrees: Floats, nodes: Floats) -> tuple[Floats, Floats]:
    """By step and degree, the mean chance of reaching the degree and its part that is out of range."""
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
    return whole, outside


def _gives(curve: Curve, degrees: Floats) -> Mask:
    if isinstance(bands := curve.shape, Bands):
        return np.asarray((degrees >= bands.lows[0] - 0.5) & (degrees <= bands.highs[-1]))
    return np.isfinite(curve.log_motion(degrees))


def _extended(grid: LevelGrid, rates: Floats) -> tuple[Floats, Floats, Floats]:
    """Log rates at the grid's levels, continued at their last slopes over the ends and the probabilities of 1 and 0.

    Also, for each site, the last level whose rate is above zero, and the first level where it is zero.
    """
    sites, count = np.arange(len(rates))[:, None], rates.shape[1]
    levels = np.broadcast_to(grid.levels, (len(rates), count + 2))
    logs = np.log(np.maximum(_least(rates), 1e-300))
    certain, positive = (mask.sum(axis=1, keepdims=True) for mask in (np.isinf(rates), rates > 0))
    last = np.maximum(positive - 1, 0)
    first = np.minimum(certain, last)

    def continued(start: np.ndarray, through: np.ndarray) -> Floats:
        run = levels[sites, through + 1] - levels[sites, start + 1]
        with np.errstate(invalid="ignore"):
            slope = np.where(run == 0, _SLOPE_OF_ONE_LEVEL, (logs[sites, through] - logs[sites, start]) / run)
        return np.asarray(logs[sites, start] + slope * (levels - levels[sites, start + 1]))

    place, padded = np.arange(-1, count + 1), np.pad(logs, ((0, 0), (1, 1)), "edge")
    below = np.maximum(continued(first, np.minimum(first + 1, last)), padded)
    extended = np.where(place < first, below, np.where(place > last, continued(last, np.maximum(last - 1, 0)), padded))
    first_zero = np.where(positive == 0, -np.inf, np.where(positive < count, levels[sites, positive + 1], np.inf))
    return np.clip(extended, -700, 100), levels[sites, last + 1], first_zero


def _integrated(grid: LevelGrid, rates: Floats, chance: Floats, chance_outside: Floats) -> tuple[Floats, ...]:
    """The rates of intensity, their shares from outside the range, and the codes of their doubts."""
    logs, last_positive, first_zero = _extended(grid, rates)
    extended = np.exp(grid.interpolated(logs)[:, :-1])
    extended *= grid.nodes[:-1] < np.minimum(first_zero, grid.levels[:, -1:])
    # Towards weak motion a steep slope would run away, so the least rate that the file allows is used.
    highest = _least(rates).max(axis=1, keepdims=True)
    used = np.minimum(extended, highest)
    beyond_the_end = np.minimum(np.exp(logs[:, -1:]), highest) * (first_zero == np.inf)
    # By parts. Motion below the first level counts only through the rate that the file gives there.
    weights, weights_outside = (np.diff(each, axis=0, prepend=0) for each in (chance, chance_outside))
    first_step, past_the_steps = np.searchsorted(grid.nodes, grid.levels[:, [1, -1]].T).clip(max=len(chance))
    integral = np.maximum(used @ weights, 0)
    with_lower = extended @ weights
    without_higher = (used * (grid.nodes[:-1] <= last_positive)) @ weights
    with_higher = integral + beyond_the_end * (1 - chance[past_the_steps - 1])
    in_wide_gaps = (used * grid.in_wide_gap[:, :-1]) @ weights if grid.in_wide_gap.any() else 0
    with_bends = integral + (used * grid.interpolation_error(logs)[:, :-1]) @ weights
    # A curve that is zero from its first level on says nothing of the degrees that weaker motion reaches.
    is_unseen = (rates[:, :1] == 0) & (chance[first_step] > DOUBTFUL_SHARE)
    past_the_last = _differ(with_higher, without_higher)
    doubts = [
        _differ(with_lower, integral) | is_unseen,
        past_the_last & (first_zero == np.inf),
        past_the_last | _differ(with_bends, integral) | (in_wide_gaps > integral / 2),
    ]
    with np.errstate(all="ignore"):
        outside = np.clip((used @ weights_outside) / integral, 0, 1).round(4)
    return integral, outside, np.select(doubts, list(range(1, len(DOUBTS)))).astype(np.int8)


def _least(rates: Floats) -> Floats:
    return np.where(np.isinf(rates), _LEAST_CERTAIN, rates)


def _differ(more: Floats, less: Floats) -> Mask:
    return probability(np.maximum(less, 0)) < (1 - DOUBTFUL_SHARE) * probability(np.maximum(more, 0))
