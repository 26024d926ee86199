"""Summaries across many relations: their spread, and the PGV/PGA that they imply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gmice_atlas.analysis.curve import Curve, covered_degrees
from gmice_atlas.relations.arrays import Floats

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
    fullest = [spread for spread in found if spread.count == max(other.count for other in found)]
    return fullest[len(fullest) // 2]


def matching_pairs(accelerations: Sequence[Curve], velocities: Sequence[Curve]) -> list[tuple[Curve, Curve]]:
    """PGA and PGV relations of one source and variant."""

    def variant(curve: Curve) -> tuple[str, str, str]:
        return curve.relation.source, curve.relation.name.partition("-")[2], curve.key.partition("[")[2]

    by_variant = {variant(curve): curve for curve in velocities}
    pairs = [(curve, by_variant[variant(curve)]) for curve in accelerations if variant(curve) in by_variant]
    return [(a, v) for a, v in pairs if max(a.degrees[0], v.degrees[0]) < min(a.degrees[1], v.degrees[1])]


def velocity_over_acceleration(acceleration: Curve, velocity: Curve) -> tuple[Floats, Floats]:
    """Degrees where both are valid, and PGV/PGA there in seconds."""
    low, high = (
        max(acceleration.degrees[0], velocity.degrees[0]),
        min(acceleration.degrees[1], velocity.degrees[1]),
    )
    degrees = np.linspace(low, high, math.ceil((high - low) * 10) + 1)
    return degrees, velocity.valid_motion(degrees) / acceleration.valid_motion(degrees)
