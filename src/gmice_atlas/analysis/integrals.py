"""Statistics of A - B for all pairs of curves, where x is log10 of motion.

Each curve is cut into quadratic pieces in x: exactly for lines, parabolas and bands, and to TOLERANCE degrees
otherwise. The integrals, extremes and roots of a difference then have closed forms. For speed, one curve A is
taken against all later curves B at once, so every array here has one element for each piece.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relations.arrays import Floats, Numeric

TOLERANCE = 1e-5
_NARROWEST = 1e-3
_ZERO = 1e-9
Indexes = NDArray[np.intp]


class Quadratic(NamedTuple):
    """Intensity is c0 + c1 x + c2 x² from x = start to end."""

    start: float
    end: float
    c0: float
    c1: float
    c2: float

    def shifted(self, by: float) -> "Quadratic":
        """The same intensities at x + `by`."""
        c0, c1 = self.c0 - by * (self.c1 - self.c2 * by), self.c1 - 2 * self.c2 * by
        return Quadratic(self.start + by, self.end + by, c0, c1, self.c2)


@dataclass(frozen=True)
class PairStatistics:
    """One element for each pair of curves a < b; NaN where the two do not overlap. Motions are log10."""

    a: Indexes
    b: Indexes
    low: Floats
    high: Floats
    mean: Floats
    rms: Floats
    max_abs: Floats
    max_at: Floats
    # By (a, b), for the pairs that cross.
    crossings: dict[tuple[int, int], list[float]]


@dataclass(frozen=True)
class Gaps:
    """Stretches of x over which A - B is d0 + d1 u + d2 u², for u from -1 to 1. They are in order of b, then x."""

    b: Indexes
    low: Floats
    high: Floats
    d0: Floats
    d1: Floats
    d2: Floats

    def x(self, u: Numeric) -> Floats:
        """The log10 motion at `u`, which runs from -1 to 1 over each stretch."""
        return (self.low + self.high) / 2 + (self.high - self.low) / 2 * u

    def difference(self, u: Numeric) -> Floats:
        """A - B in degrees at `u`."""
        return self.d0 + u * (self.d1 + self.d2 * u)

    def only(self, chosen: Indexes) -> "Gaps":
        """The stretches that a mask or an index picks."""
        return Gaps(**{name: column[chosen] for name, column in vars(self).items()})


@dataclass(frozen=True)
class Turns:
    """The start, vertex and end of every gap, in order. Between neighbours the difference only rises or falls."""

    gap: Indexes
    b: Indexes
    x: Floats
    difference: Floats


def quadratic_pieces(curve: Curve) -> list[Quadratic]:
    """Parabolas in log10 motion that together follow the curve over its range."""
    return [piece for _, start, end in curve.stretches() for piece in _fitted(curve, start, end)]


def _fitted(curve: Curve, start: float, end: float) -> list[Quadratic]:
    """The parabola through both ends and the middle if it fits, else the pieces of each half."""
    x = start + (end - start) * np.linspace(0, 1, 5)
    y = curve.intensity(x)
    first, _, middle, _, last = y
    c2 = 2 * (first - 2 * middle + last) / (end - start) ** 2
    c1 = (last - first) / (end - start) - c2 * (start + end)
    c0 = first - start * (c1 + c2 * start)
    error = np.abs(c0 + x * (c1 + c2 * x) - y).max()
    if error > TOLERANCE and end - start > _NARROWEST:
        half = (start + end) / 2
        return _fitted(curve, start, half) + _fitted(curve, half, end)
    return [Quadratic(start, end, c0, c1, c2)] if np.isfinite(error) else []


def pair_statistics(curves: Sequence[Curve], shifts: Sequence[float] = ()) -> PairStatistics:
    """`shifts` move each curve along x."""
    count = len(curves)
    each = [quadratic_pieces(curve) for curve in curves]
    for index, shift in enumerate(shifts):
        each[index] = [piece.shifted(shift) for piece in each[index]]
    pieces = np.array([piece for curve_pieces in each for piece in curve_pieces]).reshape(-1, len(Quadratic._fields))
    owner = np.repeat(np.arange(count), [len(curve_pieces) for curve_pieces in each])
    family = np.array([curve.relation.family for curve in curves])[owner]
    low, high, mean, rms, max_abs, max_at = np.full((6, count, count), np.nan)
    crossings: dict[tuple[int, int], list[float]] = {}
    for a, curve in enumerate(curves):
        later = (owner > a) & (family == curve.relation.family)
        gaps = _gaps(pieces[owner == a], pieces[later], owner[later])
        np.fmin.at(low[a], gaps.b, gaps.low)
        np.fmax.at(high[a], gaps.b, gaps.high)
        mean[a], rms[a] = _mean_and_rms(gaps, count)
        turns = _turns(gaps)
        np.fmax.at(max_abs[a], turns.b, np.abs(turns.difference))
        # Of equal peaks, the one at the lowest motion is named.
        is_peak = np.abs(turns.difference) >= max_abs[a][turns.b] - _ZERO
        np.fmin.at(max_at[a], turns.b[is_peak], turns.x[is_peak])
        for b, x in _crossings(gaps, turns):
            crossings.setdefault((a, b), []).append(x)
    pairs = np.triu_indices(count, 1)
    # Rounded, so that noise in the last bits does not choose between pairs that are equally far apart.
    mean, rms, max_abs = (sizes[pairs].round(12) for sizes in (mean, rms, max_abs))
    return PairStatistics(pairs[0], pairs[1], low[pairs], high[pairs], mean, rms, max_abs, max_at[pairs], crossings)


def _gaps(pieces: Floats, others: Floats, owner: Indexes) -> Gaps:
    """`pieces` and `others` hold a Quadratic in each row; `owner` says which curve each of `others` belongs to."""
    own_start, own_end, *_ = pieces.T
    other_start, other_end, *_ = others.T
    low, high = np.maximum.outer(other_start, own_start), np.minimum.outer(other_end, own_end)
    overlapping = high - low > _ZERO
    theirs, ours = np.nonzero(overlapping)
    low, high = low[overlapping], high[overlapping]
    _, _, c0, c1, c2 = (pieces[ours] - others[theirs]).T
    middle, half = (low + high) / 2, (high - low) / 2
    return Gaps(owner[theirs], low, high, c0 + middle * (c1 + c2 * middle), (c1 + 2 * c2 * middle) * half, c2 * half**2)


def _mean_and_rms(gaps: Gaps, count: int) -> tuple[Floats, Floats]:
    width = gaps.high - gaps.low

    def average(of_each_gap: Floats) -> Floats:
        with np.errstate(invalid="ignore"):
            return np.divide(np.bincount(gaps.b, width * of_each_gap, count), np.bincount(gaps.b, width, count))

    d0, d1, d2 = gaps.d0, gaps.d1, gaps.d2
    return average(d0 + d2 / 3), np.sqrt(np.abs(average(d0**2 + (d1**2 + 2 * d0 * d2) / 3 + d2**2 / 5)))


def _turns(gaps: Gaps) -> Turns:
    with np.errstate(all="ignore"):
        vertex = np.clip(np.nan_to_num(-gaps.d1 / (2 * gaps.d2)), -1, 1)
    places = (-1.0, vertex, 1.0)
    gap = np.repeat(np.arange(len(gaps.b)), len(places))
    x = np.column_stack([gaps.x(u) for u in places]).ravel()
    return Turns(gap, gaps.b[gap], x, np.column_stack([gaps.difference(u) for u in places]).ravel())


def _crossings(gaps: Gaps, turns: Turns) -> Iterator[tuple[int, float]]:
    """b and x wherever the difference changes sign. Touching zero is no crossing."""
    signed = np.flatnonzero(np.abs(turns.difference) > _ZERO)
    before, after = signed[:-1], signed[1:]
    crosses = (turns.b[before] == turns.b[after]) & (turns.difference[before] * turns.difference[after] < 0)
    before, after = before[crosses], after[crosses]
    crossed = gaps.only(turns.gap[before])
    inside_the_gap = crossed.x(_root(crossed, np.sign(turns.difference[after])))
    at_the_joint = turns.x[before + 1]
    x = np.where(turns.gap[before] == turns.gap[after], inside_the_gap, at_the_joint)
    return zip(crossed.b.tolist(), x.tolist(), strict=True)


def _root(gaps: Gaps, direction: Floats) -> Floats:
    """The u at which the difference rises (direction 1) or falls (-1) through zero."""
    slope = np.sqrt(np.abs(gaps.d1**2 - 4 * gaps.d2 * gaps.d0)) * direction
    # Each form of the quadratic formula avoids the cancellation that the other suffers.
    with np.errstate(all="ignore"):
        return np.where(gaps.d1 * slope > 0, -2 * gaps.d0 / (gaps.d1 + slope), (slope - gaps.d1) / (2 * gaps.d2))
