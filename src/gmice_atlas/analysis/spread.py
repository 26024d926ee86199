"""Summaries across many relations: their spread, and the PGV/PGA that they imply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve, covered_degrees, shared_degrees
from gmice_atlas.analysis.medians import Quantiles, counted_motions, votes
from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.files.numbers import settled
from gmice_atlas.grouping import firsts, grouped
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice

FEWEST_FOR_TREND = 4


class Vote(NamedTuple):
    """One source's motion at a degree, and the relations whose median it is."""

    motion: float
    relations: list[Gmice]

    @property
    def is_in_known_range(self) -> bool:
        """Whether none of them stands on an assumed range."""
        return all(map(may_be_an_extreme, self.relations))


@dataclass(frozen=True)
class Spread:
    """The sources' motions at one degree. Quantiles are of log motion."""

    degree: int
    # By source.
    votes: dict[str, Vote]
    quantiles: Quantiles


def extremes(values: Floats, is_eligible: Sequence[bool]) -> tuple[int, int] | None:
    """The indexes of the least and the most of the eligible values; None unless there are two."""
    eligible = np.where(is_eligible, list(map(settled, values)), np.nan)
    return (int(np.nanargmin(eligible)), int(np.nanargmax(eligible))) if np.isfinite(eligible).sum() > 1 else None


def may_be_an_extreme(relation: Gmice) -> bool:
    """Over an assumed window, a curve may be far out only because it does not hold there."""
    return relation.enters_statistics and relation.validity.stated


def spreads(curves: Sequence[Curve]) -> list[Spread]:
    """One for each whole degree at which enough sources give a median."""
    degrees, relations = covered_degrees(curves), [curve.relation for curve in curves]
    table = np.array([counted_motions(curve, degrees) for curve in curves]).T
    by_degree = []
    for degree, row in zip(degrees, table, strict=True):
        cast = votes(relations, np.log10(row))
        counted = grouped(compress(relations, np.isfinite(row)), lambda relation: relation.voter)
        if (quantiles := Quantiles.of(cast)).has_median:
            by_degree.append(
                Spread(degree, {voter: Vote(10**x, counted[voter]) for voter, x in cast.items()}, quantiles)
            )
    return by_degree


def best_covered(by_degree: Sequence[Spread]) -> Spread:
    """The spread that most sources take part in; of several, the middle one."""
    return by_degree[middle_of_fullest([spread.quantiles.sources for spread in by_degree])]


def matching_pairs(accelerations: Sequence[Curve], velocities: Sequence[Curve]) -> list[tuple[Curve, Curve]]:
    """Each PGA curve with the PGV curve that its source gives beside it, if they share some degrees.

    A source that fits both directions gives those for motion.
    """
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
    fits = ((a.fit_for("motion"), partners[a].fit_for("motion")) for a in accelerations if a in partners)
    pairs = firsts(fits, lambda pair: (pair[0].key, pair[1].key))
    return [(a, v) for a, v in pairs if np.less(*shared_degrees(a, v))]


def _likeness(curve: Curve) -> tuple[object, ...]:
    """What a PGA and a PGV curve must share to be partners."""
    relation = curve.relation
    return relation.source, relation.kind, relation.gives_intensity, bool(relation.parameters), curve.own_settings


def velocity_over_acceleration(acceleration: Curve, velocity: Curve) -> tuple[Floats, Floats]:
    """Degrees where both are valid, and PGV/PGA there in seconds."""
    low, high = shared_degrees(acceleration, velocity)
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
    by_degree = spreads(curves)
    degree = best_covered(by_degree).degree if by_degree else min(covered_degrees(curves), default=0)
    dated = [
        Dated(year, curve, motion)
        for curve in curves
        if curve.relation.enters_statistics
        and (year := catalogue.sources[curve.relation.source].year)
        and math.isfinite(motion := float(curve.valid_motion(degree)))
    ]
    return degree, sorted(dated, key=lambda each: (each.year, each.curve.label))


class Trend(NamedTuple):
    """The factor by which motion changes in ten years of publication, with its interval."""

    factor: float
    low: float
    high: float
    sources: int


def trend(dated: Sequence[Dated], degree: int) -> Trend | None:
    """By least squares of log motion on the year, with one point for each source."""
    from scipy.special import stdtrit

    dated = [each for each in dated if np.isfinite(counted_motions(each.curve, degree))]
    relations = [each.curve.relation for each in dated]
    years = list(votes(relations, (each.year for each in dated)).values())
    logs = list(votes(relations, (math.log10(counted_motions(each.curve, degree)) for each in dated)).values())
    if len(years) < FEWEST_FOR_TREND or len(set(years)) < 2:
        return None
    (slope, _), covariance = np.polyfit((np.array(years) - 2000) / 10, logs, 1, cov=True)
    reach = stdtrit(len(years) - 2, 0.5 + CONFIDENCE / 200) * math.sqrt(covariance[0, 0])
    return Trend(10**slope, 10 ** (slope - reach), 10 ** (slope + reach), len(years))
