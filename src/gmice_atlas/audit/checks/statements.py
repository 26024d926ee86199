"""What a paper says about its curve and other authors' curves."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve, require_one_measure
from gmice_atlas.audit.references import References
from gmice_atlas.audit.results import AGREES, DIFFERS, TOLERANCE, UNTESTABLE, Result, UntestableError
from gmice_atlas.errors import AtlasError, under
from gmice_atlas.files.numbers import Printed, ratio_text, significant
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.schema.claims import ABOUT_DEGREES, CurveClaim, UncheckedClaim
from gmice_atlas.wording import paragraph, say

# Words such as "lower" describe a figure, so they need not hold at its very ends.
SHARE = 0.75
PARALLEL_WITHIN = 0.15


class Stretch(NamedTuple):
    """The log motions at which a statement is tested."""

    x: Floats
    # Like "From 10 to 300 cm/s²" or "At 100 cm/s²".
    words: str
    # Whether they lie outside some curve's range.
    is_extended: bool


def _stretch(curves: list[Curve], claim: CurveClaim) -> Stretch:
    if len({curve.relation.family for curve in curves}) > 1:
        raise UntestableError(say("audit.other_scales"))
    own, measure = curves[0], curves[0].relation.quantity
    if claim.at:
        with under("unit"):
            motion = claim.at * measure.factor(claim.unit or own.relation.printed_unit)
        is_inside = all(curve.holds_at(motion) for curve in curves)
        return Stretch(np.log10([motion]), say("audit.at_motion", motion=measure.amount(motion)), not is_inside)
    spans = [curve.span for curve in (own.over(claim.over) if claim.over else own, *curves[1:])]
    low, high = np.max(spans, axis=0)[0], np.min(spans, axis=0)[1]
    if apart := not low < high:
        # Curves that cover the same degrees with no motion in common are far apart, which is a finding.
        degrees = np.array([curve.degrees for curve in curves] + [claim.over.ends(0, 0) if claim.over else (0, 12)])
        if degrees[:, 0].max() >= degrees[:, 1].min() or not all(curve.exists for curve in curves):
            raise UntestableError(say("audit.no_common_degrees"))
        low, high = own.span
    edges = np.linspace(low, high, 201)
    words = say("audit.over_motions", low=significant(10**low), high=measure.amount(10**high))
    return Stretch((edges[:-1] + edges[1:]) / 2, words, apart)


def _check_keys(claim: CurveClaim) -> None:
    if (claim.lies == "between") != (claim.second is not None):
        raise AtlasError("`second` goes with `lies: between`, and only with it", "Give both or neither.")
    if claim.at and (claim.over or claim.lies == "parallel"):
        raise AtlasError("`at` is one motion, so it goes with neither `over` nor `parallel`", "Keep one.", keys=("at",))
    if claim.unit and not claim.at:
        raise AtlasError("`unit` is that of `at`", "Give both or neither.", keys=("unit",))


def check_curve(claim: CurveClaim, references: References) -> Iterator[Result]:
    """Whether the curve lies lower, higher, parallel, close or between as the paper says, at equal motion."""
    _check_keys(claim)
    curves = [Curve(references.relation(claim.relation), overrides=claim.set)] + [
        Curve(references.relation(named.relation, key), overrides=named.set)
        for key, named in (("other", claim.other), ("second", claim.second))
        if named
    ]
    require_one_measure([curve.relation for curve in curves])
    stretch = _stretch(curves, claim)
    subject, other, *second = (curve.intensity(stretch.x) for curve in curves)
    if not np.isfinite([subject, other, *second]).all():
        yield Result("", DIFFERS, say("audit.too_far_apart"), claim.lies)
        return
    tell = partial(say, stretch=stretch.words, others=" and ".join(curve.label for curve in curves[1:]))
    if claim.lies == "parallel":
        result = _parallel(claim, subject, other, tell)
    elif claim.lies == "between":
        result = _between(claim, subject, other, second[0], tell)
    else:
        result = (_close if claim.lies == "close" else _to_one_side)(claim, subject - other, tell)
    if stretch.is_extended:
        result.add(say("audit.extended_to_it") if claim.at else say("audit.extended"))
    yield result


def _status(holds: bool) -> str:
    return AGREES if holds else DIFFERS


def _parallel(claim: CurveClaim, subject: Floats, other: Floats, tell: Callable[..., str]) -> Result:
    ratio = float((subject[-1] - subject[0]) / (other[-1] - other[0]))
    holds = abs(ratio - 1) <= (claim.within or PARALLEL_WITHIN)
    message = tell("audit.slope_against", ratio=ratio, times=ratio_text(ratio))
    return Result("", _status(holds), message, claim.lies, ratio, float(np.ptp(subject - other)), is_factor=True)


def _between(claim: CurveClaim, subject: Floats, one: Floats, other: Floats, tell: Callable[..., str]) -> Result:
    outside = np.maximum(np.minimum(one, other) - subject, subject - np.maximum(one, other))
    share = float(np.mean(outside <= TOLERANCE))
    message = tell("audit.lies_between", share=share)
    return Result("", _status(share >= SHARE), message, claim.lies, share, max(0.0, float(outside.max())))


def _close(claim: CurveClaim, gap: Floats, tell: Callable[..., str]) -> Result:
    largest = float(np.abs(gap).max())
    holds = largest <= claim.allowance
    message = tell("audit.apart_at" if claim.at else "audit.apart_at_most", largest=largest)
    allowed = "" if holds else say("audit.allows", within=claim.within or ABOUT_DEGREES)
    return Result("", _status(holds), paragraph(message, allowed), claim.lies, largest, largest)


def _to_one_side(claim: CurveClaim, gap: Floats, tell: Callable[..., str]) -> Result:
    """Lower in intensity is higher in motion, so the finding says for which of the two the words hold."""
    mean = float(gap.mean())
    side = 1 if mean > 0 else -1
    share = float(np.mean((claim.sign or side) * gap >= -TOLERANCE))
    true_of = "intensity" if (claim.lies == "higher") == (side > 0) else "motion"
    of = claim.of if claim.sign else true_of
    holds = mean != 0 and of == true_of and share >= SHARE
    if claim.at:
        sentences = [tell("audit.above_at" if mean > 0 else "audit.below_at", mean=abs(mean))]
    else:
        key = "audit.above_on_average" if mean > 0 else "audit.below_on_average"
        sentences = [tell(key, mean=abs(mean), lies=claim.lies, of=of, share=share)]
    if claim.of != true_of and mean and np.mean(side * gap >= -TOLERANCE) >= SHARE:
        sentences.append(say("audit.in_one_sense", lies=claim.lies, of=true_of))
    printed, size = claim.lies + (f" in {claim.of}" if claim.sign else ""), abs(mean)
    if claim.by:
        printed += f" by about {claim.by} degrees"
        if (miss := abs(abs(mean) - claim.by)) > _allowance(claim, claim.by):
            holds, size = False, miss if holds else size
            sentences.append(say("audit.stated_difference", by=claim.by))
    return Result("", _status(holds), paragraph(*sentences), printed, mean, size)


def _allowance(claim: CurveClaim, by: Printed) -> float:
    """The rounding of the stated difference. A mean also depends on the motions that the authors took."""
    usual = max(by.rounding, TOLERANCE) if claim.at else by.rounding + TOLERANCE
    return float(claim.within or min(usual, ABOUT_DEGREES))


def list_unchecked(claim: UncheckedClaim, references: References) -> Iterator[Result]:
    """So that a review cannot pass over it in silence."""
    yield Result("", UNTESTABLE, say("audit.unchecked"))
