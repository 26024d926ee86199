"""The printed coefficients and their errors against the refitted ones."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.regression import jacobian
from gmice_atlas.audit.refit.fits import Fits
from gmice_atlas.audit.refit.fitter import Fitter
from gmice_atlas.audit.refit.procedures import Procedure
from gmice_atlas.audit.results import (
    AGREES,
    DIFFERS,
    STATISTIC,
    TOLERANCE,
    TOO_COARSE,
    UNTESTABLE,
    DetectionLimit,
    Result,
    compare,
    cost_of,
    propagate_rounding,
)
from gmice_atlas.audit.revisions import Revision, signed
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Changes
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import say

# The factor between two standard errors beyond which they are worth a word to the authors.
FAR_ERROR = 1.5


class Term(NamedTuple):
    """A printed coefficient. `rounding_bound` comes from other numbers, and `sensitivity` is in degrees per unit."""

    name: str
    printed: Printed
    error: Printed | None
    rounding_bound: float
    sensitivity: float
    sign: int = 1


def _terms(fits: Fits, fitter: Fitter, revision: Revision) -> list[Term]:
    procedure = fitter.procedure
    if fits.is_line:
        intercept, slope = _line_terms(fits.relation, revision)
        # A slope counts most at the mean that is farthest from log motion 0.
        return [intercept, slope._replace(sensitivity=float(np.abs(fitter.x).max()))]
    unknowns, fitted = fits.unknowns[procedure], fits.fit(procedure, revision).values
    slopes = jacobian(lambda values: fits.in_degrees(fitter, unknowns, values), fitted)
    letters = (letter for letter in ascii_lowercase * 20 if letter not in fits.form.names)
    return [
        Term(
            constant.name or next(letters),
            revision[constant],
            constant.error,
            0.0,
            float(sensitivity),
            fits.signs.get(constant, 1),
        )
        for constant, sensitivity in zip(unknowns, np.abs(slopes).max(axis=0), strict=True)
    ]


def coefficient_results(fits: Fits, procedure: Procedure, revision: Revision) -> list[Result]:
    """One for each coefficient, and one for the whole curve if they alone do not settle it."""
    fitter = fits.fitter(procedure, revision)
    fitted, terms = fits.fit(procedure, revision).values, _terms(fits, fitter, revision)
    rounding_bound, results = fits.coefficient_bounds(procedure), []
    for term, value, bound_from_inputs in zip(terms, fitted.tolist(), rounding_bound.tolist(), strict=True):
        subject = fits.subject(term.name if fits.is_line else f"coefficient {term.name}")
        degrees = (term.printed - value) * term.sensitivity
        results.append(
            compare(
                term.name,
                subject,
                signed(term.printed, term.sign),
                value * term.sign,
                bound_from_inputs + term.rounding_bound,
                degrees,
            )
        )
    whole = _whole_curve(fits, fitter, revision, terms)
    results[0].detection_limit = whole.detection_limit
    # Each coefficient alone may be poorly fixed by the means while the curve is not.
    if all(result.status != DIFFERS for result in results) and (
        whole.status == DIFFERS or any(result.status == UNTESTABLE for result in results)
    ):
        return [*results, whole]
    results[0].cost += whole.cost
    return results


def _whole_curve(fits: Fits, fitter: Fitter, revision: Revision, terms: Sequence[Term]) -> Result:
    procedure = fitter.procedure
    at_means = partial(fits.in_degrees, fitter, fits.unknowns[procedure])
    gap = np.nan_to_num(
        np.abs(at_means([float(term.printed) for term in terms]) - at_means(fits.fit(procedure, revision).values)),
        nan=20,
    )
    allowed = fits.curve_bound(procedure) + sum(
        (term.printed.rounding + term.rounding_bound) * term.sensitivity for term in terms
    )
    largest = float(gap.max())
    if largest > max(allowed, TOLERANCE):
        status, key = DIFFERS, "audit.refit_curve_differs"
    elif allowed <= TOO_COARSE or largest <= TOLERANCE:
        status, key = AGREES, "audit.refit_curve_agrees"
    else:
        status, key = UNTESTABLE, "audit.refit_curve_untestable"
    message = say(key, table=fits.means.where, measure=fits.relation.measure, largest=largest)
    result = Result("curve", status, message, None, round(largest, 2), largest, is_coarse=status == UNTESTABLE)
    result.detection_limit = DetectionLimit(float(max(allowed, TOLERANCE)))
    result.cost, result.misfit_over_rounding = cost_of(2 * largest / allowed), largest / allowed
    return result


def error_results(fits: Fits, procedure: Procedure, revision: Revision, is_reproduced: bool = False) -> list[Result]:
    """One for each printed standard error. `is_reproduced` says that the coefficients are."""
    if not any(constant.error for constant in fits.form.constants):
        return []
    errors, rounding_bound = (
        fits.fit(procedure, revision).errors,
        fits.rounding_bound(procedure, lambda fit: fit.errors),
    )
    terms, results = _terms(fits, fits.fitter(procedure, revision), revision), []
    for term, value, bound_from_inputs in zip(terms, errors.tolist(), rounding_bound.tolist(), strict=True):
        if term.error:
            subject = fits.subject(f"standard error of {'the ' if fits.is_line else ''}{term.name}")
            degrees = (term.error - value) * term.sensitivity
            results.append(
                as_statistic(
                    compare(f"{term.name}-se", subject, term.error, value, bound_from_inputs, degrees, coarseness=0)
                )
            )
    # Errors are computed in many ways. One is wrong only if another shows which way it was, and it is far from that.
    shows_the_convention = is_reproduced and any(result.is_reproduced for result in results)
    for result in results:
        # An error is no distance between curves.
        result.degrees = None
        ratio = float(result.printed or 0) / (result.computed or math.inf)
        is_far = not 1 / FAR_ERROR < ratio < FAR_ERROR
        if result.status == DIFFERS and not is_far:
            result.turn_untestable(say("audit.errors_vary"))
        elif result.status == DIFFERS and not shows_the_convention:
            result.turn_into_question()
    return results


def as_statistic(result: Result) -> Result:
    """It has a say in which explanation is best, but does not steer the search for a value."""
    return replace(result, grade=STATISTIC, residuals=(), cost=result.cost / 2)


@lru_cache(maxsize=1)
def _line_terms(relation: Gmice, revision: Revision) -> list[Term]:
    """The intercept and the slope, which are the same under every procedure."""
    form = revision.form(relation)
    equation = form.equations[0]

    def terms_with(changes: Changes) -> Floats:
        return np.array(equation.changed(changes).coefficients({}))

    printed = {constant: revision[constant] for constant in form.constants if constant.printed.decimals > 0}
    terms, rounding_bound = propagate_rounding(terms_with, {constant: printed[constant] for constant in form.rounded})
    line = []
    for index, name in enumerate(("intercept", "slope")):
        # The printed number that this term is, unless the equation is written in another form.
        matching = [
            c
            for c, number in printed.items()
            if math.isclose(abs(number), abs(terms[index])) and terms_with({c: number + 1})[index] != terms[index]
        ]
        value = Printed(f"{terms[index]:.{max(printed[matching[0]].decimals, 0) if matching else 4}f}")
        line.append(
            Term(
                name,
                value,
                matching[0].error if matching else None,
                0.0 if matching else float(rounding_bound[index]),
                1.0,
            )
        )
    return line
