"""How far a printed curve lies from every honest fit to its means.

A curve turns each mean motion into an intensity. If the curve is a fit to those data, then the same kind of fit of the
degrees to these intensities is the line y = x, whatever the curve's form: exactly so for a line, and nearly for the
rest. So each way of fitting is done as a straight line, for every draw of what the paper does not print, and what
counts is how far y = x lies outside the lines that result.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from gmice_atlas.audit.honest.plausible_records import DRAWS, LEAST_SCATTER, PlausibleRecords
from gmice_atlas.audit.honest.ways_of_fitting import Way
from gmice_atlas.audit.results import LeastShown
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.sigmas import Sigma

# A fit may leave out this many means at each end without a word, and must keep this many.
MOST_LEFT_OUT, FEWEST_KEPT = 3, 4
# Of the draws, at each extreme.
FREAKS = DRAWS // 100
# A line is its two end values. A region of lines is measured along these directions, in degrees at the worse end.
_ANGLES = np.linspace(0, np.pi, 24, endpoint=False)
_DIRECTIONS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)]) / (np.abs(np.cos(_ANGLES)) + np.abs(np.sin(_ANGLES)))


class Sides(NamedTuple):
    """The two sides of an equation at each mean, in degrees. `slope` is the first's rise for a tenfold motion."""

    of_motion: Floats
    of_intensity: Floats
    slope: float
    log_motion: Floats

    @property
    def misses(self) -> Floats:
        return self.of_motion - self.of_intensity


@dataclass(frozen=True)
class HonestFits:
    records: PlausibleRecords
    ways: Sequence[Way]
    # The means at which the curve is judged. A fit may have used the others too.
    rows: Mask
    # A printed σ that may be that of the records.
    scatter: Sigma | None

    @cached_property
    def weights(self) -> Floats:
        return _normalised(np.array([way.weights for way in self.ways]))

    @cached_property
    def leanings(self) -> Floats:
        return np.array([way.leanings for way in self.ways])

    @cached_property
    def own_variances(self) -> Floats:
        """For each way and draw, of log10 motion about the means."""
        return np.asarray(np.vecdot(self.weights, self.records.deviations**2))

    @cached_property
    def is_repeatable(self) -> Mask:
        """For each way, whether the paper prints all that it needs."""
        knows_scatter = self.records.has_deviations or self.scatter is not None
        return np.array(
            [way.is_known and (not way.to_points or knows_scatter or way.leanings[0] == 1) for way in self.ways]
        )

    @cached_property
    def shortened(self) -> tuple[Floats, Floats]:
        """The weights and leanings of the repeatable fits to the means, with the outer or sparse ones left out."""
        counts, ranks = self.records.counts[0], np.argsort(np.argsort(self.records.degrees))
        trims = product(range(MOST_LEFT_OUT + 1), repeat=2)
        masks = [(ranks >= low) & (ranks < len(ranks) - high) for low, high in trims]
        masks += [counts >= fewest for fewest in np.unique(counts)]
        kept = [mask for mask in masks if mask.sum() >= FEWEST_KEPT]
        pairs = list(product((way for way in self.ways if way.is_known and not way.to_points), kept))
        weights = np.array([way.weights[0] * mask for way, mask in pairs]).reshape(-1, len(ranks))
        return _normalised(weights), np.array([way.leanings[0] for way, _ in pairs])

    def within_degrees(self, sides: Sides) -> Floats:
        """For each way and draw, the variance of the records about their means, in degrees. None for a fit to means."""
        variances = sides.slope**2 * self.own_variances
        if self.scatter:
            # A σ of the records is their scatter about the means, and the misfit of the means, together.
            sigma = self.scatter.in_degrees(sides.slope)
            rest = (sigma * np.r_[1, np.linspace(0.9, 1.1, DRAWS - 1)]) ** 2 - self.weights @ sides.misses**2
            rest = np.maximum(rest, (sides.slope * LEAST_SCATTER) ** 2)
            variances = np.where(np.arange(DRAWS) % 2 == 0, variances, rest) if self.records.has_deviations else rest
        return np.asarray(variances * np.array([[way.to_points] for way in self.ways]))


class Distances:
    """From one curve to the honest fits: each is the most that the two part over the means, in degrees."""

    def __init__(self, fits: HonestFits, sides: Sides) -> None:
        self.fits, self.sides = fits, sides
        self.ends = np.array([sides.of_motion[fits.rows].min(), sides.of_motion[fits.rows].max()])
        x = sides.of_motion + sides.slope * fits.records.offsets
        self.lines = self._lines(x, fits.weights, fits.leanings, fits.within_degrees(sides))

    def _lines(self, x: Floats, weights: Floats, leanings: Floats, within: Floats | float) -> Floats:
        """Each fit minus the curve: at the lower end, and at the upper."""
        y = self.sides.of_intensity
        x_mean, y_mean = np.einsum("...n,...n", weights, x), weights @ y
        x_variance = np.einsum("...n,...n", weights, x * x) - x_mean**2 + within
        covariance = np.einsum("...n,...n", weights, x * y) - x_mean * y_mean
        flattest, steepest = covariance / x_variance, (weights @ y**2 - y_mean**2) / covariance
        slope = np.where(covariance > 0, flattest * (steepest / flattest) ** leanings, np.nan)
        return np.array([y_mean + slope * (end - x_mean) - end for end in self.ends])

    def _along(self, directions: Floats) -> Floats:
        """For each direction, way and draw. Single precision is far finer than the draws, and sorts faster."""
        return np.tensordot(directions.astype(np.float32), self.lines.astype(np.float32), axes=1)

    def _or_far(self, distances: Floats) -> Floats:
        """No fit rises where the curve falls."""
        return np.where(np.isfinite(distances), distances, np.abs(self.sides.misses[self.fits.rows]).max())

    @cached_property
    def to_ways(self) -> Floats:
        """For each way, to the nearest line that it could give."""
        least, most = _reach(self._along(_DIRECTIONS.T))
        return np.maximum(self._or_far(np.maximum(least, -most).max(axis=0)), 0)

    @cached_property
    def to_plain(self) -> Floats:
        """For each way, to the line that it gives from the table as it stands."""
        return self._or_far(np.abs(self.lines[..., 0]).max(axis=0))

    @property
    def to_repeated(self) -> float:
        """To the nearest fit that can be repeated from the paper, or that follows the means whatever it lacks."""
        counted = self.fits.is_repeatable | [not way.to_points for way in self.fits.ways]
        return float(self.to_plain[counted].min(initial=np.inf))

    @property
    def to_shortened(self) -> float:
        lines = self._lines(self.sides.of_motion, *self.fits.shortened, 0.0)
        return float(self._or_far(np.abs(lines).max(axis=0)).min(initial=np.inf))

    @property
    def slope_ratios(self) -> Floats:
        """Of each fit to the curve."""
        return np.asarray(1 + (self.lines[1] - self.lines[0]) / np.ptp(self.ends))

    def least_shown(self, margin: float) -> LeastShown | None:
        """What would put the curve beyond every way's reach."""
        places = np.linspace(0, 1, 9)
        shift = np.abs(_reach(self._along(np.c_[1 - places, places]))).max(axis=(0, 2)).min() + margin
        slope = np.abs(_reach(self.slope_ratios - 1)).max() + 2 * margin / np.ptp(self.ends)
        return LeastShown(float(shift), float(slope)) if np.isfinite(shift + slope) else None


def _reach(values: Floats) -> tuple[Floats, Floats]:
    """The least and the most over the draws, the freaks aside. They are the last axis, which sorts fastest."""
    ordered = np.sort(values)
    return ordered[..., FREAKS].astype(float), ordered[..., -1 - FREAKS].astype(float)


def _normalised(weights: Floats) -> Floats:
    return np.asarray(weights / weights.sum(axis=-1, keepdims=True))
