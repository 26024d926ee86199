"""A curve that was digitised from a figure."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.shapes import Digitised
from gmice_atlas.relations.validity import Validity


class DigitisedPoints:
    def __init__(self, points: Sequence[tuple[float, Printed]], shift: float) -> None:
        self.points, self.shift = sorted(points), shift
        if len(points) < 2:
            raise AtlasError("a curve needs two points or more", "Write them like [[4, 14.2], [5, 31]].")
        for (degree, motion), (next_degree, next_motion) in pairwise(self.points):
            if next_degree == degree or next_motion <= motion:
                cause = f"the curve does not rise from [{degree:g}, {motion}] to [{next_degree:g}, {next_motion}]"
                raise AtlasError(
                    cause, "Check these two against the figure.", keys=(points.index((next_degree, next_motion)),)
                )
        self.validity = Validity(Range(self.points[0][0], self.points[-1][0]))

    def bind(self, values: Values) -> Digitised:
        degrees, motions = np.array(self.points).T
        return Digitised(np.log10(motions) + self.shift, degrees)
