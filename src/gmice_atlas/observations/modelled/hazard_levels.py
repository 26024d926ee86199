"""The points of hazard curves in order, as many for each site."""

from pathlib import Path

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.modelled.hazard_columns import Points
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import Measure

# A curve may rise by this share from one level to the next, through rounding.
_ROUNDING = 1e-3
# The integral's time grows with their number.
_MOST_LEVELS = 2000
# In the standard unit. Any level lies within this factor of 1.
_FARTHEST = 1e12


def in_order(levels: Floats, rates: Floats, points: Points, measure: Measure, path: Path) -> tuple[Floats, Floats]:
    """Rising levels, in one row if the sites share them, and falling rates. A level of zero says nothing."""
    if levels.shape[1] > _MOST_LEVELS:
        raise AtlasError(f"the hazard curve has {levels.shape[1]} levels", f"Keep at most {_MOST_LEVELS}.")
    levels = np.where(levels > 0, levels, np.nan)
    if (levels == levels[0]).all():
        levels = levels[:1]
    # Of equal levels, that with the highest rate is first.
    order = np.argsort(levels) if len(levels) == 1 else np.lexsort((-np.broadcast_to(rates, levels.shape), levels))
    rates, lines = (np.take_along_axis(each, order, 1) for each in np.broadcast_arrays(rates, points.lines, levels)[:2])
    levels = np.take_along_axis(levels, order, 1)
    is_repeat = np.pad(np.diff(levels) == 0, ((0, 0), (1, 0)))
    if is_repeat.any() and not points.are_levels_computed:
        site, place = np.argwhere(is_repeat)[0]
        cause = f"the level {measure.amount(levels[site, place])} is there twice"
        raise AtlasError(cause, "Keep one curve for each site.", path, int(lines[site, place]))
    _refuse_rises(np.broadcast_to(levels, rates.shape), rates, lines, measure, path)
    is_usable = np.isfinite(levels) & ~is_repeat
    counts = is_usable.sum(axis=1)
    fewest = counts.max() if points.are_levels_computed else counts.min()
    if fewest < 2 or np.nanmax(np.maximum(levels, 1 / levels)) > _FARTHEST:
        raise AtlasError("a hazard curve needs two levels or more, different and above zero", "Check its levels.")
    if len(levels) == 1:
        return levels[:, is_usable[0]], np.minimum.accumulate(rates[:, is_usable[0]], axis=1)
    highest = np.nanmax(levels)
    for site in np.flatnonzero(counts < levels.shape[1]):
        curve = levels[site, is_usable[site]], rates[site, is_usable[site]]
        levels[site], rates[site] = _padded(*curve, levels.shape[1], highest)
    return levels, np.minimum.accumulate(rates, axis=1)


def _refuse_rises(levels: Floats, rates: Floats, lines: np.ndarray, measure: Measure, path: Path) -> None:
    probabilities = np.where(np.isnan(levels), np.nan, -np.expm1(-rates))
    if (rises := probabilities[:, 1:] > probabilities[:, :-1] * (1 + _ROUNDING)).any():
        site, place = np.argwhere(rises)[0]
        low, high = map(measure.amount, levels[site, place : place + 2])
        cause = f"the hazard curve rises from {low} to {high}"
        raise AtlasError(cause, "Give the chance of exceeding each level.", path, int(lines[site, place + 1]))


def _padded(levels: Floats, rates: Floats, count: int, highest: float) -> tuple[Floats, Floats]:
    """The same curve with further points on its first stretch, next to the first.

    A site without two motions gets no hazard above the `highest` of all sites, so that what lies below is in doubt.
    """
    if len(levels) < 2:
        return highest * np.geomspace(1, 2, count), np.zeros(count)
    shares = 1e-6 * np.arange(count - len(levels) + 1)
    fall = rates[1] / rates[0] if rates[1] > 0 and np.isfinite(rates[0]) else 1
    return np.r_[levels[0] * (levels[1] / levels[0]) ** shares, levels[1:]], np.r_[rates[0] * fall**shares, rates[1:]]
