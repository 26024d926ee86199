"""The fitting procedures that a paper's words on its method allow, and that its table has the columns for."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal, get_args

import numpy as np

from gmice_atlas.audit.results import UntestableError
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import significant
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.relations.schema.methods import StatedMethod, Weights, stated_method
from gmice_atlas.wording import say

Space = Literal["I", "ln I", "log motion", "motion"]
Boundary = Literal["lower", "upper", "both"]
_LEAST_SQUARES = {
    "equal": "audit.reading_ordinary",
    "counts": "audit.reading_weighted",
    "spread": "audit.reading_by_spread",
    "errors": "audit.reading_by_errors",
}
_ORTHOGONAL = {
    "equal": "audit.reading_orthogonal",
    "spread": "audit.reading_own_spread",
    "errors": "audit.reading_own_errors",
}
# In degrees: the errors that papers give to intensity in an orthogonal fit.
INTENSITY_ERRORS = (0.5, 1.0)


@dataclass(frozen=True)
class Procedure:
    """In an orthogonal fit, `weights` other than equal give each mean its own error, as York does."""

    is_orthogonal: bool
    weights: Weights
    # The variable whose squared residuals are summed.
    space: Space
    # The error variance of intensity: over that of log motion, or in squared degrees beside each mean's own error.
    variance_ratio: float = 1.0
    joined: bool = False
    # Which segment a mean on a breakpoint in intensity belongs to.
    boundary: Boundary = "lower"
    within_range: bool = False

    @property
    def method(self) -> str:
        """One of "ordinary", "weighted" and "orthogonal"."""
        return "orthogonal" if self.is_orthogonal else "ordinary" if self.weights == "equal" else "weighted"

    @property
    def is_in_intensity(self) -> bool:
        """Whether its residuals are of intensity, as against motion."""
        return self.space in ("I", "ln I")

    def words(self, is_segmented: bool) -> str:
        """The procedure as a message describes it."""
        key = (_ORTHOGONAL if self.is_orthogonal else _LEAST_SQUARES)[self.weights]
        parts = [say(key, space=self.space, ratio=significant(self.variance_ratio, 2), error=self.variance_ratio**0.5)]
        if is_segmented:
            parts.append(say("audit.reading_joined" if self.joined else "audit.reading_apart"))
        if self.within_range:
            parts.append(say("audit.reading_within_range"))
        return ", ".join(parts)


def is_straight(relation: Gmice, values: Values) -> bool:
    """One line between intensity and log10 motion, whichever it gives."""
    form = relation.equations
    return form is not None and len(form.equations) == 1 and len(form.equations[0].coefficients(values) or ()) == 2


def is_plain_line(relation: Gmice) -> bool:
    """I = a + b log10(motion), with no other variable."""
    return bool(relation.gives_intensity) and not relation.parameters and is_straight(relation, {})


def spaces_of(relation: Gmice, values: Values) -> list[Space]:
    """Where the residuals of the printed form may have been taken, the likeliest first."""
    assert relation.equations
    first = relation.equations.equations[0]
    if not first.gives_intensity:
        return ["log motion"] if first.left.args else ["log motion", "motion"]
    return ["ln I", "I"] if first.left.args else ["I"] if first.coefficients(values) else ["I", "ln I"]


def method_of(claim: RefitClaim, relation: Gmice) -> StatedMethod:
    """What the words of the claim, or else of the relation, allow."""
    method = stated_method(relation.entry.method, claim.method or ("orthogonal" if claim.variance_ratio else ""))
    if claim.variance_ratio and "orthogonal" not in method.regressions:
        raise AtlasError("variance_ratio is for an orthogonal refit", "Remove it.", keys=("variance_ratio",))
    return method


def _regressions(claim: RefitClaim, relation: Gmice) -> Iterator[Procedure]:
    form, means, method, values = relation.equations, relation.means, method_of(claim, relation), relation.resolve({})
    assert form and means
    has_spread = np.isfinite(means.deviations).any()
    can = {"equal": True, "counts": means.counts, "spread": has_spread, "errors": means.counts and has_spread}
    spaces, weights = spaces_of(relation, values), [each for each in method.weights if can[each]]
    printed_dependent, dependents = (
        "intensity" if form.gives_intensity else "motion",
        method.dependents(form.gives_intensity),
    )
    if printed_dependent in dependents or not is_straight(relation, values):
        yield from (Procedure(False, each, space) for each, space in product(weights, spaces))
    if "orthogonal" in method.regressions:
        ratio = float(claim.variance_ratio or 1)
        yield from (Procedure(True, "equal", spaces[0], each) for each in dict.fromkeys([ratio, 1 / ratio]))
        own_errors: tuple[Weights, ...] = () if claim.variance_ratio else ("spread", "errors")
        yield from (
            Procedure(True, each, spaces[0], error**2)
            for each, error in product(own_errors, INTENSITY_ERRORS)
            if can[each]
        )
    if dependents != (printed_dependent,) and is_straight(relation, values):
        yield from (Procedure(False, each, "log motion" if form.gives_intensity else "I") for each in weights)


def procedures_allowed(claim: RefitClaim, relation: Gmice) -> list[Procedure]:
    """The plainest comes first."""
    form, means = relation.equations, relation.means
    assert form and means
    if not (regressions := list(_regressions(claim, relation))):
        key = "audit.no_counts" if "counts" in method_of(claim, relation).weights else "audit.no_spread"
        raise UntestableError(say(key, id=relation.id))
    low, high = relation.limits
    is_on_degrees = any(point.of == "intensity" for point in form.breakpoints)
    return [
        replace(regression, joined=joined, boundary=boundary, within_range=within_range)
        for regression in regressions
        for joined in ([False, True] if any(point.of != "intensity" for point in form.breakpoints) else [False])
        for boundary in (get_args(Boundary)[: 3 if is_on_degrees else 1])
        for within_range in ([False] if all(low <= degree <= high for degree in means.intensity) else [False, True])
    ]
