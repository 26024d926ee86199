"""A relation with its parameters set: intensity as a function of x = log10 motion, and back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.equation import Piece

# Lets a value that was computed to lie on a limit count as inside it.
SLACK = 1e-9
# Keeps a motion that was returned for a breakpoint on the lower segment.
_AT_BREAKPOINT = 1e-13


class Shape(Protocol):
    @property
    def breaks(self) -> Sequence[Numeric]:
        """The x at which one segment or band gives way to the next."""

    def intensity(self, x: Numeric) -> Numeric:
        """In degrees, at log10 motion in the standard unit."""

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The log10 of the motion at each degree, in the standard unit."""

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The x between which the curve runs from degree `low` to `high`; NaN if it never does."""


@dataclass(frozen=True)
class Segmented:
    pieces: Sequence[Piece]
    breaks: Sequence[Numeric]

    def intensity(self, x: Numeric) -> Numeric:
        """In degrees. A motion on a breakpoint takes the lower segment."""
        result = self.pieces[0].intensity(x)
        for piece, start in zip(self.pieces[1:], self.breaks, strict=True):
            result = np.where(x <= start + _AT_BREAKPOINT, result, piece.intensity(x))
        return result

    def segment_at(self, x: Numeric) -> NDArray[np.intp]:
        """The index of the piece that holds at each x."""
        index = np.zeros(np.shape(x), dtype=np.intp)
        for start in self.breaks:
            index = index + (x > start + _AT_BREAKPOINT)
        return index

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The smallest motion at which the curve reaches `intensity`.

        At a step down that is the lower of two motions; inside a step up it is the breakpoint.
        """
        result = self.pieces[-1].log_motion(intensity)
        for piece, end in zip(self.pieces[-2::-1], self.breaks[::-1], strict=True):
            on_piece = piece.log_motion(intensity)
            result = np.where(intensity <= piece.intensity(end), on_piece, np.maximum(result, end))
        return result

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The x from degree `low` to `high`, or to where a parabola turns; NaN if there are none."""
        start, end = float(self.log_motion(low)), float(self.log_motion(high))
        # A parabola may turn before it reaches the degree asked for.
        if math.isnan(start) and low < self.intensity(turn := self.pieces[0].turns()[0]) < high:
            start = turn
        if math.isnan(end) and low < self.intensity(turn := self.pieces[-1].turns()[1]) < high:
            end = turn
        return (start, end) if -np.inf < start < end < np.inf else (math.nan, math.nan)
