"""How far a printed curve lies from every honest fit to its means.

A curve turns each mean motion into an intensity. If the curve is a fit to those data, then the same kind of fit of the
degrees to these intensities is the line y = x, whatever the curve's form: exactly so for a line, and nearly for the
rest. So each estimator of fitting is done as a straight line, for every draw of what the paper does not print, and what
counts is how far y = x lies outside the lines that result.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from gmice_atlas.audit.honest.estimators import Estimator
from gmice_atlas.audit.honest.plausible_records import DRAWS, LEAST_SCATTER, PlausibleRecords
from gmice_atlas.audit.results import DetectionLimit
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.sigmas import Sigma

# A fit may leave out this many means at each end without a word, and must keep this many.
MOST_LEFT_OUT, FEWEST_KEPT = 3, 4
# Of the draws, at each extreme.
OUTLYING_DRAWS = DRAWS // 100
# A line is its two end values. A region of lines is measured along these directions, in degrees at the worse end.
_ANGLES = np.linspace(0, np.pi, 24, endpoint=False)
_DIRECTIONS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)]) / (np.abs(np.cos(_ANGLES)) + np.abs(np.sin(_ANGLES)))


class EquationAtMeans(NamedTuple):
    """The two sides of an equation at each mean, in degrees. `slope` is the first's rise for a tenfold motion."""

    motion_side: Floats
    intensity_side: Floats
    slope: float
    log_motion: Floats

    @property
    def residuals(self) -> Floats:
        """In degrees: what the curve gives at each mean, minus that mean's degree."""
        return self.motion_side - self.intensity_side


@dataclass(frozen=True)
class HonestFits:
    records: PlausibleRecords
    estimators: Sequence[Estimator]
    # The means at which the curve is judged. A fit may have used the others too.
    rows: Mask
    # A printed σ that may be that of the records.
    scatter: Sigma | None

    @cached_property
    def weights(self) -> Floats:
        """For each estimator, draw and mean. They sum to 1 over the means."""
        return _normalised(np.array([estimator.weights for estimator in self.estimators]))

    @cached_property
    def motion_error_shares(self) -> Floats:
        """For each estimator and draw: 0 if all the error is in intensity, 1 if all is in motion."""
        return np.array([estimator.motion_error_shares for estimator in self.estimators])

    @cached_property
    def within_variances(self) -> Floats:
        """For each estimator and draw, of log10 motion about the means."""
        return np.asarray(np.vecdot(self.weights, self.records.deviations**2))

    @cached_property
    def is_reproducible(self) -> Mask:
        """For each estimator, whether the paper prints all that it needs."""
        knows_scatter = self.records.has_deviations or self.scatter is not None
        return np.array(
            [
                estimator.is_known
                and (not estimator.to_points or knows_scatter or estimator.motion_error_shares[0] == 1)
                for estimator in self.estimators
            ]
        )

    @cached_property
    def trimmed(self) -> tuple[Floats, Floats]:
        """The weights and error shares of the reproducible fits that leave out the outer or sparse means."""
        counts, ranks = self.records.counts[0], np.argsort(np.argsort(self.records.degrees))
        trims = product(range(MOST_LEFT_OUT + 1), repeat=2)
        masks = [(ranks >= low) & (ranks < len(ranks) - high) for low, high in trims]
        masks += [counts >= fewest for fewest in np.unique(counts)]
        kept = [mask for mask in masks if mask.sum() >= FEWEST_KEPT]
        pairs = list(
            product(
                (estimator for estimator in self.estimators if estimator.is_known and not estimator.to_points), kept
            )
        )
        weights = np.array([estimator.weights[0] * mask for estimator, mask in pairs]).reshape(-1, len(ranks))
        return _normalised(weights), np.array([estimator.motion_error_shares[0] for estimator, _ in pairs])

    def within_degrees(self, at_means: EquationAtMeans) -> Floats:
        """For each estimator and draw, the records' variance about their means, in degrees; 0 for a fit to means."""
        variances = at_means.slope**2 * self.within_variances
        if self.scatter:
            # A σ of the records is their scatter about the means, and the misfit of the means, together.
            sigma = self.scatter.in_degrees(at_means.slope)
            within_variance = (
                sigma * np.r_[1, np.linspace(0.9, 1.1, DRAWS - 1)]
            ) ** 2 - self.weights @ at_means.residuals**2
            within_variance = np.maximum(within_variance, (at_means.slope * LEAST_SCATTER) ** 2)
            variances = (
                np.where(np.arange(DRAWS) % 2 == 0, variances, within_variance)
                if self.records.has_deviations
                else within_variance
            )
        return np.asarray(variances * np.array([[estimator.to_points] for estimator in self.estimators]))


class Distances:
    """From one curve to the honest fits: each is the most that the two part over the means, in degrees."""

    def __init__(self, fits: HonestFits, at_means: EquationAtMeans) -> None:
        self.fits, self.at_means = fits, at_means
        self.ends = np.array([at_means.motion_side[fits.rows].min(), at_means.motion_side[fits.rows].max()])
        x = at_means.motion_side + at_means.slope * fits.records.offsets
        self.lines = self._lines(x, fits.weights, fits.motion_error_shares, fits.within_degrees(at_means))

    def _lines(self, x: Floats, weights: Floats, motion_error_shares: Floats, within: Floats | float) -> Floats:
        """Each fit minus the curve: at the lower end, and at the upper."""
        y = self.at_means.intensity_side
        x_mean, y_mean = np.einsum("...n,...n", weights, x), weights @ y
        x_variance = np.einsum("...n,...n", weights, x * x) - x_mean**2 + within
        covariance = np.einsum("...n,...n", weights, x * y) - x_mean * y_mean
        flattest, steepest = covariance / x_variance, (weights @ y**2 - y_mean**2) / covariance
        slope = np.where(covariance > 0, flattest * (steepest / flattest) ** motion_error_shares, np.nan)
        return np.array([y_mean + slope * (end - x_mean) - end for end in self.ends])

    def _along(self, directions: Floats) -> Floats:
        """For each direction, way and draw. Single precision is far finer than the draws, and sorts faster."""
        return np.tensordot(directions.astype(np.float32), self.lines.astype(np.float32), axes=1)

    def _or_largest_residual(self, distances: Floats) -> Floats:
        """No fit rises where the curve falls."""
        return np.where(np.isfinite(distances), distances, np.abs(self.at_means.residuals[self.fits.rows]).max())

    @cached_property
    def to_nearest_fit(self) -> Floats:
        """For each estimator, to the nearest line that it could give."""
        least, most = _central_range(self._along(_DIRECTIONS.T))
        return np.maximum(self._or_largest_residual(np.maximum(least, -most).max(axis=0)), 0)

    @cached_property
    def to_fit_of_table(self) -> Floats:
        """For each estimator, to the line that it gives from the table as it stands."""
        return self._or_largest_residual(np.abs(self.lines[..., 0]).max(axis=0))

    @property
    def to_reproducible_fit(self) -> float:
        """To the nearest fit that can be repeated from the paper, or that follows the means whatever it lacks."""
        counted = self.fits.is_reproducible | [not estimator.to_points for estimator in self.fits.estimators]
        return float(self.to_fit_of_table[counted].min(initial=np.inf))

    @property
    def to_trimmed_fit(self) -> float:
        """To the nearest reproducible fit that leaves out the outer or the sparse means."""
        lines = self._lines(self.at_means.motion_side, *self.fits.trimmed, 0.0)
        return float(self._or_largest_residual(np.abs(lines).max(axis=0)).min(initial=np.inf))

    @property
    def slope_ratios(self) -> Floats:
        """Of each fit to the curve."""
        return np.asarray(1 + (self.lines[1] - self.lines[0]) / np.ptp(self.ends))

    def detection_limit(self, margin: float) -> DetectionLimit | None:
        """What would put the curve beyond the reach of every estimator."""
        places = np.linspace(0, 1, 9)
        shift = np.abs(_central_range(self._along(np.c_[1 - places, places]))).max(axis=(0, 2)).min() + margin
        slope = np.abs(_central_range(self.slope_ratios - 1)).max() + 2 * margin / np.ptp(self.ends)
        return DetectionLimit(float(shift), float(slope)) if np.isfinite(shift + slope) else None


def _central_range(values: Floats) -> tuple[Floats, Floats]:
    """The least and the most over the draws, outliers aside. They are the last axis, which sorts fastest."""
    ordered = np.sort(values)
    return ordered[..., OUTLYING_DRAWS].astype(float), ordered[..., -1 - OUTLYING_DRAWS].astype(float)


def _normalised(weights: Floats) -> Floats:
    return np.asarray(weights / weights.sum(axis=-1, keepdims=True))
