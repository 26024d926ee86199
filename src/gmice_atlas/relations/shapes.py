"""A relation with its parameters set: intensity as a function of x = log10 motion, and back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.equations.equation import Piece

# Lets a value that was computed to lie on a limit count as inside it.
SLACK = 1e-9


class Shape(Protocol):
    @property
    def breaks(self) -> Sequence[Numeric]:
        """The x at which one segment or band gives way to the next."""

    def intensity(self, x: Numeric) -> Numeric: ...
    def log_motion(self, intensity: Numeric) -> Numeric: ...

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The x between which the curve runs from degree `low` to `high`; NaN if it never does."""


@dataclass(frozen=True)
class Segmented:
    pieces: Sequence[Piece]
    breaks: Sequence[Numeric]

    def intensity(self, x: Numeric) -> Numeric:
        result = self.pieces[0].intensity(x)
        for piece, start in zip(self.pieces[1:], self.breaks, strict=True):
            # The tiny margin keeps a motion that was returned for the breakpoint on the lower segment.
            result = np.where(x <= start + 1e-13, result, piece.intensity(x))
        return result

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The smallest motion at which the curve reaches `intensity`.

        At a step down that is the lower of two motions; inside a step up it is the breakpoint.
        """
        result = self.pieces[-1].log_motion(intensity)
        for piece, end in zip(self.pieces[-2::-1], self.breaks[::-1], strict=True):
            own = piece.log_motion(intensity)
            result = np.where(intensity <= piece.intensity(end), own, np.maximum(result, end))
        return result

    def span(self, low: float, high: float) -> tuple[float, float]:
        start, end = float(self.log_motion(low)), float(self.log_motion(high))
        # A parabola may turn before it reaches the degree asked for.
        if math.isnan(start) and low < self.intensity(turn := self.pieces[0].turns()[0]) < high:
            start = turn
        if math.isnan(end) and low < self.intensity(turn := self.pieces[-1].turns()[1]) < high:
            end = turn
        return (start, end) if -np.inf < start < end < np.inf else (math.nan, math.nan)


@dataclass(frozen=True)
class Banded:
    """A table of bands: band i covers degrees lows[i] to highs[i], from edges[i] up to edges[i + 1]."""

    edges: Floats
    lows: Floats
    highs: Floats

    @property
    def breaks(self) -> Sequence[Numeric]:
        return list(self.edges[1:-1])

    def intensity(self, x: Numeric) -> Numeric:
        band = np.searchsorted(self.edges[1:-1], x + SLACK, side="right")
        inside = np.isfinite(x) & (x >= self.edges[0] - SLACK) & (x <= self.edges[-1] + SLACK)
        return np.where(inside, (self.lows + self.highs)[band] / 2, np.nan)

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The geometric centre of the degree's band; an open-ended band has none."""
        band = np.searchsorted(self.lows[1:] - 0.5, intensity, side="right")
        centre = ((self.edges[:-1] + self.edges[1:]) / 2)[band]
        inside = (intensity >= self.lows[0] - 0.5) & (intensity < self.highs[band] + 0.5)
        return np.where(inside & np.isfinite(centre), centre, np.nan)

    def span(self, low: float, high: float) -> tuple[float, float]:
        closed = np.isfinite(self.edges[:-1] + self.edges[1:])
        bands = np.flatnonzero(closed & (self.highs >= low) & (self.lows <= high))
        if not len(bands):
            return math.nan, math.nan
        return float(self.edges[bands[0]]), float(self.edges[bands[-1] + 1])


@dataclass(frozen=True)
class Digitised:
    """Straight in log motion between points, and NaN beyond the first and the last."""

    x: Floats
    degrees: Floats

    @property
    def breaks(self) -> Sequence[Numeric]:
        return list(self.x[1:-1])

    def intensity(self, x: Numeric) -> Numeric:
        return _interpolated(x, self.x, self.degrees)

    def log_motion(self, intensity: Numeric) -> Numeric:
        return _interpolated(intensity, self.degrees, self.x)

    def span(self, low: float, high: float) -> tuple[float, float]:
        start, end = np.interp([low, high], self.degrees, self.x).tolist()
        return (start, end) if start < end else (math.nan, math.nan)


def _interpolated(at: Numeric, known: Floats, values: Floats) -> Floats:
    inside = (at >= known[0] - SLACK) & (at <= known[-1] + SLACK)
    return np.where(inside, np.interp(at, known, values), np.nan)
