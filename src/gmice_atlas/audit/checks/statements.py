"""What a paper says about its curve and other authors' curves."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from gmice_atlas.analysis.curve import Curve, require_one_measure
from gmice_atlas.audit.references import References
from gmice_atlas.audit.results import AGREES, DIFFERS, TOLERANCE, Result, UntestableError
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import ratio_text, significant
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.schema.claims import CurveClaim
from gmice_atlas.wording import paragraph, say

# Words such as "lower" describe a figure, so they need not hold at its very ends.
SHARE = 0.75
PARALLEL_WITHIN = 0.15


def _shared_motions(curves: list[Curve], claim: CurveClaim) -> tuple[Floats, bool]:
    """Log motions at which to compare, and whether they lie outside the other curves' ranges."""
    if len({curve.relation.family for curve in curves}) > 1:
        raise UntestableError(say("audit.other_scales"))
    spans = [curve.span for curve in curves]
    if claim.over:
        with np.errstate(all="ignore"):
            spans.append(curves[0].shape.span(*claim.over.ends(0, 0)))
    low, high = np.max(spans, axis=0)[0], np.min(spans, axis=0)[1]
    apart = not low < high
    if apart:
        # Curves that cover the same degrees with no motion in common are far apart, which is a finding.
        degrees = np.array([curve.degrees for curve in curves] + [claim.over.ends(0, 0) if claim.over else (0, 12)])
        if degrees[:, 0].max() >= degrees[:, 1].min() or not all(curve.exists for curve in curves):
            raise UntestableError(say("audit.no_common_degrees"))
        low, high = curves[0].span
    edges = np.linspace(low, high, 201)
    return (edges[:-1] + edges[1:]) / 2, apart


def check_curve(claim: CurveClaim, references: References) -> Iterator[Result]:
    """Whether the curve lies lower, higher, parallel, close or between as the paper says, at equal motion."""
    if (claim.lies == "between") != (claim.second is not None):
        raise AtlasError("`second` goes with `lies: between`, and only with it", "Give both or neither.")
    curves = [Curve(references.relation(claim.relation), overrides=claim.set)] + [
        Curve(references.relation(named.relation, key), overrides=named.set)
        for key, named in (("other", claim.other), ("second", claim.second))
        if named
    ]
    require_one_measure([curve.relation for curve in curves])
    x, apart = _shared_motions(curves, claim)
    subject, other, *second = (curve.intensity(x) for curve in curves)
    if not np.isfinite([subject, other, *second]).all():
        yield Result("", DIFFERS, say("audit.too_far_apart"), claim.lies)
        return
    gap = subject - other
    mean, largest = float(gap.mean()), float(np.abs(gap).max())
    names = " and ".join(curve.label for curve in curves[1:])
    step = (x[1] - x[0]) / 2
    low, high = significant(10 ** (x[0] - step)), curves[0].relation.quantity.amount(10 ** (x[-1] + step))
    tell = partial(say, low=low, high=high, others=names)
    printed = claim.lies + (f" in {claim.of}" if claim.lies in ("lower", "higher") else "")
    degrees: float | None = abs(mean)
    if claim.lies == "parallel":
        computed = float((subject[-1] - subject[0]) / (other[-1] - other[0]))
        holds, degrees = abs(computed - 1) <= (claim.within or PARALLEL_WITHIN), float(np.ptp(gap))
        finding = tell("audit.parallel", ratio=computed, times=ratio_text(computed))
    elif claim.lies == "close":
        computed = degrees = largest
        holds = largest <= claim.allowance
        finding = tell("audit.close", largest=largest)
    elif claim.lies == "between":
        outside = np.maximum(np.minimum(other, second[0]) - subject, subject - np.maximum(other, second[0]))
        computed, degrees = float(np.mean(outside <= TOLERANCE)), max(0.0, float(outside.max()))
        holds = computed >= SHARE
        finding = tell("audit.between", share=computed)
    else:
        computed, share = mean, float(np.mean(claim.sign * gap >= -TOLERANCE))
        holds = claim.sign * mean > 0 and share >= SHARE
        if claim.by:
            printed += f" by about {claim.by} degrees"
            holds = holds and abs(abs(mean) - claim.by) <= claim.allowance
        finding = tell(
            "audit.above" if mean > 0 else "audit.below", mean=abs(mean), lies=claim.lies, of=claim.of, share=share
        )
    if apart:
        finding = paragraph(finding, say("audit.extended"))
    yield Result(
        "", AGREES if holds else DIFFERS, finding, printed, computed, degrees, is_factor=claim.lies == "parallel"
    )
