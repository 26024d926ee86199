"""The checks that every relation gets without being asked."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from statistics import median

import numpy as np

from gmice_atlas.analysis.audit.results import AGREES, DIFFERS, TOLERANCE, UNTESTABLE, Result, carry, compare
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.files.numbers import significant
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import Range, numeral, whole_degrees
from gmice_atlas.relations.shapes import Segmented

# The scenario for parameters that have no default; others take the middle of their range.
TYPICAL = {"M": 6.0, "R": 20.0}
# The smallest slip of a unit is a factor of ten; published relations differ by less than half that.
PEER_FACTOR = 5.0
FEWEST_PEERS = 2


def typical_curve(relation: Relation) -> Curve | None:
    scenario = {}
    for name in relation.lacks({}):
        parameter = relation.parameters[name]
        low, high = parameter.range or (-math.inf, math.inf)
        if parameter.levels:
            scenario[name] = float(next(iter(parameter.levels.values())))
        elif name in TYPICAL or parameter.range:
            scenario[name] = min(max(TYPICAL.get(name, (low + high) / 2), low), high)
        else:
            return None
    return Curve(relation, scenario)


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
            yield Result("shape", UNTESTABLE, "A parameter has neither a default nor a range to test it at.")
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
            return Result("peers", UNTESTABLE, f"Fewer than {FEWEST_PEERS} other sources cover these degrees.")
        offset = sum(offsets) / len(offsets)
        ratio = 10 ** min(max(offset, -300), 300)
        far = abs(offset) > math.log10(PEER_FACTOR)
        message = f"Its motions are {significant(ratio, 2)} times the median of other sources"
        message += ": the unit or the base of the logarithm may be wrong." if far else "."
        return Result("peers", DIFFERS if far else AGREES, message, None, float(f"{ratio:.2g}"))


def _t_values(relation: Relation) -> Iterator[Result]:
    for name, entry in relation.entry.coefficients.items():
        if entry.se is None or entry.t is None:
            continue
        numbers = {"value": entry.value, "se": entry.se}
        ratio, slack = carry(lambda nudged, n=numbers: (n | nudged)["value"] / (n | nudged)["se"], numbers)  # type: ignore[misc]
        subject = f"For {name} of {relation.id}, t = {entry.value} / {entry.se}"
        result = compare(f"t-{name}", subject, entry.t, ratio, slack)
        if result.status == DIFFERS and compare("", "", entry.t, -ratio, slack).status == AGREES:
            result.message += " Only the sign differs."
        yield result


def _steps(curve: Curve) -> Iterator[Result]:
    def heights(nudged: dict[str, float]) -> list[float]:
        shape = curve.nudge(nudged).shape
        assert isinstance(shape, Segmented)
        return [shape.pieces[i + 1].intensity(x) - shape.pieces[i].intensity(x) for i, x in enumerate(shape.breaks)]

    if not curve.shape.breaks or not curve.relation.equations:
        return
    with np.errstate(all="ignore"):
        steps, slack = heights({}), np.zeros(len(curve.shape.breaks))
    if not all(abs(step) <= TOLERANCE for step in steps):
        slack = carry(heights, curve.relation.equations.rounded)[1]
    for index, (x, step) in enumerate(zip(curve.shape.breaks, map(float, steps), strict=True)):
        at = f"At {curve.relation.quantity.amount(float(np.power(10.0, min(x, 300))))}"
        if math.isnan(step):
            yield Result(f"step-{index + 1}", DIFFERS, "The segments do not meet on their rising branches.")
        elif abs(step) <= max(TOLERANCE, slack[index]):
            message = f"{at} the segments meet, to {abs(step):.3f} degrees."
            yield Result(f"step-{index + 1}", AGREES, message, None, step, abs(step))
        else:
            message = f"{at} the curve steps {'up' if step > 0 else 'down'} by {abs(step):.2f} degrees."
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
    valid = curve.relation.valid
    for degree in turns:
        if low + TOLERANCE < degree < high - TOLERANCE:
            # The window stands in for an end that the source does not state; a turn there is no fault.
            stated = valid.low is not None if degree < (low + high) / 2 else valid.high is not None
            inside = f"inside {over}" if stated else "and the source's range is not stated there"
            message = f"The curve turns over at {degree:.2f}, {inside}."
            return Result("rises", DIFFERS if stated else UNTESTABLE, message, None, degree)
    if not curve.exists or not np.isfinite(curve.intensity(np.linspace(*curve.span, 25))).all():
        return Result("rises", DIFFERS, f"Intensity does not rise with motion throughout {over}.")
    near = "".join(f" It turns over at {degree:.2f}." for degree in turns if 1 <= degree <= 12)
    return Result("rises", AGREES, f"Intensity rises with motion throughout {over}.{near}")


def _round_trip(curve: Curve) -> Result:
    """From motion to intensity and back to a motion, whose intensity must be the same."""
    if not curve.stretches():
        return Result("round-trip", UNTESTABLE, "The curve does not pass through its range.")
    there = np.concatenate([degrees for _, _, degrees in curve.samples()])
    misses = np.abs(curve.intensity(curve.log_motion(there)) - there)
    worst = float(np.max(misses))
    if worst <= TOLERANCE:
        return Result("round-trip", AGREES, "Intensity to motion and back returns the same degree.")
    degree = numeral(round(float(there[np.argmax(np.nan_to_num(misses, nan=np.inf))]), 1))
    return Result("round-trip", DIFFERS, f"Intensity {degree} to motion and back does not return.", None, worst, worst)
