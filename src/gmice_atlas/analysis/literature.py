"""Where one curve stands among the published ones of its measure."""

import math
import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.pairwise import Difference, difference
from gmice_atlas.analysis.spread import Spread, spreads
from gmice_atlas.files.numbers import settled
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import firsts

NEAREST, REGIONAL = 2, 2
# A curve that shares less than this part of the motions is near only by chance.
LEAST_OVERLAP = 0.4
# Words of a region's description that name no place.
_NOT_A_PLACE = re.compile("(north|south)?(east|west)?(ern)?|central|united|states|new|the|greater|region|data")


class AtDegree(NamedTuple):
    motion: float
    spread: Spread

    @property
    def factor(self) -> float:
        """The curve's motion over the median of the literature."""
        return self.motion / self.spread.quantiles.median

    @property
    def place(self) -> str:
        """Whether the motion lies "below", "inside" or "above" the middle half, or the span of a few sources."""
        motion, low, high = map(settled, (self.motion, *self.spread.quantiles.ends))
        return "below" if motion < low else "above" if motion > high else "inside"


class Neighbour(NamedTuple):
    curve: Curve
    difference: Difference
    is_nearest: bool
    is_regional: bool


class PlaceInLiterature:
    def __init__(self, curve: Curve, literature: Sequence[Curve]) -> None:
        """The curve's own source is left out of `literature`, and those that share its data have no vote."""
        self.curve, relation = curve, curve.relation
        self.others = [other for other in literature if other.relation.source != relation.source and other.exists]
        voting = [other for other in self.others if other.relation.voter != relation.voter]
        at_degrees = (AtDegree(float(curve.valid_motion(spread.degree)), spread) for spread in spreads(voting))
        self.degrees = [each for each in at_degrees if math.isfinite(each.motion)]

    @cached_property
    def neighbours(self) -> list[Neighbour]:
        """The nearest curves and the nearest of its own region, from near to far. A source's first stands for it."""
        candidates = firsts(self.others, lambda other: other.relation.source)
        differences = [(other, difference(self.curve, other)) for other in candidates]
        ranked = sorted((pair for pair in differences if pair[1].overlap), key=lambda pair: pair[1].rms or 0)
        least = LEAST_OVERLAP * np.ptp(self.curve.span)
        nearest = [other for other, apart in ranked if np.ptp(np.log10(apart.overlap or ())) >= least]
        nearest = (nearest or [other for other, _ in ranked])[:NEAREST]
        home_places = _places(self.curve.relation.region)
        regional = [other for other, _ in ranked if home_places & _places(other.relation.region)]
        return [
            Neighbour(other, apart, other in nearest, other in regional)
            for other, apart in ranked
            if other in nearest + regional[:REGIONAL]
        ]


def _places(region: str) -> set[str]:
    words = set() if region == NOT_STATED else set(re.findall(r"[^\W\d]{3,}", region))
    # Of a description, only the names; of a bare "italy", that.
    names = {word.casefold() for word in words if word[0].isupper() or len(words) == 1}
    return {name for name in names if not _NOT_A_PLACE.fullmatch(name)}
