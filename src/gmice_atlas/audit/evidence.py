"""Whether a change that removes a difference is evidence of a slip, or what so many trials would find by chance."""

import math
from collections.abc import Sequence

from gmice_atlas.audit.results import AGREES, CURVE, Result

# Of a slip against any other cause of the difference.
LEAST_ODDS = 8.0
# Where an honest method may give the paper too, only a coincidence as rare as this speaks against it.
ODDS_AGAINST_HONESTY = 100.0
# Before anything is known of the numbers: the odds that a difference comes from one given thing being miswritten.
PRIOR_ODDS = 1.5
# The share of slips that leave no trace of the right value.
TRACELESS = 0.15
# No miss counts as smaller than this share of the rounding.
FINEST = 0.4
# Of a curve's squared misses of its means: the least that one wrong mean must account for.
SUSPECT_SHARE = 0.3
Pair = tuple[Sequence[Result], Sequence[Result]]


def is_nearer(before: Result, after: Result) -> bool:
    """A mean can tilt a refit by straying too, but a miswritten one comes back to the curve and to the other means."""
    misfit_before, misfit_after = (sum(residual**2 for residual in result.residuals) for result in (before, after))
    return misfit_after < (1 - SUSPECT_SHARE) * misfit_before and after.variance_of_means < before.variance_of_means


def odds_of(slip: str, chance: float, checks: Sequence[Pair], leaves_others: bool) -> float:
    """`chance` is that of this very slip, and `checks` are the results of each mended check, before and after.
    `leaves_others` says that another check of the same numbers would still fail.

    Another cause leaves a paper anywhere within its present miss, so it would land as near as the mended one does only
    by the ratio of the misses, once for each independent number that has to agree.
    """
    mended = [(before, after) for before, after in checks if before[0].check != "peers"]
    if not mended:
        # Many changes would bring a curve near other authors'. They may be listed beside a unit, but never alone.
        return 0.0 if leaves_others else LEAST_ODDS if slip == "unit" else chance
    # The statistics of a refit may be off for reasons of their own.
    raised = [r for before, _ in mended for r in before if r.is_raised and (r.grade == CURVE or not r.refit)]
    failed = {result.check for result in raised}
    tested = [result for _, after in mended for result in after if result.residuals or result.check in failed]
    is_number = slip not in ("unit", "logarithm")
    # A refit is the closer test of the same means.
    if any(result.refit for before, _ in mended for result in before):
        tested = [result for result in tested if result.check != "means"]
    if not tested or any(
        result.status != AGREES or (is_number and result.misfit_over_rounding > 1) for result in tested
    ):
        return 0.0
    misfit_before = max(
        (result.misfit_over_rounding for result in raised if math.isfinite(result.misfit_over_rounding)), default=1e3
    )
    misfit_after = max(FINEST, *(result.misfit_over_rounding for result in tested))
    independent = min(2, _count_independent(tested))
    if slip in ("other", "copied"):
        # The value was searched for, which uses up one of the numbers.
        chance, independent = max(chance, TRACELESS), independent - 1
    return float(PRIOR_ODDS * chance * min(misfit_before / misfit_after, 1e3) ** independent)


def _count_independent(results: Sequence[Result]) -> int:
    """A whole curve has a height and a slope. A value that is quoted twice counts once."""
    return sum(
        2 if check in ("means", "counterpart", "equation") else 1
        for check, _ in {(r.check, r.printed) for r in results}
    )
