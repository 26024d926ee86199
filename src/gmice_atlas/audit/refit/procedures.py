"""The fitting procedures that a paper's words on its method allow."""

from dataclasses import dataclass
from typing import Literal, get_args

from gmice_atlas.audit.results import UntestableError
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import significant
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.relations.schema.methods import stated_method
from gmice_atlas.wording import say

Space = Literal["I", "ln I", "log motion", "motion"]
Boundary = Literal["lower", "upper", "both"]
_METHODS = {
    "ordinary": "audit.reading_ordinary",
    "weighted": "audit.reading_weighted",
    "orthogonal": "audit.reading_orthogonal",
}


@dataclass(frozen=True)
class Procedure:
    method: str
    # The variable whose squared residuals are summed.
    space: Space
    variance_ratio: float = 1.0
    joined: bool = False
    # Which segment a mean on a breakpoint in intensity belongs to.
    boundary: Boundary = "lower"
    within_range: bool = False

    def words(self, is_segmented: bool) -> str:
        parts = [say(_METHODS[self.method], space=self.space, ratio=significant(self.variance_ratio, 2))]
        if is_segmented:
            parts.append(say("audit.reading_joined" if self.joined else "audit.reading_apart"))
        if self.within_range:
            parts.append(say("audit.reading_within_range"))
        return ", ".join(parts)


def is_plain_line(relation: Relation) -> bool:
    """I = a + b log10(motion), with no other variable."""
    form = relation.equations
    if form is None or len(form.equations) > 1 or relation.parameters or not form.gives_intensity:
        return False
    return len(form.equations[0].coefficients({}) or ()) == 2


def procedures_allowed(claim: RefitClaim, relation: Relation) -> list[Procedure]:
    """The plainest comes first."""
    form, means = relation.equations, relation.means
    assert form and means
    methods = (
        ["orthogonal"]
        if claim.variance_ratio and not claim.method
        else list(stated_method(relation.entry.method, claim.method).regressions)
    )
    if claim.variance_ratio and "orthogonal" not in methods:
        raise AtlasError("variance_ratio is for an orthogonal refit", "Remove it.", keys=("variance_ratio",))
    if not (methods := [method for method in methods if method != "weighted" or means.counts]):
        raise UntestableError(say("audit.no_counts", id=relation.id))
    first, spaces = form.equations[0], list[Space]()
    if first.gives_intensity:
        spaces += (
            ["ln I", "I"] if first.left.args else ["I"] if first.coefficients(relation.resolve({})) else ["I", "ln I"]
        )
    else:
        spaces += ["log motion"] if first.left.args else ["log motion", "motion"]
    ratio, (low, high) = float(claim.variance_ratio or 1), relation.limits
    is_on_degrees = any(point.of == "intensity" for point in form.breakpoints)
    return [
        Procedure(method, space, variance_ratio, joined, boundary, within_range)
        for method in methods
        for space in (spaces[:1] if method == "orthogonal" else spaces)
        for variance_ratio in (dict.fromkeys([ratio, 1 / ratio]) if method == "orthogonal" else [1.0])
        for joined in ([False, True] if any(point.of != "intensity" for point in form.breakpoints) else [False])
        for boundary in (get_args(Boundary)[: 3 if is_on_degrees else 1])
        for within_range in ([False] if all(low <= degree <= high for degree in means.intensity) else [False, True])
    ]
