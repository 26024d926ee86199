"""The records that may lie behind a table of means: what it prints of them, and seeded draws of the rest.

Each array has a row for each draw and a column for each degree. The first row holds the table as it stands.
"""

import math
from dataclasses import dataclass

import numpy as np

from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.tables.bin_means import BinMeans

DRAWS = 400
# In log10 motion: the least and the most that the records of one degree are taken to scatter.
LEAST_SCATTER, MOST_SCATTER = 0.12, 0.55


@dataclass(frozen=True)
class PlausibleRecords:
    degrees: Floats
    counts: Floats
    # Of log10 motion.
    deviations: Floats
    # The mean log10 motion minus the printed one, which may be a median or an arithmetic mean.
    offsets: Floats
    has_counts: bool
    has_deviations: bool

    @classmethod
    def behind(cls, means: BinMeans) -> "PlausibleRecords":
        """With the counts and deviations that the table prints, and draws of those that it lacks."""
        degrees, random = np.array(means.intensity), np.random.default_rng(0)
        counts = np.tile(np.array(means.counts), (DRAWS, 1)) if means.counts else _counts(degrees, random)
        deviations, printed = _deviations(degrees, counts, random), means.deviations
        if has_deviations := bool(np.isfinite(printed).any()):
            # A deviation of motion itself says only roughly how its logarithm scatters.
            doubt = 0.2 * (means.spread_of == "motion") * random.normal(size=counts.shape)
            deviations = np.where(np.isfinite(printed), printed * np.exp(doubt), deviations)
            deviations[0] = filled(printed)
        offsets = _offsets(means, counts, deviations, random)
        return cls(degrees, counts, deviations, offsets, bool(means.counts), has_deviations)

    @classmethod
    def unknown(cls, degrees: Floats) -> "PlausibleRecords":
        """With everything drawn, for degrees of which no table is printed."""
        random = np.random.default_rng(0)
        counts = _counts(degrees, random)
        return cls(degrees, counts, _deviations(degrees, counts, random), np.zeros(counts.shape), False, False)


def filled(deviations: Floats) -> Floats:
    """A degree with one record takes the mean of the others' deviations."""
    return np.where(np.isfinite(deviations), deviations, np.nanmean(deviations))


def _counts(degrees: Floats, random: np.random.Generator) -> Floats:
    """A hump of any width, anywhere but at the highest degrees, which are always rare."""
    span = np.ptp(degrees) or 1.0
    peak = degrees.min() + span * random.uniform(-0.1, 0.8, (DRAWS, 1))
    width = span * 10 ** random.uniform(-0.85, 0, (DRAWS, 1))
    shares = np.exp(-0.5 * ((degrees - peak) / width) ** 2 + random.normal(0, 0.35, (DRAWS, len(degrees))))
    counts = np.round(2 + 10 ** random.uniform(1.7, 3.3, (DRAWS, 1)) * shares / shares.sum(axis=1, keepdims=True))
    counts[0] = 1
    return np.asarray(counts)


def _deviations(degrees: Floats, counts: Floats, random: np.random.Generator) -> Floats:
    """A level and a trend with intensity, as few records would show them."""
    level = random.uniform(LEAST_SCATTER, MOST_SCATTER, (DRAWS, 1))
    trend = random.normal(0, 0.08, (DRAWS, 1)) * (degrees - degrees.mean())
    freedom = np.clip(counts - 1, 1, 1e6)
    deviations = np.minimum(level * np.exp(trend + random.normal(0, 0.15, counts.shape)), MOST_SCATTER)
    deviations *= np.sqrt(random.chisquare(freedom) / freedom)
    deviations[0] = (LEAST_SCATTER + MOST_SCATTER) / 2
    return np.asarray(deviations)


def averages_of(means: BinMeans) -> tuple[str, ...]:
    """What the column may hold, other than the mean of the logarithms."""
    if means.average:
        return () if means.average == "geometric" else (means.average,)
    return () if means.logarithm else ("arithmetic", "median")


def _offsets(means: BinMeans, counts: Floats, deviations: Floats, random: np.random.Generator) -> Floats:
    """For lognormal motions. The paper may also have fitted the printed column itself."""
    chance = deviations / np.sqrt(counts) * random.normal(size=counts.shape)
    by_average = {
        "arithmetic": -math.log(10) / 2 * deviations**2 * random.uniform(0.6, 1.4, (DRAWS, 1)) + deviations * chance,
        # The median of n normal values strays from their mean by sqrt(π/2 - 1) standard errors.
        "median": math.sqrt(math.pi / 2 - 1) * chance,
    }
    options = [np.zeros(counts.shape), *(by_average[average] for average in averages_of(means))]
    return np.array([options[draw % len(options)][draw] for draw in range(DRAWS)])
