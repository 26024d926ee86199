"""A line or two segments, fitted to the means of classes or to all pairs, and again to each resample of them."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd

from gmice_atlas.analysis.observed import two_segments
from gmice_atlas.analysis.observed.residuals import Bootstrap
from gmice_atlas.analysis.observed.two_segments import BREAKPOINT
from gmice_atlas.analysis.regression import Regression, fit_means, least_squares
from gmice_atlas.errors import AtlasError
from gmice_atlas.relations.arrays import Floats

# Each method's name, and the regression that it makes on the means of the classes.
METHODS = {"means": "ordinary", "weighted": "weighted", "orthogonal": "orthogonal", "multiple": ""}
FEWEST_CLASSES = 3


@dataclass(frozen=True)
class Model:
    """Its frames have the columns x (log10 motion), intensity, class, and one for each of `others`."""

    method: str
    variance_ratio: float
    others: list[str]
    has_two_segments: bool
    # None if it is to be found.
    breakpoint: float | None

    @property
    def names(self) -> list[str]:
        """Of the coefficients, in their order."""
        return ["intercept", "slope", *["upper slope", "breakpoint"] * self.has_two_segments, *self.others]

    def intensity(self, coefficients: Floats, x: Floats, others: Floats) -> Floats:
        """In degrees, at log10 motions `x`. `others` has a column for each further predictor."""
        if self.has_two_segments:
            return two_segments.intensity(coefficients, x, others)
        return np.asarray(np.c_[np.ones(len(x)), x, others] @ coefficients)

    def residuals(self, coefficients: Floats, frame: pd.DataFrame) -> Floats:
        """Observed minus predicted for each pair, in degrees."""
        return np.asarray(frame["intensity"] - self.intensity(coefficients, frame["x"].to_numpy(), self._others(frame)))

    def fitted(self, frame: pd.DataFrame) -> Regression:
        """The regression on the means of the classes or, for "multiple", on all the pairs."""
        points = frame.assign(count=1.0)
        if self.method != "multiple":
            points = points.groupby("class").agg({"x": "mean", "intensity": "mean", "count": "sum"})
        x, y, counts = (points[name].to_numpy() for name in ("x", "intensity", "count"))
        others = self._others(points)
        if self.method != "multiple" and len(x) < FEWEST_CLASSES:
            raise AtlasError(f"the pairs cover {len(x)} degrees", "A fit to means needs three or more.")
        # Data that cannot give a line cannot give two.
        line = self._line(x, y, counts, others)
        if not self.has_two_segments:
            return line
        values = self._two_segments(x, y, counts, others)
        return two_segments.regression_of(values, x, y, self._weights(counts), others, self.breakpoint is not None)

    def resampled(self, frame: pd.DataFrame, coefficients: Floats, bootstrap: Bootstrap) -> Floats:
        """A row of coefficients for each resample that determines them."""
        if self.method == "multiple":
            return self._resampled_pairs(frame, coefficients, bootstrap)
        classes, rows = pd.factorize(frame["class"], sort=True)[0], []
        sums = (bootstrap.sums(values, classes) for values in (np.ones(len(frame)), frame["x"], frame["intensity"]))
        for counts, *totals in zip(*sums, strict=True):
            drawn = counts > 0
            x, y = (total[drawn] / counts[drawn] for total in totals)
            points = (x, y, counts[drawn], np.empty((len(x), 0)))
            with suppress(AtlasError):
                rows.append(self._two_segments(*points) if self.has_two_segments else self._line(*points).coefficients)
        return np.array(rows).reshape(-1, len(coefficients))

    def _others(self, frame: pd.DataFrame) -> Floats:
        return np.asarray(frame[self.others], dtype=float)

    def _weights(self, counts: Floats) -> Floats:
        return counts if self.method == "weighted" else np.ones(len(counts))

    def _line(self, x: Floats, y: Floats, counts: Floats, others: Floats) -> Regression:
        if self.method == "multiple":
            return least_squares(np.c_[x, others], y)
        return fit_means(METHODS[self.method], x, y, counts, self.variance_ratio)

    def _two_segments(self, x: Floats, y: Floats, counts: Floats, others: Floats) -> Floats:
        ratio = self.variance_ratio if self.method == "orthogonal" else None
        return two_segments.coefficients_of(x, y, self._weights(counts), others, self.breakpoint, ratio)

    def _resampled_pairs(self, frame: pd.DataFrame, coefficients: Floats, bootstrap: Bootstrap) -> Floats:
        """From sums of products, so that a million pairs are gone through once and not for each resample.

        A breakpoint is not searched for again: it moves to where the resample's two lines cross.
        """
        x, others = frame["x"].to_numpy(), self._others(frame)
        columns = np.c_[np.ones(len(x)), x, others]
        if self.has_two_segments:
            columns = two_segments.design(x, at := coefficients[BREAKPOINT], others, has_step=self.breakpoint is None)
        products = np.array([[bootstrap.sums(one * other)[:, 0] for other in columns.T] for one in columns.T]).T
        targets = np.array([bootstrap.sums(one * frame["intensity"])[:, 0] for one in columns.T]).T
        is_determined = np.linalg.matrix_rank(products, rtol=1e-12) == columns.shape[1]
        rows = np.linalg.solve(products[is_determined], targets[is_determined, :, None])[..., 0]
        if not self.has_two_segments:
            return np.asarray(rows)
        if self.breakpoint is not None:
            return np.insert(rows, BREAKPOINT, at, axis=1)
        moved = np.nan_to_num(two_segments.crossings_of(rows, at), nan=at)
        return np.insert(rows[:, :-1], BREAKPOINT, np.clip(moved, x.min(), x.max()), axis=1)
