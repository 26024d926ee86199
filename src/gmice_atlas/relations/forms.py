"""The two printed forms of a relation, equations and bands: checked once, then bound to parameters."""

from collections.abc import Collection, Sequence
from copy import copy
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.document import under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.equation import Equation, Piece
from gmice_atlas.relations.equations.expression import Changes, Constant, Node, Values
from gmice_atlas.relations.scales import DEFAULT_WINDOW, Range
from gmice_atlas.relations.schema.relation_keys import Band, RelationEntry, Segment
from gmice_atlas.relations.shapes import Banded, Segmented

_BREAK_KEYS = ("up_to_log_motion", "up_to_motion", "up_to_intensity")


@dataclass(frozen=True)
class Breakpoint:
    """Where a segment ends: at a printed motion, at a printed log10 motion, or where the next reaches a degree."""

    of: Literal["motion", "log motion", "intensity"]
    at: Node

    def log_motion(self, following: Piece) -> Numeric:
        value = self.at.evaluate({})
        if self.of == "intensity":
            return following.log_motion(value)
        return (np.log10(value) if self.of == "motion" else value) + following.shift


def _breakpoint(segment: Segment) -> Breakpoint:
    if segment.up_to_log_motion is not None:
        return Breakpoint("log motion", Node.of(Constant(segment.up_to_log_motion)))
    if segment.up_to_motion is not None:
        return Breakpoint("motion", Node.of(Constant(segment.up_to_motion)))
    degree = segment.valid.high if segment.up_to_intensity is None else segment.up_to_intensity
    return Breakpoint("intensity", Node.of(Constant(Printed(degree))))


class Equations:
    def __init__(self, entry: RelationEntry, parameters: Collection[str], shift: float) -> None:
        self.shift = shift
        self.segments = entry.segments or [
            Segment.model_construct(equation=entry.equation or "", valid=entry.valid, where=entry.where)
        ]
        named = {name: Constant(coefficient.value, name) for name, coefficient in entry.coefficients.items()}
        self.equations: list[Equation] = []
        for index, segment in enumerate(self.segments):
            with under(*(("segments", index) if entry.segments else ()), "equation"):
                self.equations.append(Equation.parse(segment.equation, entry.measure.symbol, parameters, named))
        with under("segments"):
            _check_segments(self.segments)
        self.breakpoints = [_breakpoint(segment) for segment in self.segments[:-1]]
        self.valid = _valid_range(entry.valid, self.segments)
        constants = [constant for equation in self.equations for constant in equation.right.constants]
        self.names = {constant.name for constant in constants}.union(*(e.right.variables for e in self.equations))
        # Whole numbers in an equation, such as an exponent, are exact. So is a degree.
        rounded = [constant for constant in constants if constant.printed.rounding < 0.5]
        rounded += [
            constant for point in self.breakpoints if point.of != "intensity" for constant in point.at.constants
        ]
        self.rounded = {constant: constant.printed for constant in rounded}

    def changed(self, changes: Changes) -> "Equations":
        """The same equations with other values for some of their printed numbers."""
        other = copy(self)
        other.equations = [equation.changed(changes) for equation in self.equations]
        other.breakpoints = [replace(point, at=point.at.changed(changes)) for point in self.breakpoints]
        return other

    def bind(self, values: Values) -> Segmented:
        degrees = self.valid.ends(*DEFAULT_WINDOW.ends(0, 0))
        pieces = [
            equation.bind(values, self.shift, segment.valid.ends(*degrees))
            for equation, segment in zip(self.equations, self.segments, strict=True)
        ]
        breaks = [point.log_motion(following) for point, following in zip(self.breakpoints, pieces[1:], strict=True)]
        return Segmented(pieces, breaks)


def _valid_range(stated: Range, segments: Sequence[Segment]) -> Range:
    hull = Range(segments[0].valid.low, segments[-1].valid.high)
    if Range() not in (hull, stated) and hull != stated:
        cause = f"valid is {stated}, but the segments cover {hull}"
        raise AtlasError(cause, "Give the range in one place.", keys=("valid",))
    valid = stated if hull == Range() else hull
    if valid.stated and valid.low == valid.high:
        raise AtlasError(f"the range {valid} has only one end", "Write it like IV-VIII.", keys=("valid",))
    return valid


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
