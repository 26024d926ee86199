"""Statistics of residuals: their moments, their bootstrap intervals, and their parts between and within earthquakes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.relations.arrays import Floats, Mask

RESAMPLES = 1000
# More earthquakes or reports than this are dealt at random into this many groups, and the groups are resampled.
MOST_GROUPS = 2000
# Fewer distinct felt reports bear neither an interval nor a rank.
FEWEST_REPORTS = 3
# A bootstrap of fewer earthquakes gives intervals that are too narrow.
FEW_EARTHQUAKES = 10
PERCENTILES = (50 - CONFIDENCE / 2, 50 + CONFIDENCE / 2)
Interval = tuple[float, float]


@dataclass(frozen=True)
class Residuals:
    n: int
    bias: float
    sd: float
    rmse: float

    @classmethod
    def of(cls, residuals: Floats) -> "Residuals":
        """Their number, mean, sample SD and root mean square, in degrees."""
        if not len(residuals):
            return cls(0, math.nan, math.nan, math.nan)
        sd = float(residuals.std(ddof=1)) if len(residuals) > 1 else math.nan
        return cls(len(residuals), float(residuals.mean()), sd, math.sqrt(np.mean(residuals**2)))


class Bootstrap:
    """The same seeded resamples for every relation. Pairs with one label are drawn together."""

    def __init__(self, labels: pd.Series, seed: int) -> None:
        random = np.random.default_rng(seed)
        numbers, distinct = pd.factorize(labels)
        groups = min(len(distinct), MOST_GROUPS)
        self.group = (random.permutation(len(distinct)) % groups)[numbers]
        self.draws = random.multinomial(groups, np.full(groups, 1 / groups), RESAMPLES).astype(float)

    def sums(self, values: ArrayLike, classes: ArrayLike = 0) -> Floats:
        """For each resample (rows), the sum of the pairs' values in each class (columns)."""
        groups, width = self.draws.shape[1], np.max(classes) + 1
        by_group = np.bincount(self.group * width + classes, np.asarray(values), groups * width)
        return np.asarray(self.draws @ by_group.reshape(groups, width))

    def moments(self, residuals: Floats, known: Mask) -> Floats:
        """The bias and the RMSE (columns) of each resample that has a pair."""
        filled = np.where(known, residuals, 0.0)
        count, total, squares = (self.sums(part)[:, 0] for part in (known, filled, filled**2))
        drawn = count > 0
        return np.column_stack([total[drawn] / count[drawn], np.sqrt(squares[drawn] / count[drawn])])


def widest_interval(resamples: Sequence[Floats]) -> Floats:
    """Of the intervals from several bootstraps: its two ends (rows) for each column."""
    ends = np.array([np.percentile(each, PERCENTILES, axis=0) for each in resamples])
    return np.array([ends[:, 0].min(axis=0), ends[:, 1].max(axis=0)])


class Sample:
    """Which pairs share a felt report, and which an earthquake."""

    def __init__(self, frame: pd.DataFrame, seed: int) -> None:
        self.report = frame["report_number"].to_numpy()
        self.event, names = pd.factorize(frame["event"])
        self.event_names: list[str] = names.tolist()
        self.bootstraps = [Bootstrap(frame["report_number"], seed)]
        if len(names) > 1:
            self.bootstraps.append(Bootstrap(frame["event"], seed))

    def intervals(self, residuals: Floats, known: Mask) -> tuple[Interval, Interval]:
        """Of the bias and the RMSE. A few earthquakes may agree by chance, so those by report are the narrowest."""
        if np.count_nonzero(np.bincount(self.report[known])) < FEWEST_REPORTS:
            return (math.nan, math.nan), (math.nan, math.nan)
        low, high = widest_interval([bootstrap.moments(residuals, known) for bootstrap in self.bootstraps]).tolist()
        return (low[0], high[0]), (low[1], high[1])

    def split(self, residuals: Floats, known: Mask) -> tuple[dict[str, float], float | None, float | None]:
        """Each earthquake's mean residual, and the SD between and within them, by one-way analysis of variance."""
        if len(self.event_names) < 2:
            return {}, None, None
        event, values = self.event[known], residuals[known]
        counts = np.bincount(event, minlength=len(self.event_names))
        means = np.bincount(event, values, len(counts)) / np.maximum(counts, 1)
        biases = dict(zip(self.event_names, np.where(counts > 0, means, np.nan).tolist(), strict=True))
        pairs, events = len(values), np.count_nonzero(counts)
        if events < 2 or pairs == events:
            return biases, None, None
        within = np.sum((values - means[event]) ** 2) / (pairs - events)
        between = np.sum(counts * (means - values.mean()) ** 2) / (events - 1)
        # An earthquake's mean also carries the scatter within it, divided by this effective number of pairs.
        size = (pairs - np.sum(counts.astype(float) ** 2) / pairs) / (events - 1)
        return biases, math.sqrt(max(between - within, 0) / size), math.sqrt(within)
