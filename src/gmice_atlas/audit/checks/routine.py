"""The checks that every relation gets without being asked."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.audit.checks import against_means
from gmice_atlas.audit.checks.peers import Peers
from gmice_atlas.audit.checks.quoted_values import check_unclaimed_bands
from gmice_atlas.audit.checks.shape_checks import check_rises, check_round_trip, check_steps
from gmice_atlas.audit.checks.t_values import check_t_value
from gmice_atlas.audit.checks.unit_evidence import evidence_for_unit
from gmice_atlas.audit.results import AGREES, CURVE, UNTESTABLE, Check, Result
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.schema.claims import BandsClaim, RefitClaim, full_id
from gmice_atlas.relations.shapes import Segmented
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


class RoutineChecks:
    def __init__(
        self, source: Source, peers: Peers, numbers: PrintedNumbers, stated: Mapping[str, Sequence[Result]]
    ) -> None:
        """`stated` are the results of the source's claims."""
        self.source, self.peers, self.numbers, self.stated = source, peers, numbers, stated
        claims = source.entry.claims.values()
        self.refits = {full_id(claim.relation, source.id): claim for claim in claims if isinstance(claim, RefitClaim)}
        self.claimed_bands = {full_id(claim.bands, source.id) for claim in claims if isinstance(claim, BandsClaim)}

    def checks(self, relation: Gmice) -> Iterator[tuple[str, Callable[[], Check]]]:
        """Each with the name that it goes by if it cannot be made."""
        for name, entry in relation.entry.coefficients.items():
            if entry.se is not None and entry.t is not None:
                yield f"t-{name}", partial(check_t_value, relation, name, self.numbers)
        if not relation.has_curve:
            return
        if (curve := self.peers.curve(relation)) is None:
            yield "shape", lambda: Check.fixed(Result("shape", UNTESTABLE, say("audit.no_scenario")))
            return
        if isinstance(shape := curve.shape, Segmented):
            steps = check_steps(curve, self.numbers)
            if shape.breaks:
                yield "step", lambda: steps
            yield "rises", lambda: Check.fixed(check_rises(curve, shape, steps.run(AS_PRINTED)))
        yield "round-trip", lambda: Check.fixed(check_round_trip(curve))
        unit_evidence = partial(evidence_for_unit, relation, self.source, self.stated, self.peers)
        yield "peers", lambda: self.peers.check(curve, self.numbers, unit_evidence)
        if relation.means and relation.equations:
            yield "means", lambda: self._means(curve)
            if relation.valid != Range():
                yield "range", lambda: Check.fixed(against_means.check_range(relation))
        for inverse in self._counterparts(relation):
            yield "counterpart", partial(against_means.check_counterpart, curve, inverse, self.numbers)
        if (
            relation.kind == "bands"
            and relation.id not in self.claimed_bands
            and (curves := self._equations_like(relation))
        ):
            yield "equation", lambda: check_unclaimed_bands(relation, curves, self.numbers)

    def _means(self, curve: Curve) -> Check:
        check = against_means.check_means(curve, self.numbers, self.refits.get(curve.relation.id))
        (result,) = check.run(AS_PRINTED)
        if result.status != AGREES and self._is_reproduced(curve.relation):
            # The form suits the means poorly, but no number is wrong.
            message = say("audit.means_as_refitted", largest=result.degrees)
            return Check.fixed(replace(result, status=AGREES, message=message, question=False))
        return check

    def _is_reproduced(self, relation: Gmice) -> bool:
        """Whether a refit gives back its coefficients."""
        refitted = (result for of_claim in self.stated.values() for result in of_claim if result.grade == CURVE)
        statuses = {result.status for result in refitted if result.refit and result.refit.relation == relation.id}
        return statuses == {AGREES}

    def _equations_like(self, relation: Gmice) -> list[Curve]:
        kind = relation.measure_and_family
        alike = [r for r in self.source.relations.values() if r.equations and r.measure_and_family == kind]
        return [curve for curve in map(self.peers.curve, alike) if curve and (relation.equations or not curve.scenario)]

    def _counterparts(self, relation: Gmice) -> list[Curve]:
        """A pair is checked once, on the relation that gives intensity."""
        alike = self._equations_like(relation) if relation.gives_intensity else []
        return [c for c in alike if relation.is_counterpart_of(c.relation) and not c.relation.gives_intensity][:1]
