"""What in a paper shows that a curve far from the literature is in the unit that it is meant to be in."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence

from gmice_atlas.audit.checks.peers import MENDED_FACTOR, Peers
from gmice_atlas.audit.results import AGREES, Result
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit, spelled_unit
from gmice_atlas.relations.schema.claims import BandsClaim, CurveClaim, ValueClaim, full_id
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


def evidence_for_unit(
    relation: Gmice, source: Source, claims: Mapping[str, Sequence[Result]], peers: Peers, ratio: float
) -> str:
    """The first reason, or nothing. `claims` are the results of the source's statements."""
    reasons = (*_heading(relation), *_statements(relation, source, claims), *_siblings(relation, source, peers, ratio))
    return reasons[0] if reasons else ""


def _heading(relation: Gmice) -> Iterator[str]:
    if not (means := relation.means):
        return
    measure = relation.quantity
    unit = measure.unit_name(relation.printed_unit)
    words = re.findall(r"(?<=[(\[])[^(\[)\]]+|[^\s,()\[\]]+", means.heading)
    if any(measure.units.get(spelled_unit(word)) == measure.factor(unit) for word in words):
        yield say("audit.borne_by_heading", table=means.where, unit=pretty_unit(unit))


def _statements(relation: Gmice, source: Source, claims: Mapping[str, Sequence[Result]]) -> Iterator[str]:
    for name, claim in source.entry.claims.items():
        # A value that takes its unit from the equation agrees in any unit.
        if isinstance(claim, BandsClaim | CurveClaim) or (isinstance(claim, ValueClaim) and claim.unit):
            is_about_it = full_id(claim.relation, source.id) == relation.id
            is_about_place = not isinstance(claim, CurveClaim) or claim.lies in ("lower", "higher")
            if is_about_it and is_about_place and all(result.status == AGREES for result in claims[name]):
                yield say("audit.borne_by_statement", where=claim.where)


def _siblings(relation: Gmice, source: Source, peers: Peers, ratio: float) -> Iterator[str]:
    """One slip of a unit does not move both an acceleration and a velocity. The other must lie about as far."""
    margin = math.log10(MENDED_FACTOR)
    least = max(margin, abs(math.log10(ratio)) - margin)
    for other in source.relations.values():
        if other.quantity.unit != relation.quantity.unit and (curve := peers.curve(other)):
            offsets = peers.offsets(other, curve.shape) * math.copysign(1, math.log(ratio))
            if len(offsets) and offsets.mean() > least:
                yield say("audit.borne_by_sibling", measure=other.measure)
