"""A table that gives a band of motion for each degree."""

from collections.abc import Sequence

import numpy as np

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.schema.relation_keys import Band
from gmice_atlas.relations.shapes import Banded
from gmice_atlas.relations.validity import Validity


class Bands:
    def __init__(self, bands: Sequence[Band], shift: float) -> None:
        self.bands, self.shift = bands, shift
        faults = Faults()
        for index, band in enumerate(bands):
            with faults.under(index):
                _check_band(band, bands[index - 1] if index else None, is_last=index == len(bands) - 1)
        faults.raise_any()
        self.validity = Validity(Range(bands[0].degrees[0], bands[-1].degrees[1]))

    def bind(self, values: Values) -> Banded:
        # A band runs up to the start of the next: printed gaps such as 25 to 26 are only rounding.
        edges = [band.start or 0.0 for band in self.bands] + [self.bands[-1].to or np.inf]
        lows, highs = np.array([band.degrees for band in self.bands]).T
        return Banded(np.log10(edges) + self.shift, lows, highs)


def _check_band(band: Band, previous: Band | None, is_last: bool) -> None:
    if band.degree.low is None:
        raise AtlasError("a band needs its degree", "Write it like V, II-III or X+.")
    if band.degree.high is None and not is_last:
        raise AtlasError(f"only the last band can be {band.name}", "List the bands from low to high.")
    if band.start and band.to and band.start >= band.to:
        raise AtlasError(f"the band from {band.start} to {band.to} is reversed", "Write the lower motion first.")
    if previous is None:
        return
    if band.start is None:
        raise AtlasError("only the first band may lack 'from'", "Add it.")
    if band.degrees[0] != previous.degrees[1] + 1 or band.start <= (previous.start or 0):
        raise AtlasError("the band does not follow the one before", "List every degree, from low to high.")
    if previous.to and not 0 <= band.start - previous.to <= max(2.001 * previous.to.rounding, 0.05 * previous.to):
        cause = f"the band starts at {band.start}, but the one before ends at {previous.to}"
        raise AtlasError(cause, "Bands must meet, apart from rounding.")
