"""The nodes of the hazard integral, and where they lie among each site's levels. Motions are in log10."""

import math
from itertools import pairwise

import numpy as np

from gmice_atlas.relations.arrays import Floats

# The longest step of the integral, and how far a curve is extended to see what its ends leave out.
_STEP, _BEYOND = 0.01, 1.0
# Levels that are more than this factor apart say little of what lies between them.
WIDEST_GAP = 2.5


def _with_ends(log_levels: Floats) -> Floats:
    return np.hstack([log_levels[:, :1] - _BEYOND, log_levels, log_levels[:, -1:] + _BEYOND])


def nodes_for(log_levels: Floats) -> Floats:
    """Short steps that meet each level, or even ones if the sites have different levels."""
    levels = _with_ends(log_levels)
    if len(levels) > 1:
        return _STEP * np.arange(math.floor(levels.min() / _STEP), math.ceil(levels.max() / _STEP) + 1)
    steps = [np.linspace(a, b, math.ceil((b - a) / _STEP), endpoint=False) for a, b in pairwise(levels[0])]
    return np.append(np.concatenate(steps), levels[0, -1])


class LevelGrid:
    """Each array has a row for each site, or one for all. `levels` has one more beyond each end."""

    def __init__(self, log_levels: Floats, nodes: Floats) -> None:
        self.levels, self.nodes = _with_ends(log_levels), nodes
        last = self.levels.shape[1] - 2
        # For each node, the gap between two levels in which it lies.
        self._gap = np.clip([np.searchsorted(site_levels, nodes, "right") - 1 for site_levels in self.levels], 0, last)
        low, high = self._at_nodes(self.levels[:, :-1]), self._at_nodes(self.levels[:, 1:])
        self._share = np.clip((nodes - low) / (high - low), 0, 1)
        is_inner = (self._gap > 0) & (self._gap < last)
        self.in_wide_gap = is_inner & (high - low > math.log10(WIDEST_GAP) + 1e-6)
        # How far a parabola of unit curvature lies from its chord.
        self._bulge = (nodes - low) * (high - nodes) / 2 * is_inner

    def _at_nodes(self, by_gap: Floats) -> Floats:
        # Plain indexing is several times as fast.
        return by_gap[:, self._gap[0]] if len(self._gap) == 1 else np.take_along_axis(by_gap, self._gap, 1)

    def interpolated(self, at_levels: Floats) -> Floats:
        """Values at the nodes, linear between those at the hazard curve's levels."""
        return self._at_nodes(at_levels) + self._at_nodes(np.diff(at_levels)) * self._share

    def interpolation_error(self, logs: Floats) -> Floats:
        """By site and node, in the log of the rate, judged by how the curve bends at the levels on either side."""
        gaps = np.diff(self.levels)
        bends = np.abs(np.pad(2 * np.diff(np.diff(logs) / gaps) / (gaps[:, :-1] + gaps[:, 1:]), ((0, 0), (1, 1))))
        return np.asarray(self._at_nodes(np.maximum(bends[:, :-1], bends[:, 1:])) * self._bulge)
