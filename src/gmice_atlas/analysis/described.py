"""Curves whose coefficients are missing, but which a paper's text places against its own."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.claims import CurveClaim, full_id


class Described(NamedTuple):
    missing: Gmice
    # The paper's own curve, and its statement.
    curve: Curve
    claim: CurveClaim

    @property
    def shift(self) -> float | None:
        """The missing curve minus the paper's, in degrees at equal motion, if the text gives an amount."""
        if not self.claim.by or self.claim.lies not in ("lower", "higher"):
            return None
        return -self.claim.sign * self.claim.by

    def edges(self) -> list[tuple[Floats, Floats]]:
        """Degrees and motions along the zone's lower edge, and along its upper one."""
        (low, high), shift = self.curve.degrees, self.shift or 0
        first, last = self.claim.over.ends(low, high) if self.claim.over else (low, high)
        degrees = np.linspace(max(low, first), min(high, last), 21 if first < high and last > low else 0)
        motions = self.curve.valid_motion(degrees)
        degrees, motions = degrees[np.isfinite(motions)] + shift, motions[np.isfinite(motions)]
        return [(degrees - self.claim.allowance, motions), (degrees + self.claim.allowance, motions)]


def described(curves: Sequence[Curve], missing: Sequence[Gmice], catalogue: Catalogue) -> Iterator[Described]:
    """What the sources of `curves` say of the `missing` relations."""
    by_id = {relation.id: relation for relation in missing}
    for relation in dict.fromkeys(curve.relation for curve in curves) if by_id else ():
        for claim in catalogue.sources[relation.source].entry.claims.values():
            if isinstance(claim, CurveClaim) and full_id(claim.relation, relation.source) == relation.id:
                other = full_id(claim.other.relation, relation.source)
                if missing_relation := by_id.get(other):
                    curve = next(curve for curve in curves if curve.relation is relation)
                    yield Described(missing_relation, curve.under(claim.set), claim)
