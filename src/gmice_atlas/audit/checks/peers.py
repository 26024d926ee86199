"""A relation against the median of other sources."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from statistics import median

import numpy as np

from gmice_atlas.analysis.curve import Curve, typical_curve
from gmice_atlas.audit.results import AGREES, DIFFERS, UNTESTABLE, Check, Result
from gmice_atlas.audit.revisions import AS_PRINTED, Numbers, Revision
from gmice_atlas.files.numbers import significant
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import whole_degrees
from gmice_atlas.wording import say

# The smallest slip of a unit is a factor of ten; published relations differ by less than half that.
PEER_FACTOR = 5.0
# A change mends such a difference only if it brings the curve this near, degree by degree.
MENDED_FACTOR = 2.5
FEWEST_PEERS = 2


class Peers:
    def __init__(self, relations: Iterable[Relation]) -> None:
        self.relations = [relation for relation in relations if relation.has_curve]
        self.curve = cache(typical_curve)
        self._motions = cache(self._find_motions)

    def _find_motions(self, measure: Measure, family: str) -> dict[str, list[float]]:
        """The log motion at degrees 0 to 12 of each source's first relation for this measure."""
        peers: dict[str, list[float]] = {}
        for relation in self.relations:
            alike = (relation.quantity, relation.family) == (measure, family) and relation.enters_statistics
            if alike and relation.voter not in peers and (curve := self.curve(relation)):
                peers[relation.voter] = np.log10(curve.valid_motion(range(13))).tolist()
        return peers

    def check(self, curve: Curve, numbers: Numbers) -> Check:
        relation = curve.relation
        rows = [
            row for source, row in self._motions(relation.quantity, relation.family).items() if source != relation.voter
        ]
        at_degree = {
            degree: [row[degree] for row in rows if math.isfinite(row[degree])]
            for degree in whole_degrees(*curve.degrees)
        }
        medians = {degree: median(others) for degree, others in at_degree.items() if len(others) >= FEWEST_PEERS}

        def run(revision: Revision) -> list[Result]:
            shape = curve.shape if revision is AS_PRINTED else revision.shape(curve)
            offsets = np.asarray(shape.log_motion(np.array(list(medians), dtype=float))) - list(medians.values())
            if not len(offsets := offsets[np.isfinite(offsets)]):
                return [
                    Result("peers", UNTESTABLE, say("audit.few_peers", fewest=FEWEST_PEERS), cost=10, is_loose=True)
                ]
            ratio, size = 10 ** float(np.clip(offsets.mean(), -300, 300)), float(np.abs(offsets).mean())
            status = DIFFERS if max(ratio, 1 / ratio) > PEER_FACTOR else AGREES
            result = Result(
                "peers", status, say("audit.peers", ratio=significant(ratio, 2)), None, float(f"{ratio:.2g}")
            )
            # If the curve follows its means in the other unit too, its slope is not at fault.
            is_loose = size > math.log10(MENDED_FACTOR) and not revision.with_means
            return [replace(result, cost=2 * math.log1p((size / 0.3) ** 2), is_loose=is_loose)]

        return Check(run, numbers.of_equation(relation), [relation])
