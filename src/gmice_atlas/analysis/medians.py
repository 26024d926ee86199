"""Who votes in a median of the literature. The site, its converter, `convert`, the audit and a review all ask here."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.grouping import collected
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.conditions.candidates import Candidates, fits_for
from gmice_atlas.relations.conditions.known import ON_ROCK
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import DEFAULT_WINDOW, Range

FEWEST_SOURCES = 3
# The quartiles of fewer would be little more than their least and their most.
FEWEST_FOR_QUARTILES = 5
# A conversion is far from its peers if it lies this factor of motion, or these degrees, from their median.
FAR_FACTOR, FAR_DEGREES = 3.0, 1.5


def enters_median(relation: Gmice) -> bool:
    """A table of bands gives one motion for a whole degree, or the reverse, so it is no estimate of either."""
    return relation.enters_statistics and relation.kind in ("equation", "points")


def enters_median_without_scenario(relation: Gmice) -> bool:
    """Without a scenario."""
    return enters_median(relation) and not relation.lacks(ON_ROCK)


def counts_in_median(
    relation: Gmice, intensity: ArrayLike, in_range: ArrayLike, window: Range = DEFAULT_WINDOW
) -> Mask:
    """Which of a relation's conversions count: those inside its published range, or else the assumed one."""
    return np.logical_and(in_range, enters_median(relation) & relation.is_compared_at(intensity, window))


def motions_in_range(curve: Curve, degrees: ArrayLike) -> Floats:
    """NaN at the degrees where the curve does not count."""
    motions = curve.valid_motion(degrees)
    in_range = np.isfinite(motions) & curve.parameters_inside
    return np.where(counts_in_median(curve.relation, degrees, in_range, curve.window), motions, np.nan)


def counted_motions(curve: Curve, degrees: ArrayLike) -> Floats:
    """NaN at the degrees where the curve has no vote. A source that fits both directions votes by that for motion."""
    return motions_in_range(curve.fit_for("motion"), degrees)


def voting_relations(relations: Iterable[Gmice], measure: Measure, family: str) -> list[Gmice]:
    """The literature of a measure and a kind of scale, as far as it needs no scenario."""
    return [r for r in relations if (r.quantity, r.family) == (measure, family) and enters_median_without_scenario(r)]


def votes(relations: Sequence[Gmice], values: Iterable[float]) -> dict[str, float]:
    """One value for each source: the median of its relations'. NaN stands for one that does not count."""
    by_voter = collected((r.voter, value) for r, value in zip(relations, values, strict=True) if math.isfinite(value))
    return {voter: median(each) for voter, each in by_voter.items()}


class Quantiles(NamedTuple):
    """Where the votes lie. The median and the quartiles are NaN if the sources are too few to give them."""

    sources: int
    least: float
    lower: float
    median: float
    upper: float
    most: float

    @classmethod
    def of(cls, cast: Mapping[str, float], are_logs: bool = True) -> "Quantiles":
        """Votes in log10 motion give motions."""
        values = np.percentile(list(cast.values()) or [math.nan], [0, 25, 50, 75, 100])
        needed = np.array([1, FEWEST_FOR_QUARTILES, FEWEST_SOURCES, FEWEST_FOR_QUARTILES, 1])
        values[len(cast) < needed] = math.nan
        return cls(len(cast), *(10**values if are_logs else values).tolist())

    @property
    def has_median(self) -> bool:
        """Whether there are FEWEST_SOURCES."""
        return not math.isnan(self.median)

    @property
    def has_quartiles(self) -> bool:
        """Whether there are FEWEST_FOR_QUARTILES."""
        return not math.isnan(self.lower)

    @property
    def ends(self) -> tuple[float, float]:
        """Of the middle half, or of all the votes if they are few."""
        return (self.lower, self.upper) if self.has_quartiles else (self.least, self.most)


def median_at(relations: Iterable[Gmice], given: float, to: str, component: str | None = None) -> float:
    """The median motion at a degree, or intensity at a motion, of those that need no scenario. NaN for too few."""
    voting = Candidates(
        filter(enters_median_without_scenario, fits_for(relations, to)), replace(ON_ROCK, component=component)
    ).matches
    values = []
    for relation, match in voting.items():
        result, inside = relation.convert_under(match, np.array(given), to, None)
        is_counted = counts_in_median(relation, given if to == "motion" else result, inside)
        values.append(math.nan if not is_counted else math.log10(result) if to == "motion" else float(result))
    return Quantiles.of(votes(list(voting), values), are_logs=to == "motion").median


def is_far(result: float, median_of_peers: float, to: str) -> bool:
    """`median_of_peers` is as `median_at` gives it."""
    return (
        max(result / median_of_peers, median_of_peers / result) > FAR_FACTOR
        if to == "motion"
        else abs(result - median_of_peers) > FAR_DEGREES
    )
