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
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.catalogue import Catalogue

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
        return float(self.motion / self.spread.quartiles[1])

    @property
    def place(self) -> str:
        low, _, high = self.spread.quartiles
        return "below" if self.motion < low else "above" if self.motion > high else "inside"


class Neighbour(NamedTuple):
    curve: Curve
    difference: Difference
    is_nearest: bool
    is_regional: bool


class PlaceInLiterature:
    def __init__(self, curve: Curve, others: Sequence[Curve]) -> None:
        self.curve, self.others = curve, others
        found = (AtDegree(float(curve.valid_motion(spread.degree)), spread) for spread in spreads(others))
        self.degrees = [each for each in found if math.isfinite(each.motion)]

    @cached_property
    def neighbours(self) -> list[Neighbour]:
        """The nearest curves and the nearest of its own region, from near to far."""
        found = [(other, difference(self.curve, other)) for other in self.others]
        ranked = sorted((pair for pair in found if pair[1].overlap), key=lambda pair: pair[1].rms or 0)
        least = LEAST_OVERLAP * np.ptp(self.curve.span)
        nearest = [other for other, apart in ranked if np.ptp(np.log10(apart.overlap or ())) >= least]
        nearest = (nearest or [other for other, _ in ranked])[:NEAREST]
        own = _places(self.curve.relation.region)
        regional = [other for other, _ in ranked if own & _places(other.relation.region)]
        return [
            Neighbour(other, apart, other in nearest, other in regional)
            for other, apart in ranked
            if other in nearest + regional[:REGIONAL]
        ]


def published_like(curve: Curve, catalogue: Catalogue) -> list[Curve]:
    """One checked equation from each other source, of the same measure and kind of scale, that needs no scenario."""
    own, found = curve.relation, dict[str, Curve]()
    for relation in catalogue.select():
        is_alike = (relation.quantity, relation.family) == (own.quantity, own.family)
        is_wanted = is_alike and relation.source not in (own.source, *found) and relation.kind in ("equation", "points")
        if is_wanted and relation.enters_statistics and not relation.lacks({}) and (other := Curve(relation)).exists:
            found[relation.source] = other
    return list(found.values())


def _places(region: str) -> set[str]:
    words = set() if region == NOT_STATED else set(re.findall(r"[^\W\d]{3,}", region))
    # Of a description, only the names; of a bare "italy", that.
    names = {word.casefold() for word in words if word[0].isupper() or len(words) == 1}
    return {name for name in names if not _NOT_A_PLACE.fullmatch(name)}
