"""The literature in groups by scale, kind, direction of fit and component, and whether two groups can be told apart."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import median
from typing import Literal

import numpy as np
from scipy.stats import mannwhitneyu

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.medians import FEWEST_SOURCES, Quantiles, counted_motions, motions_in_range, votes
from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN, LARGER, ROTD50, ROTD100, VECTOR, VERTICAL
from gmice_atlas.relations.schema.methods import direction_of

# Two groups are compared only if each has this many sources that the other lacks.
FEWEST_TO_COMPARE = 5
# They are confounded if another trait has one value in this share more of the one than of the other.
CONFOUNDING_SHARE = 0.5
UNKNOWN = "not known"

DIRECTION, COMPONENT = "direction of fit", "component"
_MEAN = "one horizontal, or their mean"
# Components that lie within a few per cent of each other form one group.
_GROUP_OF_COMPONENT = {
    LARGER: LARGER,
    ROTD100: LARGER,
    GEOMETRIC_MEAN: _MEAN,
    ROTD50: _MEAN,
    VECTOR: VECTOR,
    VERTICAL: VERTICAL,
}


def _direction(curve: Curve) -> str:
    relation = curve.relation
    direction = direction_of(relation.entry.method)
    if direction == "reversible":
        return "both ways at once"
    # The side that an equation is printed for is the side that was fitted only in a one-way fit.
    if relation.gives_intensity is None or not (direction == "one-way" or relation.entry.counterpart):
        return NOT_STATED
    return "intensity on motion" if relation.gives_intensity else "motion on intensity"


TRAITS: dict[str, Callable[[Curve], str]] = {
    "scale": lambda curve: curve.relation.scale,
    "kind": lambda curve: curve.relation.basis,
    DIRECTION: _direction,
    COMPONENT: lambda curve: _GROUP_OF_COMPONENT.get(curve.component or "", NOT_STATED),
}
# Each of these may stand behind a difference between two groups of another.
_CONFOUNDERS = TRAITS | {"region": lambda curve: curve.relation.region}


@dataclass(frozen=True)
class Group:
    trait: str
    name: str
    curves: list[Curve]
    # In log10 motion, by source.
    votes: dict[str, float]

    @property
    def motion(self) -> float:
        """The median of its sources, in cm/s², cm/s or cm."""
        return float(10 ** median(self.votes.values()))

    @property
    def quantiles(self) -> Quantiles:
        """Of its sources' motions, in cm/s², cm/s or cm."""
        return Quantiles.of(self.votes)

    @property
    def only_region(self) -> str | None:
        """The region of all its sources that name one, if those are enough for a median."""
        named = {(c.relation.region, c.relation.voter) for c in self.curves if c.relation.region != NOT_STATED}
        return min(named)[0] if len(named) >= FEWEST_SOURCES and len(dict(named)) == 1 else None


@dataclass(frozen=True)
class Contrast:
    """Two groups of one trait, the one with more motion first."""

    upper: Group
    lower: Group
    verdict: Literal["differ", "confounded", "within chance"]
    # The other trait, and its value, in which they differ too.
    confounder: tuple[str, str] | None


def _log_motions(curves: Sequence[Curve], degree: int, motion: Callable[[Curve, int], Floats]) -> dict[Curve, float]:
    motions = {curve: float(motion(curve, degree)) for curve in curves}
    return {curve: math.log10(each) for curve, each in motions.items() if math.isfinite(each)}


class Groups:
    """Of the curves that have a vote at one degree."""

    def __init__(self, curves: Sequence[Curve], degree: int) -> None:
        self.degree = degree
        self._logs = _log_motions(curves, degree, counted_motions)
        # Only here do a source's two fits each stand for themselves.
        self._logs_by_direction = _log_motions(curves, degree, motions_in_range)
        self.everything = self._group("", "All sources", list(self._logs))
        self.by_trait = {trait: self._split(trait) for trait in TRAITS}

    def _logs_for(self, trait: str) -> dict[Curve, float]:
        return self._logs_by_direction if trait == DIRECTION else self._logs

    def _group(self, trait: str, name: str, curves: list[Curve]) -> Group:
        logs = self._logs_for(trait)
        return Group(trait, name, curves, votes([curve.relation for curve in curves], (logs[c] for c in curves)))

    def _split(self, trait: str) -> list[Group]:
        """From large to small, and those of which it is not known last."""
        names = {curve: TRAITS[trait](curve).replace(NOT_STATED, UNKNOWN) for curve in self._logs_for(trait)}
        groups = [self._group(trait, name, [c for c in names if names[c] == name]) for name in set(names.values())]
        return sorted(groups, key=lambda group: (group.name == UNKNOWN, -len(group.votes), group.name))

    @property
    def all(self) -> list[Group]:
        """The group of all sources, and then those of each trait."""
        return [self.everything, *(group for groups in self.by_trait.values() for group in groups)]

    def most_alike(self) -> Group | None:
        """The largest group of regressions on one scale."""
        regressions = [curve for curve in self._logs if curve.relation.basis == "regression"]
        scales = sorted({curve.relation.scale for curve in regressions} - {NOT_STATED})
        groups = [self._group("scale", s, [c for c in regressions if c.relation.scale == s]) for s in scales]
        return max(groups, key=lambda group: len(group.votes), default=None)

    def on_one_component(self) -> tuple[int, Quantiles]:
        """The sources whose component can be converted, and all the votes with those on the larger horizontal."""
        shifts = np.array([curve.to_common_component for curve in self._logs])
        logs = np.array(list(self._logs.values())) + np.nan_to_num(shifts)
        relations = [curve.relation for curve in self._logs]
        return len(votes(relations, shifts)), Quantiles.of(votes(relations, logs))

    def contrasts(self, panels: int = 1) -> list[Contrast]:
        """Of the pairs that are large enough. The tests of all the `panels` share the usual chance of a false claim."""
        pairs = [
            self._without_shared_sources(*pair)
            for groups in self.by_trait.values()
            for pair in combinations([group for group in groups if group.name != UNKNOWN], 2)
        ]
        pairs = [pair for pair in pairs if min(len(group.votes) for group in pair) >= FEWEST_TO_COMPARE]
        return [_contrast(*pair, level=(1 - CONFIDENCE / 100) / (len(pairs) * panels)) for pair in pairs]

    def _without_shared_sources(self, one: Group, other: Group) -> tuple[Group, Group]:
        def exclusive(group: Group, rest: Group) -> Group:
            return self._group(group.trait, group.name, [c for c in group.curves if c.relation.voter not in rest.votes])

        return exclusive(one, other), exclusive(other, one)


def _contrast(one: Group, other: Group, level: float) -> Contrast:
    upper, lower = sorted((one, other), key=lambda group: -group.motion)
    if rank_test(list(upper.votes.values()), list(lower.votes.values())) > level:
        return Contrast(upper, lower, "within chance", None)
    confounder = _confounder(upper, lower)
    return Contrast(upper, lower, "confounded" if confounder else "differ", confounder)


def rank_test(one: Sequence[float], other: Sequence[float]) -> float:
    """The two-sided p of the exact test of Mann & Whitney (1947). Ties count towards no difference."""
    less = mannwhitneyu(np.add(one, 1e-9), other, alternative="less", method="exact")
    greater = mannwhitneyu(np.subtract(one, 1e-9), other, alternative="greater", method="exact")
    return min(1.0, 2 * float(min(less.pvalue, greater.pvalue)))


def _confounder(one: Group, other: Group) -> tuple[str, str] | None:
    """The other trait that parts the two groups most, if it parts them well."""

    def shares(group: Group, trait: str) -> Counter[str]:
        known = {(c.relation.voter, _CONFOUNDERS[trait](c)) for c in group.curves}
        return Counter(value for _, value in known if value != NOT_STATED)

    gaps = []
    for trait in _CONFOUNDERS.keys() - {one.trait}:
        ours, theirs = shares(one, trait), shares(other, trait)
        for value in ours | theirs if ours and theirs else ():
            gaps.append((abs(ours[value] / ours.total() - theirs[value] / theirs.total()), trait, value))
    gap, trait, value = max(gaps, default=(0, "", ""))
    return (trait, value) if gap >= CONFOUNDING_SHARE else None
