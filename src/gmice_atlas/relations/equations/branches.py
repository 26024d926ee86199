"""The rising branch of a function, with its inverse. Both are NaN off that branch."""

from collections.abc import Callable
from typing import Protocol

import numpy as np

from gmice_atlas.relations.arrays import Floats, Mask, Numeric


class Branch(Protocol):
    """The function rises while its argument goes from `start` to `end`."""

    @property
    def start(self) -> Numeric:
        """Where it begins to rise."""

    @property
    def end(self) -> Numeric:
        """Where it ceases to rise."""

    def forward(self, t: Numeric) -> Numeric:
        """Its value at `t`; NaN off the rising branch."""

    def inverse(self, value: Numeric) -> Numeric:
        """The `t` on the rising branch that gives this value; NaN if none does."""


class Line:
    def __init__(self, intercept: Numeric, slope: Numeric) -> None:
        self.intercept, self.slope = intercept, np.where(slope > 0, slope, np.nan)
        self.start, self.end = -np.inf, np.inf

    def forward(self, t: Numeric) -> Numeric:
        return self.slope * t + self.intercept

    def inverse(self, value: Numeric) -> Numeric:
        return (value - self.intercept) / self.slope


class Parabola:
    def __init__(self, c0: Numeric, c1: Numeric, c2: Numeric) -> None:
        self.c0, self.c1, self.c2 = c0, c1, c2
        vertex = np.divide(np.negative(c1), 2 * c2)
        self.start, self.end = np.where(c2 > 0, vertex, -np.inf), np.where(c2 < 0, vertex, np.inf)

    def forward(self, t: Numeric) -> Numeric:
        rising = self.c1 + 2 * self.c2 * t >= -1e-12
        return np.where(rising, self.c0 + t * (self.c1 + t * self.c2), np.nan)

    def inverse(self, value: Numeric) -> Numeric:
        """The root on the rising side, in the form that loses no digits."""
        discriminant = self.c1**2 + 4 * self.c2 * (value - self.c0)
        # Rounding must not lose the vertex itself.
        root = np.sqrt(np.where(np.abs(discriminant) < 1e-13, 0.0, discriminant))
        # Each form avoids the cancellation that the other suffers.
        t = np.where(self.c1 > 0, 2 * (value - self.c0) / (self.c1 + root), (root - self.c1) / (2 * self.c2))
        return np.where(np.isfinite(t), t, np.nan)


class Searched:
    """Any other function: its branch is found on a grid and inverted by bisection.

    Of several rising stretches, the one where `wanted(t, value)` holds most often is taken.
    """

    def __init__(
        self,
        function: Callable[[Numeric], Numeric],
        span: tuple[float, float],
        wanted: Callable[[Floats, Floats], Mask],
    ) -> None:
        self.function = function
        grid = np.linspace(*span, 361)
        column = grid.reshape(-1, *[1] * np.ndim(function(grid[0])))
        values = np.asarray(function(column))
        rising = np.diff(values, axis=0) > 0
        # A running score that starts again wherever the function does not rise.
        total = np.cumsum(rising * np.where(wanted(column, values)[1:], 1000, 1), axis=0)
        run: Floats = total - np.maximum.accumulate(np.where(rising, 0, total), axis=0)
        end = np.argmax(run, axis=0)
        start = np.where(rising | (column[:-1] > grid[end]), grid[0], column[1:]).max(axis=0)
        first, last = (np.where(rising.any(axis=0), t, np.nan) for t in (start, grid[end + 1]))
        self.lowest, self.highest = first, last
        self.start, self.end = (
            np.where(first == span[0], -np.inf, first),
            np.where(last == span[1], np.inf, last),
        )

    def forward(self, t: Numeric) -> Numeric:
        return np.where((t >= self.lowest) & (t <= self.highest), self.function(t), np.nan)

    def inverse(self, value: Numeric) -> Numeric:
        """By bisection, to the last bit."""
        low, high = self.lowest, self.highest
        reached = (self.function(low) <= value) & (value <= self.function(high))
        for _ in range(52):
            middle = (low + high) / 2
            below = self.function(middle) < value
            low, high = np.where(below, middle, low), np.where(below, high, middle)
        return np.where(reached, (low + high) / 2, np.nan)
