"""The checks that every relation gets without being asked."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise
from statistics import median

import numpy as np

from gmice_atlas.analysis.audit.results import AGREES, DIFFERS, TOLERANCE, UNTESTABLE, Result, agrees, carry, compare
from gmice_atlas.analysis.curve import Curve, typical_curve
from gmice_atlas.files.numbers import Printed, significant
from gmice_atlas.relations.equations.expression import Changes
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import Range, numeral, whole_degrees
from gmice_atlas.relations.shapes import Segmented
from gmice_atlas.wording import paragraph, say

# The smallest slip of a unit is a factor of ten; published relations differ by less than half that.
PEER_FACTOR = 5.0
FEWEST_PEERS = 2


class Routine:
    def __init__(self, relations: Iterable[Relation]) -> None:
        self.relations = [relation for relation in relations if relation.has_curve]
        self._curve = cache(typical_curve)
        self._peers = cache(self._find_peers)

    def _find_peers(self, measure: str, family: str) -> dict[str, list[float]]:
        """The log motion at degrees 0 to 12 of each source's first relation for this measure."""
        peers: dict[str, list[float]] = {}
        for relation in self.relations:
            alike = (relation.measure, relation.family) == (
                measure,
                family,
            ) and relation.evidence != "unverified"
            if alike and relation.source not in peers and (curve := self._curve(relation)):
                peers[relation.source] = np.log10(curve.valid_motion(range(13))).tolist()
        return peers

    def check(self, relation: Relation) -> Iterator[Result]:
        yield from _t_values(relation)
        if not relation.has_curve:
            return
        if (curve := self._curve(relation)) is None:
            yield Result("shape", UNTESTABLE, say("audit.no_scenario"))
            return
        if isinstance(curve.shape, Segmented):
            yield from _steps(curve)
            yield _rises(curve, curve.shape)
        yield _round_trip(curve)
        yield self._near_peers(curve)

    def _near_peers(self, curve: Curve) -> Result:
        relation = curve.relation
        peers = [
            row for source, row in self._peers(relation.measure, relation.family).items() if source != relation.source
        ]
        degrees = whole_degrees(*curve.degrees)
        offsets = []
        for degree, own in zip(degrees, curve.log_motion(degrees).tolist(), strict=True):
            others = [row[degree] for row in peers if math.isfinite(row[degree])]
            if len(others) >= FEWEST_PEERS and math.isfinite(own):
                offsets.append(own - median(others))
        if not offsets:
            return Result("peers", UNTESTABLE, say("audit.few_peers", fewest=FEWEST_PEERS))
        offset = sum(offsets) / len(offsets)
        ratio = 10 ** min(max(offset, -300), 300)
        far = abs(offset) > math.log10(PEER_FACTOR)
        message = say("audit.far_from_peers" if far else "audit.near_peers", ratio=significant(ratio, 2))
        return Result("peers", DIFFERS if far else AGREES, message, None, float(f"{ratio:.2g}"))


def _t_values(relation: Relation) -> Iterator[Result]:
    for name, entry in relation.entry.coefficients.items():
        if entry.se is None or entry.t is None:
            continue
        ratio, slack = _quotient(entry.value, entry.se)
        subject = say("audit.t_value", name=name, id=relation.id, value=entry.value, error=entry.se)
        result = compare(f"t-{name}", subject, entry.t, ratio, slack)
        if result.status == DIFFERS and agrees(entry.t, -ratio, slack):
            result.add(say("audit.only_sign"))
        yield result


def _quotient(value: Printed, error: Printed) -> tuple[float, float]:
    """The quotient, and how far the rounding of the two numbers may move it."""
    ratio = value / error
    return ratio, value.rounding / error + abs(value / (error + error.rounding) - ratio)


def _steps(curve: Curve) -> Iterator[Result]:
    def heights(nudged: Changes) -> list[float]:
        shape = curve.changed(nudged).shape
        assert isinstance(shape, Segmented)
        joints = zip(pairwise(shape.pieces), shape.breaks, strict=True)
        return [float(above.intensity(x) - below.intensity(x)) for (below, above), x in joints]

    if not curve.shape.breaks or not curve.relation.equations:
        return
    with np.errstate(all="ignore"):
        steps, slack = heights({}), np.zeros(len(curve.shape.breaks))
    if not all(abs(step) <= TOLERANCE for step in steps):
        slack = carry(heights, curve.relation.equations.rounded)[1]
    for index, (x, step) in enumerate(zip(curve.shape.breaks, map(float, steps), strict=True)):
        at = curve.relation.quantity.amount(10 ** min(float(x), 300))
        if math.isnan(step):
            yield Result(f"step-{index + 1}", DIFFERS, say("audit.never_meet"))
        elif abs(step) <= max(TOLERANCE, slack[index]):
            message = say("audit.meet", motion=at, step=abs(step))
            yield Result(f"step-{index + 1}", AGREES, message, None, step, abs(step))
        else:
            message = say("audit.steps_up" if step > 0 else "audit.steps_down", motion=at, step=abs(step))
            yield Result(f"step-{index + 1}", DIFFERS, message, None, step, abs(step))


def _rises(curve: Curve, shape: Segmented) -> Result:
    low, high = curve.degrees
    over = Range(low, high, curve.relation.family)
    knots = [-math.inf, *shape.breaks, math.inf]
    with np.errstate(all="ignore"):
        turns = [
            float(piece.intensity(x))
            for index, piece in enumerate(shape.pieces)
            for x in piece.turns()
            if knots[index] < x < knots[index + 1]
        ]
    valid = curve.relation.validity
    for degree in turns:
        if low + TOLERANCE < degree < high - TOLERANCE:
            # The window stands in for an end that the source does not state; a turn there is no fault.
            stated = valid.has_low_end if degree < (low + high) / 2 else valid.has_high_end
            message = say("audit.turns_inside" if stated else "audit.turns_in_window", degree=degree, range=over)
            return Result("rises", DIFFERS if stated else UNTESTABLE, message, None, degree)
    if not curve.exists or not np.isfinite(curve.intensity(np.linspace(*curve.span, 25))).all():
        return Result("rises", DIFFERS, say("audit.does_not_rise", range=over))
    near = [say("audit.turns_outside", degree=degree) for degree in turns if 1 <= degree <= 12]
    return Result("rises", AGREES, paragraph(say("audit.rises", range=over), *near))


def _round_trip(curve: Curve) -> Result:
    """From motion to intensity and back to a motion, whose intensity must be the same."""
    if not curve.stretches():
        return Result("round-trip", UNTESTABLE, say("audit.not_in_range"))
    there = np.concatenate([degrees for _, _, degrees in curve.samples()])
    misses = np.abs(curve.intensity(curve.log_motion(there)) - there)
    worst = float(np.max(misses))
    if worst <= TOLERANCE:
        return Result("round-trip", AGREES, say("audit.returns"))
    degree = numeral(round(float(there[np.argmax(np.nan_to_num(misses, nan=np.inf))]), 1))
    return Result("round-trip", DIFFERS, say("audit.does_not_return", degree=degree), None, worst, worst)
