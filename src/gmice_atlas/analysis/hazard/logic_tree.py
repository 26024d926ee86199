"""The relations of a hazard study, as the branches of a logic tree."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.relations.conditions.known import Conditions, component_column

# The id of the weighted mean's rows.
WEIGHTED = "weighted"
# Lets three thirds pass as 0.3333 each.
_SLACK = 5e-4


@dataclass(frozen=True)
class Branch:
    curve: Curve
    # In degrees. None stands for the relation's own scatter.
    sigma: float | None = None
    weight: float | None = None


def branches_of(
    curves: Sequence[Curve], sigma: float | None, sigmas: Mapping[str, float], weights: Mapping[str, float]
) -> list[Branch]:
    """`sigmas` and `weights` go by the curves' keys or ids. `sigma` is for all that have none in `sigmas`."""
    names = [curve.key for curve in curves] + [curve.relation.id for curve in curves]
    _refuse_strangers("a σ", sigmas, names)
    _refuse_strangers("a weight", weights, names)
    shares = _shares(curves, weights) if weights else [None] * len(curves)
    return [Branch(curve, _given(curve, sigmas, sigma), share) for curve, share in zip(curves, shares, strict=True)]


def _given(curve: Curve, numbers: Mapping[str, float], default: float | None = None) -> float | None:
    return numbers.get(curve.key, numbers.get(curve.relation.id, default))


def _shares(curves: Sequence[Curve], weights: Mapping[str, float]) -> list[float]:
    """The weight of each curve, scaled so that they sum to exactly 1."""
    given = []
    for curve in curves:
        if (weight := _given(curve, weights)) is None:
            raise AtlasError(f"{curve.key} has no weight", "Give each relation one; 0 leaves it out of the mean.")
        if not 0 <= weight <= 1:
            raise AtlasError(f"the weight of {curve.key} cannot be {weight:g}", "Give 0 to 1.")
        given.append(weight)
    if abs((total := math.fsum(given)) - 1) > _SLACK:
        raise AtlasError(f"the weights sum to {total:g}, not 1", "Correct them.")
    return [weight / total for weight in given]


def _refuse_strangers(what: str, given: Collection[str], names: Sequence[str]) -> None:
    for name in given:
        if name not in names:
            cause = f"{quoted(name)} is given {what}, but is not among the relations"
            raise AtlasError(cause, f"Add it, or choose from: {first_few(distinct(names))}.")


def as_used(asked: Sequence[Branch], file_component: str | None, component: str | None) -> dict[Branch, Curve]:
    """Each with its source's fit for intensity, on the hazard curves' component; and the curve that asked for it.

    Two fits of one source thus become one branch, with the weight of both.
    """
    pairs = [(_converting(branch.curve.fit_for("intensity"), file_component, component), branch) for branch in asked]
    used = {}
    for (curve, first), *rest in grouped(pairs, lambda pair: pair[0].key).values():
        if any(branch.sigma != first.sigma for _, branch in rest):
            raise AtlasError(f"two relations stand for {curve.key}, and differ in σ", "Keep one.")
        weight = None if first.weight is None else first.weight + sum(branch.weight or 0 for _, branch in rest)
        used[Branch(curve, first.sigma, weight)] = first.curve
    return used


def _converting(curve: Curve, file_component: str | None, component: str | None) -> Curve:
    stated = Conditions.of_conversion(curve.scenario, component or curve.known.component)
    columns = {component_column(curve.relation.measure): np.array([file_component])}
    known = replace(curve.known, typed=stated.typed, component=stated.component, columns=columns)
    return Curve(curve.relation, known, curve.overrides, curve.window, curve.motions)
