"""Summaries across many relations: their spread, and the PGV/PGA that they imply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve, covered_degrees
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.catalogue import Catalogue

FEWEST_FOR_SPREAD = 3


@dataclass(frozen=True)
class Spread:
    """The motions that the relations valid at one degree give for it. Quantiles are of log motion."""

    degree: int
    motions: Floats
    quartiles: Floats
    # Indexes of the curves with the least and the most motion.
    lowest: int
    highest: int

    @property
    def count(self) -> int:
        return int(np.isfinite(self.motions).sum())

    @property
    def factor(self) -> float:
        return float(self.motions[self.highest] / self.motions[self.lowest])


def spreads(curves: Sequence[Curve]) -> list[Spread]:
    degrees = covered_degrees(curves)
    table = np.array([curve.valid_motion(degrees) for curve in curves]).T
    return [
        Spread(
            degree,
            row,
            10 ** np.nanpercentile(np.log10(row), [25, 50, 75]),
            int(np.nanargmin(row)),
            int(np.nanargmax(row)),
        )
        for degree, row in zip(degrees, table, strict=True)
        if np.isfinite(row).sum() >= FEWEST_FOR_SPREAD
    ]


def best_covered(found: Sequence[Spread]) -> Spread:
    """The spread that most relations take part in; of several, the middle one."""
    return found[middle_of_fullest([spread.count for spread in found])]


def matching_pairs(accelerations: Sequence[Curve], velocities: Sequence[Curve]) -> list[tuple[Curve, Curve]]:
    """Each PGA curve with the PGV curve that its source gives beside it, if they share some degrees."""
    partners: dict[Curve, Curve] = {}
    for acceleration in accelerations:
        free = [v for v in velocities if _likeness(v) == _likeness(acceleration) and v not in partners.values()]
        if same := [v for v in free if v.relation.entry.variant == acceleration.relation.entry.variant]:
            partners[acceleration] = same[0]
    # Variants such as "eq. 1" and "eq. 2" differ in name, but are partners if no other is left.
    for acceleration in accelerations:
        rivals = [a for a in accelerations if _likeness(a) == _likeness(acceleration) and a not in partners]
        free = [v for v in velocities if _likeness(v) == _likeness(acceleration) and v not in partners.values()]
        if rivals == [acceleration] and len(free) == 1:
            partners[acceleration] = free[0]
    pairs = [(a, partners[a]) for a in accelerations if a in partners]
    return [(a, v) for a, v in pairs if max(a.degrees[0], v.degrees[0]) < min(a.degrees[1], v.degrees[1])]


def _likeness(curve: Curve) -> tuple[object, ...]:
    """What a PGA and a PGV curve must share to be partners."""
    relation = curve.relation
    direction = relation.equations.equations[0].gives_intensity if relation.equations else None
    return relation.source, relation.kind, direction, bool(relation.parameters), curve.own_settings


def velocity_over_acceleration(acceleration: Curve, velocity: Curve) -> tuple[Floats, Floats]:
    """Degrees where both are valid, and PGV/PGA there in seconds."""
    low, high = (
        max(acceleration.degrees[0], velocity.degrees[0]),
        min(acceleration.degrees[1], velocity.degrees[1]),
    )
    degrees = np.linspace(low, high, math.ceil((high - low) * 10) + 1)
    return degrees, velocity.valid_motion(degrees) / acceleration.valid_motion(degrees)


def middle_of_fullest(counts: Sequence[int]) -> int:
    """The index of the largest count; of several, the middle one."""
    fullest = [index for index, count in enumerate(counts) if count == max(counts)]
    return fullest[len(fullest) // 2]


class Dated(NamedTuple):
    year: int
    curve: Curve
    motion: float


def by_year(curves: Sequence[Curve], catalogue: Catalogue) -> tuple[int, list[Dated]]:
    """The degree that most curves cover, and each dated curve's motion there, from oldest to newest."""
    found = spreads(curves)
    degree = best_covered(found).degree if found else min(covered_degrees(curves), default=0)
    dated = [
        Dated(year, curve, float(curve.valid_motion(degree)))
        for curve in curves
        if (year := catalogue.sources[curve.relation.source].year) and np.isfinite(curve.valid_motion(degree))
    ]
    return degree, sorted(dated, key=lambda each: (each.year, each.curve.label))
