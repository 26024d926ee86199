"""A curve that was digitised from a figure."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.relations.validity import Validity


class DigitisedPoints:
    """Straight in log motion between points, and NaN beyond the first and the last."""

    def __init__(self, points: Sequence[tuple[float, Printed]], shift: float) -> None:
        self.points = sorted(points)
        if len(points) < 2:
            raise AtlasError("a curve needs two points or more", "Write them like [[4, 14.2], [5, 31]].")
        for (degree, motion), (next_degree, next_motion) in pairwise(self.points):
            if next_degree == degree or next_motion <= motion:
                cause = f"the curve does not rise from [{degree:g}, {motion}] to [{next_degree:g}, {next_motion}]"
                raise AtlasError(
                    cause, "Check these two against the figure.", keys=(points.index((next_degree, next_motion)),)
                )
        self.validity = Validity(Range(self.points[0][0], self.points[-1][0]))
        self.degrees, motions = np.array(self.points).T
        self.x = np.log10(motions) + shift

    @property
    def breaks(self) -> Sequence[Numeric]:
        """The log10 motions of the inner points."""
        return list(self.x[1:-1])

    def intensity(self, x: Numeric) -> Numeric:
        """In degrees, at log10 motion in the standard unit."""
        return _interpolated(x, self.x, self.degrees)

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The log10 of the motion at each degree, in the standard unit."""
        return _interpolated(intensity, self.degrees, self.x)

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The log10 motions between these degrees, as far as the points reach."""
        start, end = np.interp([low, high], self.degrees, self.x).tolist()
        return (start, end) if start < end else (math.nan, math.nan)


def _interpolated(at: Numeric, known: Floats, values: Floats) -> Floats:
    inside = (at >= known[0] - SLACK) & (at <= known[-1] + SLACK)
    return np.where(inside, np.interp(at, known, values), np.nan)
