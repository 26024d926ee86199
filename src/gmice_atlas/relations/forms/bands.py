"""A table that gives a band of motion for each degree."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.relations.arrays import Floats, Mask, Numeric
from gmice_atlas.relations.scales import NUMERALS, Range
from gmice_atlas.relations.schema.relation_keys import Band
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.relations.validity import Validity


class Bands:
    """Band i covers the degrees lows[i] to highs[i], from the log motion edges[i] up to edges[i + 1]."""

    def __init__(self, bands: Sequence[Band], shift: float) -> None:
        self.bands = bands
        faults = Faults()
        for index, band in enumerate(bands):
            with faults.under(index):
                _check_band(band, bands[index - 1] if index else None, is_last=index == len(bands) - 1)
        faults.raise_any()
        # The last band is printed like X+, and holds for all higher degrees.
        self.has_open_top = bands[-1].degree.high is None
        self.validity = Validity(Range(bands[0].degrees[0], bands[-1].degrees[1]))
        # A band runs up to the start of the next: printed gaps such as 25 to 26 are only rounding.
        with np.errstate(divide="ignore"):
            self.edges = np.log10([*(band.start or 0.0 for band in bands), bands[-1].to or np.inf]) + shift
        self.lows, self.highs = np.array([band.degrees for band in bands]).T
        self.top = len(NUMERALS) if self.has_open_top else self.highs[-1]
        # Where each band ends just as the next begins, the last edge too belongs to the degree above.
        self.holds_last_edge = any(band.to and band.to < above.start for band, above in pairwise(bands) if above.start)
        self.splits = np.log10([band.upper_half_from or math.nan for band in bands]) + shift

    @property
    def breaks(self) -> Sequence[Numeric]:
        """The log10 motions at which one band gives way to the next."""
        return list(self.edges[1:-1])

    def intensity(self, x: Numeric) -> Numeric:
        """The middle degree of the band that holds each log10 motion; NaN outside the table."""
        band = np.searchsorted(self.edges[1:-1], x + SLACK, side="right")
        last = self.edges[-1] + (SLACK if self.holds_last_edge else -SLACK)
        inside = np.isfinite(x) & (x >= self.edges[0] - SLACK) & (x <= last)
        return np.where(inside, (self.lows + self.highs)[band] / 2, np.nan)

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The geometric centre of the degree's band; an open-ended band has none."""
        centre = np.add(*self.edges_at(intensity)) / 2
        return np.where(np.isfinite(centre), centre, np.nan)

    def edges_at(self, intensity: Numeric) -> tuple[Floats, Floats]:
        """The log motions between which each degree's band lies: infinite at an open end, NaN if it has no band."""
        band = np.searchsorted(self.lows[1:] - 0.5, intensity, side="right")
        inside = (intensity >= self.lows[0] - 0.5) & (intensity < self.top + 0.5)
        # Beside its whole degree, a band that is split stands for one of its halves.
        low = np.fmax(self.edges[band], np.where(intensity > self.highs[band], self.splits[band], np.nan))
        high = np.fmin(self.edges[band + 1], np.where(intensity < self.lows[band], self.splits[band], np.nan))
        return np.where(inside, low, np.nan), np.where(inside, high, np.nan)

    def unsplit(self, intensity: Numeric) -> Floats:
        """The band's own degree for either half of a split band; any other intensity stays."""
        band = np.searchsorted(self.lows[1:] - 0.5, intensity, side="right")
        is_half = np.isfinite(self.splits[band] + self.edges_at(intensity)[0])
        return np.where(is_half, self.lows[band], intensity)

    def is_open_at(self, intensity: Numeric) -> Mask:
        """Whether the degree is in the table, though its band has only one edge."""
        low, high = self.edges_at(intensity)
        return np.asarray(np.isinf(low) | np.isinf(high))

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The log10 motions that the closed bands of these degrees cover; NaN if there are none."""
        closed = np.isfinite(self.edges[:-1] + self.edges[1:])
        bands = np.flatnonzero(closed & (self.highs >= low) & (self.lows <= high))
        if not len(bands):
            return math.nan, math.nan
        return float(self.edges[bands[0]]), float(self.edges[bands[-1] + 1])


def _check_band(band: Band, previous: Band | None, is_last: bool) -> None:
    if band.degree.low is None:
        raise AtlasError("a band needs its degree", "Write it like V, II-III or X+.")
    if band.degree.high is None and not is_last:
        raise AtlasError(f"only the last band can be {band.name}", "List the bands from low to high.")
    if band.start and band.to and band.start >= band.to:
        raise AtlasError(f"the band from {band.start} to {band.to} is reversed", "Write the lower motion first.")
    if band.upper_half_from and not (band.start or 0) < band.upper_half_from < (band.to or math.inf):
        raise AtlasError(f"the band's upper half cannot start at {band.upper_half_from}", "Give a motion inside it.")
    if previous is None:
        return
    if band.start is None:
        raise AtlasError("only the first band may lack 'from'", "Add it.")
    if band.degrees[0] != previous.degrees[1] + 1 or band.start <= (previous.upper_half_from or previous.start or 0):
        raise AtlasError("the band does not follow the one before", "List every degree, from low to high.")
    if previous.to and not 0 <= band.start - previous.to <= max(2.001 * previous.to.rounding, 0.05 * previous.to):
        cause = f"the band starts at {band.start}, but the one before ends at {previous.to}"
        raise AtlasError(cause, "Bands must meet, apart from rounding.")
