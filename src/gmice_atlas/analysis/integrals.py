"""Statistics of A - B for all pairs of curves at once.

Each curve is cut into quadratic pieces in log motion: exactly for lines, parabolas and bands, and to
TOLERANCE degrees otherwise. The integrals, extremes and roots of a difference then have closed forms.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relations.arrays import Floats

TOLERANCE = 1e-5
_NARROWEST = 1e-3
_ZERO = 1e-9
_PROBES = np.linspace(0, 1, 5)


@dataclass(frozen=True)
class PairStatistics:
    """One element per pair a < b; NaN where the two do not overlap. Motions are log10."""

    a: NDArray[np.intp]
    b: NDArray[np.intp]
    low: Floats
    high: Floats
    mean: Floats
    rms: Floats
    max_abs: Floats
    max_at: Floats
    crossing_pair: NDArray[np.intp]
    crossing_at: Floats


def quadratic_pieces(curve: Curve) -> Floats:
    """Rows of (first x, last x, c0, c1, c2), in order of x."""
    pending = np.array([stretch[1:] for stretch in curve.stretches()]).reshape(-1, 2)
    done = [np.empty((0, 5))]
    while len(pending):
        start, end = pending.T
        x = start[:, None] + (end - start)[:, None] * _PROBES
        y = curve.intensity(x)
        c2 = 2 * (y[:, 0] - 2 * y[:, 2] + y[:, 4]) / (end - start) ** 2
        c1 = (y[:, 4] - y[:, 0]) / (end - start) - c2 * (start + end)
        c0 = y[:, 0] - start * (c1 + c2 * start)
        error = np.abs(c0[:, None] + x * (c1[:, None] + c2[:, None] * x) - y).max(axis=1)
        split = (error > TOLERANCE) & (end - start > _NARROWEST)
        done.append(np.column_stack([start, end, c0, c1, c2])[~split & np.isfinite(error)])
        pending = np.concatenate([x[split][:, [0, 2]], x[split][:, [2, 4]]])
    pieces = np.concatenate(done)
    return pieces[np.argsort(pieces[:, 0])]


def pair_statistics(curves: Sequence[Curve]) -> PairStatistics:
    count = len(curves)
    each = [quadratic_pieces(curve) for curve in curves]
    pieces = np.ascontiguousarray(np.concatenate([np.empty((0, 5)), *each]).T)
    owner = np.repeat(np.arange(count), [len(rows) for rows in each])
    families = np.unique([curve.relation.family for curve in curves], return_inverse=True)[1]
    a, b = np.triu_indices(count, 1)
    columns = np.full((6, len(a)), np.nan)
    crossing_pair, crossing_at = [np.empty(0, dtype=np.intp)], [np.empty(0)]
    first_pair = first_piece = 0
    for index, own in enumerate(each):
        first_piece += len(own)
        others, owners = pieces[:, first_piece:], owner[first_piece:]
        meet = np.minimum(others[1][:, None], own[:, 1]) - np.maximum(others[0][:, None], own[:, 0]) > _ZERO
        theirs, ours = np.nonzero(meet & (families[owners] == families[index])[:, None])
        if len(theirs):
            mine, other = own.T[:, ours], others[:, theirs]
            pair = first_pair + owners[theirs] - index - 1
            low, high = np.maximum(mine[0], other[0]), np.minimum(mine[1], other[1])
            crossed, at = _summarise(pair, low, high, mine[2:] - other[2:], columns)
            crossing_pair.append(crossed)
            crossing_at.append(at)
        first_pair += count - index - 1
    low, high, mean, rms, max_abs, max_at = columns
    crossings = np.concatenate(crossing_pair), np.concatenate(crossing_at)
    return PairStatistics(a, b, low, high, mean, rms, max_abs, max_at, *crossings)


def _summarise(pair: Any, low: Any, high: Any, terms: Any, columns: Any) -> tuple[Any, Any]:
    """Fill `columns` from intervals sorted by pair and x, and return the crossings."""
    c0, c1, c2 = terms
    starts = np.flatnonzero(np.diff(pair, prepend=-1))
    sizes = np.diff(starts, append=len(pair))
    middle, half = (low + high) / 2, (high - low) / 2
    # The difference as d0 + d1 u + d2 u² for u from -1 to 1.
    d0, d1, d2 = c0 + middle * (c1 + c2 * middle), (c1 + 2 * c2 * middle) * half, c2 * half**2
    width = np.add.reduceat(half, starts)
    mean = np.add.reduceat(half * (d0 + d2 / 3), starts) / width
    square = np.add.reduceat(half * (d0**2 + (d1**2 + 2 * d0 * d2) / 3 + d2**2 / 5), starts) / width
    with np.errstate(all="ignore"):
        vertex = np.clip(np.nan_to_num(-d1 / (2 * d2)), -1, 1)
    # Between these three points of an interval the difference is monotonic.
    x = np.column_stack([low, middle + half * vertex, high]).ravel()
    d = np.column_stack([d0 - d1 + d2, d0 + vertex * (d1 + d2 * vertex), d0 + d1 + d2]).ravel()
    largest = np.maximum.reduceat(np.abs(d), 3 * starts)
    peaks = np.flatnonzero(np.abs(d) >= np.repeat(largest, 3 * sizes) - _ZERO)
    where = x[peaks[np.searchsorted(peaks, 3 * starts)]]
    columns[:, pair[starts]] = (
        low[starts],
        high[starts + sizes - 1],
        mean,
        np.sqrt(np.abs(square)),
        largest,
        where,
    )

    signed = np.flatnonzero(np.abs(d) > _ZERO)
    flips = np.flatnonzero(np.diff(d[signed] > 0))
    before, after = signed[flips], signed[flips + 1]
    keep = pair[before // 3] == pair[after // 3]
    before, after = before[keep], after[keep]
    i = before // 3
    root = np.sqrt(np.abs(d1[i] ** 2 - 4 * d2[i] * d0[i])) * np.sign(d[after])
    with np.errstate(all="ignore"):
        u = np.where(d1[i] * root > 0, -2 * d0[i] / (d1[i] + root), (root - d1[i]) / (2 * d2[i]))
    # A change of sign from one interval to the next happens at their joint.
    return pair[i], np.where(i == after // 3, middle[i] + half[i] * u, x[before + 1])
