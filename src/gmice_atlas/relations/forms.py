"""The two printed forms of a relation, equations and bands: checked once, then bound to parameters."""

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.document import under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.equations.equation import Equation, Piece
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.scales import DEFAULT_WINDOW, Range
from gmice_atlas.relations.schema.relation_keys import Band, RelationEntry, Segment
from gmice_atlas.relations.shapes import Banded, Segmented

_BREAK_KEYS = ("up_to_log_motion", "up_to_motion", "up_to_intensity")


class Equations:
    def __init__(self, entry: RelationEntry, parameters: Collection[str], shift: float) -> None:
        self.shift = shift
        self.segments = entry.segments or [
            Segment.model_construct(equation=entry.equation or "", valid=entry.valid, where=entry.where)
        ]
        constants = {name: coefficient.value for name, coefficient in entry.coefficients.items()}
        self.equations: list[Equation] = []
        for index, segment in enumerate(self.segments):
            with under(*(("segments", index) if entry.segments else ()), "equation"):
                parsed = Equation.parse(segment.equation, entry.measure.symbol, parameters, constants, f"{index}.")
            self.equations.append(parsed)
        with under("segments"):
            _check_segments(self.segments)
        hull = Range(self.segments[0].valid.low, self.segments[-1].valid.high)
        if Range() not in (hull, entry.valid) and hull != entry.valid:
            cause = f"valid is {entry.valid}, but the segments cover {hull}"
            raise AtlasError(cause, "Give the range in one place.", keys=("valid",))
        self.valid = entry.valid if hull == Range() else hull
        if self.valid.stated and self.valid.low == self.valid.high:
            raise AtlasError(f"the range {self.valid} has only one end", "Write it like IV-VIII.", keys=("valid",))
        leaves = [leaf for equation in self.equations for leaf in equation.right.leaves()]
        self.names = {leaf.name for leaf in leaves}
        # Whole numbers, such as an exponent, are exact.
        self.rounded: dict[str, Printed] = {
            leaf.name: leaf.number for leaf in leaves if leaf.number is not None and leaf.number.rounding < 0.5
        } | {
            f"#break{index}": number
            for index, segment in enumerate(self.segments)
            for number in (segment.up_to_log_motion, segment.up_to_motion)
            if number is not None
        }

    def bind(self, values: Values) -> Segmented:
        degrees = self.valid.ends(*DEFAULT_WINDOW.ends(0, 0))
        pieces = [
            equation.bind(values, self.shift, segment.valid.ends(*degrees))
            for equation, segment in zip(self.equations, self.segments, strict=True)
        ]
        return Segmented(pieces, [self._break(i, piece, values) for i, piece in enumerate(pieces[1:])])

    def _break(self, index: int, following: Piece, values: Values) -> Any:
        segment, name = self.segments[index], f"#break{index}"
        if segment.up_to_log_motion is not None:
            return values.get(name, segment.up_to_log_motion) + self.shift
        if segment.up_to_motion is not None:
            return math.log10(values.get(name, segment.up_to_motion)) + self.shift
        degree = segment.valid.high if segment.up_to_intensity is None else segment.up_to_intensity
        return following.log_motion(degree)


def _check_segments(segments: Sequence[Segment]) -> None:
    given = [[key for key in _BREAK_KEYS if getattr(segment, key) is not None] for segment in segments]
    if given[-1]:
        raise AtlasError("the last segment has no breakpoint", "Remove it.", keys=(len(given) - 1, given[-1][0]))
    for index, (segment, following) in enumerate(pairwise(segments)):
        if len(given[index]) > 1:
            raise AtlasError("the segment has two breakpoints", "Keep one.", keys=(index, given[index][1]))
        if not given[index] and (segment.valid.high is None or segment.valid.high != following.valid.low):
            mend = f"List segments from low to high with ranges that meet (I-V, V-VIII), or give {_BREAK_KEYS[0]}."
            raise AtlasError("it is not clear where this segment ends", mend, keys=(index,))
        for key in set(given[index]) & set(given[index + 1]):
            if getattr(segment, key) >= getattr(following, key):
                raise AtlasError("the breakpoints do not rise", "List segments from low to high.", keys=(index, key))


class Bands:
    def __init__(self, bands: Sequence[Band], shift: float) -> None:
        self.bands, self.shift = bands, shift
        self.rounded: Mapping[str, Printed] = {}
        self.names: set[str] = set()
        for index, band in enumerate(bands):
            with under("bands", index):
                _check_band(band, bands[index - 1] if index else None)
        self.valid = Range(bands[0].degree.low, bands[-1].degree.high)

    def bind(self, values: Values) -> Banded:
        # A band runs up to the start of the next: printed gaps such as 25 to 26 are only rounding.
        edges = [band.start or 0.0 for band in self.bands] + [self.bands[-1].to or np.inf]
        lows, highs = np.array([band.degree.ends(0, 0) for band in self.bands]).T
        return Banded(np.log10(edges) + self.shift, lows, highs)


def _check_band(band: Band, previous: Band | None) -> None:
    if not band.degree.stated:
        raise AtlasError("a band needs its degree", "Write it like V or II-III.")
    if band.start and band.to and band.start >= band.to:
        raise AtlasError(f"the band from {band.start} to {band.to} is reversed", "Write the lower motion first.")
    if previous is None:
        return
    if band.start is None:
        raise AtlasError("only the first band may lack 'from'", "Add it.")
    if band.degree.ends(0, 0)[0] != previous.degree.ends(0, 0)[1] + 1 or band.start <= (previous.start or 0):
        raise AtlasError("the band does not follow the one before", "List every degree, from low to high.")
    if previous.to and not 0 <= band.start - previous.to <= max(2.001 * previous.to.rounding, 0.05 * previous.to):
        cause = f"the band starts at {band.start}, but the one before ends at {previous.to}"
        raise AtlasError(cause, "Bands must meet, apart from rounding.")
