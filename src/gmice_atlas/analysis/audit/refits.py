"""A printed line against a new fit to the paper's printed means."""

import math
from collections.abc import Iterator

import numpy as np

from gmice_atlas.analysis.audit.references import References
from gmice_atlas.analysis.audit.results import DIFFERS, RefitLine, Result, agrees, carry, compare
from gmice_atlas.analysis.regression import fit_means
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Changes
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.wording import say

_SUBJECTS = {
    "intercept": "intercept",
    "slope": "slope",
    "intercept-se": "standard error of the intercept",
    "slope-se": "standard error of the slope",
    "sigma": "σ",
    "r": "r",
    "r2": "R²",
    "residual-variance": "residual variance",
}
# A figure that fails may be a neighbouring statistic under the wrong heading.
_MISTAKEN_FOR = {"r2": "r", "r": "r2", "residual-variance": "sigma", "sigma": "residual-variance"}


def _printed_line(relation: Relation) -> dict[str, tuple[Printed, float]]:
    """The intercept and slope with their standard errors where printed, each with its rounding."""
    form = relation.equations
    equation = form.equations[0] if form and len(form.equations) == 1 and not relation.parameters else None
    terms = equation.coefficients({}) if equation and equation.gives_intensity else None
    if form is None or equation is None or terms is None or len(terms) != 2:
        raise AtlasError(f"{relation.id} is not a single line for I", "A refit needs I = a + b*log10(motion).")

    def terms_with(changes: Changes) -> Floats:
        return np.array(equation.changed(changes).coefficients({}))

    slack = carry(terms_with, form.rounded)[1]
    found = {}
    for index, name in enumerate(("intercept", "slope")):
        # The printed number that this term is, unless the equation is written in another form.
        own = [
            (key, number)
            for key, number in form.rounded.items()
            if math.isclose(abs(number), abs(float(terms[index])))
            and terms_with({key: number + 1})[index] != terms[index]
        ]
        decimals = own[0][1].decimals if own else 4
        found[name] = (Printed(f"{terms[index]:.{decimals}f}"), 0.0 if own else float(slack[index]))
        if own and (error := own[0][0].error):
            found[f"{name}-se"] = (error, 0.0)
    return found


def check_refit(claim: RefitClaim, references: References) -> Iterator[Result]:
    relation = references.relation(claim.relation)
    if (means := relation.means) is None or (claim.method == "weighted" and not means.counts):
        raise AtlasError(f"{relation.id} lacks the means or counts for this refit", "Give it `means`, with `count`.")
    if claim.method != "orthogonal" and claim.variance_ratio:
        raise AtlasError("variance_ratio is for an orthogonal refit", "Remove it.", keys=("variance_ratio",))

    divisor = len(means.printed) - {"n-1": 1, "n-2": 2}[claim.divisor]

    def refit(nudged: dict[int, float]) -> list[float]:
        cells = np.array([nudged.get(index, value) for index, value in enumerate(means.printed)])
        fit = fit_means(claim.method, means.log10_of(cells), means.intensity, means.counts, claim.variance_ratio or 1.0)
        sigma = fit.sigma * math.sqrt(fit.freedom / divisor)
        return [*fit.coefficients, *fit.errors, sigma, fit.r, fit.r**2, sigma**2]

    computed, slack = (dict(zip(_SUBJECTS, row, strict=True)) for row in carry(refit, dict(enumerate(means.printed))))
    sigma = relation.intensity_sigma
    comparable = sigma.value if sigma and sigma.kind != "observations" else None
    stated = {"sigma": comparable, "r": claim.r, "r2": claim.r2, "residual-variance": claim.residual_variance}
    printed = _printed_line(relation) | {name: (value, 0.0) for name, value in stated.items() if value is not None}
    # Degrees per unit of each statistic; a slope counts most at the mean farthest from log motion 0.
    reach = max(abs(x - means.shift) for x in means.log_motion)
    in_degrees = {"intercept": 1.0, "intercept-se": 1.0, "sigma": 1.0, "slope": reach, "slope-se": reach}
    line = RefitLine(
        relation.id, claim.method, computed["intercept"] - computed["slope"] * means.shift, computed["slope"]
    )
    for name in (name for name in _SUBJECTS if name in printed):
        value, own_slack = printed[name]
        degrees = (value - computed[name]) * in_degrees[name] if name in in_degrees else None
        subject = say("audit.refit", table=means.where, statistic=_SUBJECTS[name], measure=relation.measure)
        result = compare(name, subject, value, computed[name], slack[name] + own_slack, degrees)
        other = _MISTAKEN_FOR.get(name)
        if result.status == DIFFERS and other and agrees(value, computed[other], slack[other]):
            result.add(say("audit.matches_other", statistic=_SUBJECTS[other], value=computed[other]))
        result.refit = line
        yield result
