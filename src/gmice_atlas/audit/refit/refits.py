"""The check of a `refit` claim: which reading reproduces the paper, and what to say of it."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from gmice_atlas.audit.checks.against_means import misses_of, suspect_means
from gmice_atlas.audit.references import References
from gmice_atlas.audit.refit.fits import Fits
from gmice_atlas.audit.refit.fitter import Fitted
from gmice_atlas.audit.refit.procedures import Procedure
from gmice_atlas.audit.refit.refit_coefficients import coefficient_results, error_results
from gmice_atlas.audit.refit.refit_statistics import Tally, statistic_results, tallied, tallies_of, variance_of
from gmice_atlas.audit.results import AGREES, DIFFERS, Check, Refitted, Result
from gmice_atlas.audit.revisions import AS_PRINTED, Revision
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.wording import paragraph, say


def check_refit(claim: RefitClaim, references: References) -> Check:
    relation = references.relation(claim.relation)
    fits = Fits(claim, relation, references.numbers)
    misses = misses_of(fits.form, relation.resolve({}), np.array(fits.means.log_motion), np.array(fits.means.intensity))
    cells = suspect_means(fits.cells, misses)
    return Check(partial(_run, fits), [*references.numbers.of_equation(relation), *cells], [relation])


def _run(fits: Fits, revision: Revision) -> list[Result]:
    options = {procedure: coefficient_results(fits, procedure, revision) for procedure in fits.unknowns}
    first = next(iter(options))

    def is_reproduced(procedure: Procedure) -> bool:
        return all(result.status != DIFFERS for result in options[procedure])

    def misfit(procedure: Procedure) -> float:
        return sum(result.cost for result in options[procedure])

    fitting = [procedure for procedure in options if is_reproduced(procedure)]
    if fits.is_line and (first in fitting or not fitting) and len({procedure.method for procedure in options}) == 1:
        chosen = first
    else:
        chosen = min(fitting or options, key=misfit)
    statistics, tally = statistic_results(fits, chosen, revision)
    results = [*options[chosen], *error_results(fits, chosen, revision), *statistics]
    if revision is AS_PRINTED:
        _annotate(fits, results, chosen, fitting, tally)
        plain = [
            *options[first],
            *error_results(fits, first, revision),
            *tallied(fits, first, revision, tallies_of(fits, first)[0]),
        ]
        for result in results:
            result.earlier_findings = [
                each.fingerprint for each in plain if each.check == result.check and each.status == DIFFERS
            ]
    return results


def _annotate(
    fits: Fits, results: Sequence[Result], procedure: Procedure, fitting: Sequence[Procedure], tally: Tally
) -> None:
    """Say which readings were taken, and keep the refitted curve for a figure."""
    fit, is_segmented = fits.fit(procedure, AS_PRINTED), len(fits.form.equations) > 1
    words, sentence = procedure.words(is_segmented), ""
    if others := [other.words(is_segmented) for other in fitting if other.words(is_segmented) != words]:
        is_ratio = {other.variance_ratio for other in fitting} != {procedure.variance_ratio}
        sentence = say("audit.ratio_either_way" if is_ratio else "audit.readings_both", reading=words, other=others[0])
    elif len(fits.unknowns) > 1:
        sentence = say("audit.reading_reproduces" if fitting else "audit.reading_nearest", reading=words)
    refitted = _refitted(fits, procedure, fit)
    for result in results:
        result.refit, result.procedure_note = refitted, sentence
        if result.check not in ("sigma", "residual-variance"):
            continue
        if tally.divisor == "n-1":
            other = math.sqrt(variance_of(fit, next(iter(fit.squares)), tally._replace(divisor="n-2")))
            result.procedure_note = paragraph(sentence, say("audit.divisor", unknowns=len(fit.values), other=other))
        if tally.raw_counts and result.status == AGREES and fit.mean_weight > 2:
            misfit = math.sqrt(variance_of(fit, next(iter(fit.squares)), tally._replace(raw_counts=False)))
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
