"""The check of a `refit` claim: which reading reproduces the paper, and what to say of it."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial

import numpy as np

from gmice_atlas.audit.checks.against_means import suspect_means
from gmice_atlas.audit.honest.means_comparison import MeansComparison
from gmice_atlas.audit.references import References
from gmice_atlas.audit.refit.fits import Fits
from gmice_atlas.audit.refit.fitter import Fitted
from gmice_atlas.audit.refit.procedures import Procedure, method_of
from gmice_atlas.audit.refit.refit_coefficients import coefficient_results, error_results
from gmice_atlas.audit.refit.refit_statistics import VarianceConvention, statistic_results, variance_of
from gmice_atlas.audit.results import AGREES, DIFFERS, Check, Refitted, Result, UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, Revision
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.wording import paragraph, say

Options = Mapping[Procedure, list[Result]]


def check_refit(claim: RefitClaim, references: References) -> Check:
    """The printed coefficients and statistics, against a new fit to the printed means."""
    relation, numbers = references.relation(claim.relation), references.numbers
    fits, comparison = Fits(claim, relation, numbers), None
    with suppress(UntestableError):
        comparison = MeansComparison(
            relation, relation.resolve({}), numbers, method_of(claim, relation), is_to_means=True
        )
    cells = suspect_means(comparison) if comparison else []
    return Check(partial(_run, fits, comparison), [*numbers.of_equation(relation), *cells], [relation])


def _run(fits: Fits, comparison: MeansComparison | None, revision: Revision) -> list[Result]:
    options = {procedure: coefficient_results(fits, procedure, revision) for procedure in fits.unknowns}
    fitting = [
        procedure for procedure, compared in options.items() if all(result.status != DIFFERS for result in compared)
    ]
    # With too few means to bound the other fits, none can be ruled out. A mended paper has to be reproduced.
    is_open = revision is AS_PRINTED and not fitting and (not comparison or comparison.allows(comparison.as_printed))
    chosen = _chosen(options, fitting, is_open)
    if revision.only_residuals:
        return options[chosen]
    # Statistics can be held only against the very fit that the paper made.
    is_reproduced = all(result.is_reproduced for result in options[chosen])
    statistics, convention = statistic_results(fits, chosen, revision, is_reproduced)
    results = [*options[chosen], *error_results(fits, chosen, revision, is_reproduced), *statistics]
    if revision is AS_PRINTED:
        _annotate(fits, results, chosen, fitting, convention)
    if is_open:
        reason = comparison.possible_methods() if comparison else ""
        for result in options[chosen]:
            if result.status == DIFFERS:
                result.turn_into_question()
                result.explanation = reason
    return results


def _misfit(options: Options, procedure: Procedure) -> float:
    return sum(result.cost for result in options[procedure])


def _chosen(options: Options, fitting: Sequence[Procedure], is_open: bool) -> Procedure:
    """The plainest that reproduces the paper to its rounding, else the nearest. A question cites the plainest kind."""
    for procedure in fitting:
        if all(result.is_reproduced for result in options[procedure]):
            return procedure
    first = next(iter(options))
    plain = [
        each
        for each in options
        if (each.method, each.weights, each.is_in_intensity) == (first.method, first.weights, first.is_in_intensity)
    ]
    # Another is cited only if it gives back one of the numbers.
    least = {each: min(result.misfit_over_rounding for result in compared) for each, compared in options.items()}
    if not (fitting or is_open) and min(least.values()) <= 1:
        return min(least, key=least.__getitem__)
    return min(fitting or plain, key=partial(_misfit, options))


def _annotate(
    fits: Fits,
    results: Sequence[Result],
    procedure: Procedure,
    fitting: Sequence[Procedure],
    convention: VarianceConvention,
) -> None:
    """Say which readings were taken, and keep the refitted curve for a figure."""
    fit, is_segmented = fits.fit(procedure, AS_PRINTED), len(fits.form.equations) > 1
    words, sentence = procedure.words(is_segmented), ""
    if others := [other.words(is_segmented) for other in fitting if other.words(is_segmented) != words]:
        is_ratio = fits.claim.variance_ratio and {other.variance_ratio for other in fitting} != {
            procedure.variance_ratio
        }
        sentence = say("audit.ratio_either_way" if is_ratio else "audit.readings_both", reading=words, other=others[0])
    elif len(fits.unknowns) > 1:
        sentence = say("audit.reading_reproduces" if fitting else "audit.reading_nearest", reading=words)
    refitted = _refitted(fits, procedure, fit)
    for result in results:
        result.refit, result.procedure_note = refitted, sentence
        if result.check not in ("sigma", "residual-variance") or result.question:
            continue
        if convention.divisor != "n-2":
            other = math.sqrt(variance_of(fit, next(iter(fit.squares)), convention._replace(divisor="n-2")))
            key = "audit.divisor" if convention.divisor == "n-1" else "audit.divisor_n"
            result.procedure_note = paragraph(sentence, say(key, unknowns=len(fit.values), other=other))
        if convention.raw_counts and result.status == AGREES and fit.mean_weight > 2:
            misfit = math.sqrt(variance_of(fit, next(iter(fit.squares)), convention._replace(raw_counts=False)))
            result.add(say("audit.inflated", misfit=misfit))


def _refitted(fits: Fits, procedure: Procedure, fit: Fitted) -> Refitted:
    degrees = np.linspace(min(fits.means.intensity), max(fits.means.intensity), 2 if fits.is_line else 40)
    if fits.is_line:
        intercept, slope = fit.values[0] - fit.values[1] * fits.means.shift, fit.values[1]
        line = f"I = {intercept:z.3f} + {slope:z.3f} x".replace("+ -", "- ").replace("-", "−")
        label = f"Refit, {procedure.method}: {line}"
        x = (degrees - intercept) / slope
    else:
        form = fits.form.changed(dict(zip(fits.unknowns[procedure], fit.values.tolist(), strict=True)))
        label, x = f"Refit, {procedure.method}", form.bind(fits.relation.resolve({})).log_motion(degrees)
    return Refitted(fits.relation.id, label, tuple(degrees.tolist()), tuple(np.clip(x, -9, 9).tolist()))
