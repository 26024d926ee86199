"""Whether a curve's segments meet, and whether it rises and can be inverted."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.audit.results import (
    AGREES,
    DIFFERS,
    TOLERANCE,
    TOO_COARSE,
    UNTESTABLE,
    Check,
    Result,
    propagate_rounding,
)
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers, Revision
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Changes
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.shapes import Segmented
from gmice_atlas.wording import paragraph, say


def check_steps(curve: Curve, numbers: PrintedNumbers) -> Check:
    """The jump of intensity at each breakpoint, in degrees, against what rounding allows."""
    form = curve.relation.equations
    assert form

    def heights(revision: Revision, nudged: Changes | None = None) -> list[tuple[float, float]]:
        shape = revision.shape(curve, nudged)
        assert isinstance(shape, Segmented)
        joints = zip(pairwise(shape.pieces), shape.breaks, strict=True)
        return [(float(x), float(above.intensity(x) - below.intensity(x))) for (below, above), x in joints]

    @cache
    def rounding_bound() -> Floats:
        return propagate_rounding(lambda nudged: [step for _, step in heights(AS_PRINTED, nudged)], form.rounded)[1]

    def result(index: int, x: float, step: float) -> Result:
        check, at, size = f"step-{index + 1}", curve.relation.quantity.amount(10 ** min(x, 300)), abs(step)
        if math.isnan(step):
            return Result(check, DIFFERS, say("audit.never_meet"), cost=20)
        if size <= TOLERANCE or size <= rounding_bound()[index] <= TOO_COARSE:
            status, key = AGREES, "audit.meet"
        elif size <= rounding_bound()[index]:
            status, key = UNTESTABLE, "audit.step_too_coarse"
        else:
            status, key = DIFFERS, "audit.steps_up" if step > 0 else "audit.steps_down"
        message, residual = say(key, motion=at, step=size), step / TOLERANCE
        at_step = Result(check, status, message, None, step, size, is_coarse=status == UNTESTABLE)
        # It shares its cause with the fall that `check_rises` finds.
        at_step.systematic_error = f"{curve.relation.id} falls" if key == "audit.steps_down" else ""
        misfit_over_rounding = size / max(rounding_bound()[index], TOLERANCE / 5)
        return replace(
            at_step,
            residuals=[residual],
            cost=math.log1p(min(residual, 1e6) ** 2),
            misfit_over_rounding=misfit_over_rounding,
        )

    def run(revision: Revision) -> list[Result]:
        return [result(index, x, step) for index, (x, step) in enumerate(heights(revision))]

    return Check(run, numbers.of_equation(curve.relation))


def check_rises(curve: Curve, shape: Segmented, steps: Sequence[Result]) -> Result:
    """`steps` are the results at its breakpoints."""
    (low, high), over = curve.degrees, curve.range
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
    for x, (lower, upper), step in zip(shape.breaks, pairwise(shape.pieces), steps, strict=True):
        below, above = float(lower.intensity(x)), float(upper.intensity(x))
        if step.status != AGREES and above < below and above <= high and below >= low:
            at = curve.relation.quantity.amount(10 ** float(x))
            message = say("audit.falls", below=below, above=above, motion=at)
            # The step's check has judged whether rounding explains it.
            return Result(
                "rises",
                step.status,
                message,
                None,
                above - below,
                below - above,
                systematic_error=step.systematic_error,
            )
    near = [say("audit.turns_outside", degree=degree) for degree in turns if 1 <= degree <= 12]
    return Result("rises", AGREES, paragraph(say("audit.rises", range=over), *near))


def check_round_trip(curve: Curve) -> Result:
    """From motion to intensity and back to a motion, whose intensity must be the same."""
    if not curve.stretches():
        return Result("round-trip", UNTESTABLE, say("audit.not_in_range"))
    there = np.concatenate([degrees for _, _, degrees in curve.samples()])
    residuals = np.abs(curve.intensity(curve.log_motion(there)) - there)
    worst = float(np.max(residuals))
    if worst <= TOLERANCE:
        return Result("round-trip", AGREES, say("audit.returns"))
    degree = numeral(round(float(there[np.argmax(np.nan_to_num(residuals, nan=np.inf))]), 1))
    return Result("round-trip", DIFFERS, say("audit.does_not_return", degree=degree), None, worst, worst)
