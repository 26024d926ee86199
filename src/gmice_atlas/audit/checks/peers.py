"""A relation against the median of other sources."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, lru_cache
from statistics import median

import numpy as np

from gmice_atlas.analysis.curve import Curve, typical_curve
from gmice_atlas.analysis.medians import counted_motions, votes, voting_relations
from gmice_atlas.audit.results import AGREES, DIFFERS, UNTESTABLE, Check, Result, fingerprint_of
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers, Revision
from gmice_atlas.files.numbers import significant
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.known import ON_ROCK
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import whole_degrees
from gmice_atlas.relations.shapes import Shape
from gmice_atlas.wording import say

# The smallest slip of a unit is a factor of ten; published relations differ by less than half that.
PEER_FACTOR = 5.0
# Some two degrees beyond that, a curve is no finding, whatever else its paper says.
IMPOSSIBLE_FACTOR = 20.0
# A change mends such a difference only if it brings the curve this near, degree by degree.
MENDED_FACTOR = 2.5
# Fewer than a quoted median needs: this check only has to catch a wrong unit.
FEWEST_PEERS = 2
# The median moves as the catalogue grows, so a note holds until the ratio has changed by this factor.
NOTED_FACTOR = 2.0


class Peers:
    def __init__(self, relations: Iterable[Gmice]) -> None:
        self.relations = list(relations)
        self.curve = cache(typical_curve)
        self.medians = cache(self._medians)
        self._votes = cache(self._find_votes)

    def _find_votes(self, measure: Measure, family: str) -> list[dict[str, float]]:
        """At degrees 0 to 12, each source's log motion."""
        voting = voting_relations(self.relations, measure, family)
        table = np.array([_log_motions(relation) for relation in voting]).reshape(-1, 13)
        return [votes(voting, row) for row in table.T.tolist()]

    def _medians(self, relation: Gmice) -> dict[int, float]:
        """Of the other sources' log motions, at the degrees of the relation that enough of them cover."""
        curve, medians = self.curve(relation), {}
        for degree in whole_degrees(*curve.degrees) if curve else ():
            cast = self._votes(relation.quantity, relation.family)[degree]
            if len(others := [vote for voter, vote in cast.items() if voter != relation.voter]) >= FEWEST_PEERS:
                medians[degree] = median(others)
        return medians

    def offsets(self, relation: Gmice, shape: Shape) -> Floats:
        """From the median, in log motion, where there is one."""
        medians = self.medians(relation)
        offsets = np.asarray(shape.log_motion(np.array(list(medians), dtype=float))) - list(medians.values())
        return np.asarray(offsets[np.isfinite(offsets)])

    def check(self, curve: Curve, numbers: PrintedNumbers, evidence_for_unit: Callable[[float], str]) -> Check:
        """`evidence_for_unit` says, for a ratio, what in the paper shows that the unit is meant."""
        relation = curve.relation

        def run(revision: Revision) -> list[Result]:
            offsets = self.offsets(relation, curve.shape if revision is AS_PRINTED else revision.shape(curve))
            if not len(offsets):
                return [
                    Result(
                        "peers", UNTESTABLE, say("audit.few_peers", fewest=FEWEST_PEERS), cost=10, agrees_loosely=True
                    )
                ]
            ratio, size = 10 ** float(np.clip(offsets.mean(), -300, 300)), float(np.abs(offsets).mean())
            factor, message = max(ratio, 1 / ratio), say("audit.peers", ratio=significant(ratio, 2))
            result = Result("peers", DIFFERS if factor > PEER_FACTOR else AGREES, message, None, float(f"{ratio:.2g}"))
            if PEER_FACTOR < factor <= IMPOSSIBLE_FACTOR:
                if reason := evidence_for_unit(ratio):
                    result.status = UNTESTABLE
                    result.add(say("audit.unit_borne_out", reason=reason))
                elif relation.means:
                    # The curve answers to its own data, which may well lie so far out.
                    result.turn_into_question()
            # If the curve follows its means in the other unit too, its slope is not at fault.
            agrees_loosely = size > math.log10(MENDED_FACTOR) and not revision.with_means
            return [
                replace(result, is_factor=True, cost=2 * math.log1p((size / 0.3) ** 2), agrees_loosely=agrees_loosely)
            ]

        return Check(run, numbers.of_equation(relation), [relation])


@lru_cache(maxsize=1024)
def _log_motions(relation: Gmice) -> Floats:
    """At degrees 0 to 12. Kept, since many audits may be held against one literature."""
    return np.log10(counted_motions(Curve(relation, ON_ROCK), range(13)))


def is_near_noted_ratio(result: Result, seen: str | None) -> bool:
    """Whether `seen` is the fingerprint of a ratio to the median that is within NOTED_FACTOR of this result's."""
    if result.kind != "peers" or not result.computed:
        return False
    ratios = np.geomspace(result.computed / NOTED_FACTOR, result.computed * NOTED_FACTOR, 300)
    return any(seen == fingerprint_of(None, float(f"{ratio:.2g}")) for ratio in ratios)
