"""The printed σ, r, R² and residual variance against the refit's."""

import math
from typing import NamedTuple

import numpy as np

from gmice_atlas.audit.refit.fits import Fits
from gmice_atlas.audit.refit.fitter import Fitted
from gmice_atlas.audit.refit.procedures import Procedure
from gmice_atlas.audit.refit.refit_coefficients import as_statistic
from gmice_atlas.audit.results import DIFFERS, Result, agrees, compare
from gmice_atlas.audit.revisions import Revision
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.wording import say

_STATISTICS = {"sigma": "σ", "r": "r", "r2": "R²", "residual-variance": "residual variance"}
# A figure that fails may be a neighbouring statistic under the wrong heading.
_MISTAKEN_FOR = {"r2": "r", "r": "r2", "residual-variance": "sigma", "sigma": "residual-variance"}

# It shows only if the two are this many roundings apart: near 1, r and R² match by chance.
LEAST_ROUNDINGS_APART = 4


class VarianceConvention(NamedTuple):
    """How a sum of squares becomes a variance."""

    divisor: str
    raw_counts: bool


def conventions_of(fits: Fits, procedure: Procedure) -> list[VarianceConvention]:
    """The divisors and the scalings of the weights that the paper may have used."""
    divisors = [fits.claim.divisor] if fits.claim.divisor else ["n-2", "n-1", "n"]
    return [
        VarianceConvention(divisor, raw)
        for raw in ([True, False] if procedure.weights == "counts" else [False])
        for divisor in divisors
    ]


def statistic_results(
    fits: Fits, procedure: Procedure, revision: Revision, is_reproduced: bool
) -> tuple[list[Result], VarianceConvention]:
    """Those of σ, r, R² and the residual variance under the convention that fits best, and that convention."""
    options = {
        convention: statistics_under(fits, procedure, revision, convention)
        for convention in conventions_of(fits, procedure)
    }

    def misfit(convention: VarianceConvention) -> float:
        return sum(
            (r.status == DIFFERS and not r.systematic_error) + (r.misfit_over_rounding > 1) / 10
            for r in options[convention]
        )

    convention, sigma = min(options, key=misfit), _sigma(fits, fits.fit(procedure, revision))
    is_of_means = sigma is not None and sigma.kind != NOT_STATED
    for result in options[convention]:
        if result.status != DIFFERS or (result.systematic_error and is_reproduced):
            continue
        # Of the observations, a σ is larger than of their means, and a correlation is smaller.
        is_looser = (float(result.printed or 0) > (result.computed or 0)) != (result.check in ("r", "r2"))
        if result.check == "sigma" and is_looser and not is_of_means:
            result.degrees = None
            result.turn_untestable(say("audit.sigma_of_unknown_kind"))
        elif not (is_reproduced and procedure.method == "ordinary" and fits.means.average in (None, "geometric")) or (
            is_looser and result.check != "sigma"
        ):
            # With weights or errors in both variables, programs define these statistics in several ways.
            result.turn_into_question()
    return options[convention], convention


def _sigma(fits: Fits, fit: Fitted) -> Sigma | None:
    return next(
        (sigma for sigma in fits.relation.sigmas if sigma.of in fit.squares and sigma.kind != "observations"), None
    )


def statistics_under(
    fits: Fits, procedure: Procedure, revision: Revision, convention: VarianceConvention
) -> list[Result]:
    """One result for each statistic that the paper prints, under this convention."""
    fit, claim = fits.fit(procedure, revision), fits.claim
    sigma = _sigma(fits, fit)
    stated = {
        "sigma": sigma.value if sigma else None,
        "r": claim.r,
        "r2": claim.r2,
        "residual-variance": claim.residual_variance,
    }
    if all(value is None for value in stated.values()):
        return []

    def statistics(fit: Fitted) -> Floats:
        variance = variance_of(fit, sigma.of if sigma else next(iter(fit.squares)), convention)
        return np.array([math.sqrt(variance), fit.r, fit.r**2, variance])

    computed, rounding_bound = (
        dict(zip(_STATISTICS, row.tolist(), strict=True))
        for row in (statistics(fit), fits.rounding_bound(procedure, statistics))
    )
    results, is_of_means = [], sigma is not None and sigma.kind != NOT_STATED
    for name, value in stated.items():
        if value is None:
            continue
        degrees = value - computed[name] if name == "sigma" and sigma and sigma.of == "intensity" else None
        result = as_statistic(
            compare(
                name,
                fits.subject(_STATISTICS[name]),
                value,
                computed[name],
                rounding_bound[name],
                degrees,
                coarseness=0,
            )
        )
        is_distinct = (
            result.misfit_over_rounding > LEAST_ROUNDINGS_APART
            and not convention.raw_counts
            and (name != "sigma" or is_of_means)
        )
        if (
            result.status == DIFFERS
            and is_distinct
            and agrees(value, computed[other := _MISTAKEN_FOR[name]], rounding_bound[other])
        ):
            result.systematic_error = f"{other} for {name}"
            result.add(say("audit.matches_other", statistic=_STATISTICS[other], value=computed[other]))
        results.append(result)
    return results


def variance_of(fit: Fitted, of: str, convention: VarianceConvention) -> float:
    """The residual variance, in squared degrees or squared log motion, as `of` says."""
    divisor = fit.points - {"n": 0, "n-1": 1}.get(convention.divisor, len(fit.values))
    return fit.squares[of] * (fit.mean_weight if convention.raw_counts else 1) / divisor
