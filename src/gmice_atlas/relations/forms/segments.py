"""One equation, or several segments with the breakpoints between them."""

import math
import re
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from gmice_atlas.errors import AtlasError, Faults, quoted, under
from gmice_atlas.files.math_text import LINE_BREAK
from gmice_atlas.files.numbers import Printed, typed_number
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.conditions import Condition, Limit, Of, parse_condition, split_condition
from gmice_atlas.relations.equations.equation import Equation, Piece
from gmice_atlas.relations.equations.expression import NAME, Changes, Constant, Node, Values
from gmice_atlas.relations.equations.parser import prepared
from gmice_atlas.relations.equations.printed import parse_equation
from gmice_atlas.relations.equations.vocabulary import Vocabulary
from gmice_atlas.relations.scales import DEFAULT_WINDOW, NUMERALS, Range, parse_intensity
from gmice_atlas.relations.schema.relation_keys import RelationEntry, SegmentEntry
from gmice_atlas.relations.shapes import Segmented
from gmice_atlas.relations.validity import Validity

_BREAK_KEYS: dict[str, Of] = {
    "up_to_log_motion": "log motion",
    "up_to_motion": "motion",
    "up_to_intensity": "intensity",
}
# In log10 motion: enough to put a motion that equals a breakpoint on the upper segment.
_JUST_BELOW = 1e-12


@dataclass(frozen=True)
class Segment:
    """`ends` is its breakpoint, where the file gives one. Otherwise it ends at the top of its `valid` degrees."""

    equation: Equation
    entry: SegmentEntry
    validity: Validity
    condition: Condition
    ends: Limit | None

    @property
    def valid(self) -> Range:
        """The degrees for which it is stated."""
        return self.validity.degrees


class Equations:
    def __init__(self, entry: RelationEntry, vocabulary: Vocabulary, shift: float) -> None:
        self.shift, self.exact = shift, entry.exact
        segments = _in_rising_order(_read_segments(entry, vocabulary))
        with under("segments" if entry.segments else "equation"):
            self.segments = [
                _ended(segment, following, index) for index, (segment, following) in enumerate(pairwise(segments))
            ] + segments[-1:]
            self.breakpoints = _breakpoints(self.segments)
            self.validity = _outer_ends(segments, vocabulary)
        self.equations = [segment.equation for segment in self.segments]

    @property
    def gives_intensity(self) -> bool:
        """Whether intensity stands on the left side, as against motion."""
        return self.equations[0].gives_intensity

    @cached_property
    def constants(self) -> list[Constant]:
        """The printed numbers of the equations and breakpoints, each once."""
        nodes = [*(equation.right for equation in self.equations), *(point.at for point in self.breakpoints)]
        return distinct(constant for node in nodes for constant in node.constants)

    @property
    def variables(self) -> set[str]:
        """The names on the right sides, but for those of coefficients."""
        return {name for equation in self.equations for name in equation.right.variables}

    @property
    def names(self) -> set[str]:
        """Of the coefficients that the equations, conditions and breakpoints use."""
        limits = [end for segment in self.segments for end in (segment.condition.low, segment.condition.high) if end]
        return {constant.name for constant in [*self.constants, *(c for limit in limits for c in limit.at.constants)]}

    @cached_property
    def rounded(self) -> dict[Constant, Printed]:
        """Whole numbers in an equation, such as an exponent, are exact. So is a degree."""
        if self.exact:
            return {}
        in_equations = (c for equation in self.equations for c in equation.right.constants if c.printed.rounding < 0.5)
        in_breakpoints = (c for point in self.breakpoints if point.of != "intensity" for c in point.at.constants)
        return {constant: constant.printed for constant in (*in_equations, *in_breakpoints)}

    def changed(self, changes: Changes) -> "Equations":
        """The same equations with other values for some of their printed numbers."""
        other = copy(self)
        other.equations = [equation.changed(changes) for equation in self.equations]
        other.breakpoints = [replace(point, at=point.at.changed(changes)) for point in self.breakpoints]
        return other

    def bind(self, values: Values) -> Segmented:
        """The curve for these values of the parameters."""
        degrees = self.validity.degrees.ends(*DEFAULT_WINDOW.ends(0, 0))
        pieces = [
            equation.bind(values, self.shift, segment.valid.ends(*degrees))
            for equation, segment in zip(self.equations, self.segments, strict=True)
        ]
        return Segmented(
            pieces,
            [_log_motion(point, following) for point, following in zip(self.breakpoints, pieces[1:], strict=True)],
        )


def _log_motion(point: Limit, following: Piece) -> Numeric:
    if point.of == "intensity":
        return following.log_motion(point.value)
    x = point.value if point.of == "log motion" else np.log10(point.value)
    return x + following.shift - (0 if point.inclusive else _JUST_BELOW)


def split_cases(text: str) -> list[str]:
    """Each line of a LaTeX `cases` or `align` as an equation of its own. `text` is as `prepared` gives it."""
    first, *rest = [line.strip() for line in text.split(LINE_BREAK) if line.strip()] or [""]
    left = first.partition("=")[0]
    lines = [first]
    for line in rest:
        if lines[-1].endswith(("+", "-", "*")):
            # Some languages repeat the sign on the next line.
            lines[-1] += f" {line.removeprefix(lines[-1][-1])}"
        elif line.startswith(("+", "-")) and not re.search("[<>≤≥]|otherwise", lines[-1]):
            lines[-1] += f" {line}"
        else:
            lines.append(line if "=" in line.lstrip("=") else f"{left}= {line.lstrip('= ')}")
    return lines


def _read_segments(entry: RelationEntry, vocabulary: Vocabulary) -> list[Segment]:
    faults, segments = Faults(), []
    if entry.segments:
        for index, each in enumerate(entry.segments):
            with faults.under("segments", index):
                segments.append(_read_segment(each, None, vocabulary))
    else:
        only = SegmentEntry.model_construct(equation=entry.equation or "", where=entry.where, valid=[])
        with under("equation"):
            lines = split_cases(prepared(only.equation))
        for line in lines:
            with faults.under():
                segments.append(_read_segment(only, line, vocabulary))
    faults.raise_any()
    return segments


def _read_segment(entry: SegmentEntry, line: str | None, vocabulary: Vocabulary) -> Segment:
    """`line` stands for the entry's equation, if that has several."""
    faults, condition, ends = Faults(), Condition(), []
    with faults.under("equation"):
        text, condition_text = split_condition(line or prepared(entry.equation or ""), vocabulary)
        with faults.under("equation"):
            equation = parse_equation(text, vocabulary)
        if condition_text:
            condition = parse_condition(condition_text, vocabulary)
    with faults.under("valid"):
        validity = Validity.parse(entry.valid, vocabulary)
    for key, of in _BREAK_KEYS.items():
        if (written := getattr(entry, key)) is not None:
            with faults.under(key):
                ends.append(_up_to(of, written, vocabulary))
                if len(ends) > 1:
                    raise AtlasError("the segment has two breakpoints", "Keep one.")
    faults.raise_any()
    if condition == Condition() and (validity.least or validity.most):
        # A range of motion under `valid` bounds the segment as a condition would.
        condition = Condition(
            *(
                Limit("motion", Node.exact(end / vocabulary.unit_size)) if end else None
                for end in (validity.least, validity.most)
            )
        )
    return Segment(equation, entry, validity, condition, ends[0] if ends else None)


def _up_to(of: Of, text: str, vocabulary: Vocabulary) -> Limit:
    node = vocabulary.declared(text)
    if node is None or node.constant is None:
        if re.fullmatch(NAME, text) and not (of == "intensity" and text.upper() in NUMERALS):
            raise AtlasError(f"unknown name {quoted(text)}", "Declare it under `coefficients`, or give the number.")
        node = Node.exact(parse_intensity(text)) if of == "intensity" else Node.of(Constant(typed_number(text)))
    if of == "motion" and node.value <= 0:
        raise AtlasError(f"{text} must be above zero", "Check it against the source.")
    return Limit(of, node)


def _in_rising_order(segments: list[Segment]) -> list[Segment]:
    """Papers often print the upper segment first, and its condition shows that."""
    first, last = segments[0].condition, segments[-1].condition
    if first.low and last.high and first.low.of == last.high.of and first.low.value >= last.high.value:
        return segments[::-1]
    return segments[::-1] if first.low and not first.high and last == Condition() else segments


def _ended(segment: Segment, following: Segment, index: int) -> Segment:
    """The segment with its breakpoint, from whichever of the two says where that is."""
    start = following.condition.low
    stated = [segment.ends, segment.condition.high, start and replace(start, inclusive=not start.inclusive)]
    limits = [limit for limit in stated if limit]
    for limit in limits[1:]:
        on_degrees = [each.of == "intensity" for each in (limit, limits[0])]
        if on_degrees[0] != on_degrees[1] or not math.isclose(limit.motion, limits[0].motion):
            cause = f"this segment ends at {limits[0].of} {limits[0].value:g}, but also at {limit.of} {limit.value:g}"
            raise AtlasError(cause, "Segments must meet: give their breakpoint as one value.", keys=(index,))
    if not limits and (segment.valid.high is None or segment.valid.high != following.valid.low):
        mend = "Add the paper's condition after `for`, or list segments from low to high with ranges that meet."
        raise AtlasError("it is not clear where this segment ends", mend, keys=(index,))
    return replace(segment, ends=limits[0] if limits else None)


def _breakpoints(segments: Sequence[Segment]) -> list[Limit]:
    if segments[-1].ends:
        raise AtlasError("the last segment has no breakpoint", "Remove it.", keys=(len(segments) - 1,))
    points = [segment.ends or Limit("intensity", Node.exact(segment.valid.high or 0)) for segment in segments[:-1]]
    for index, (point, following) in enumerate(pairwise(points)):
        if (
            segments[index].ends
            and segments[index + 1].ends
            and point.of == following.of
            and point.value >= following.value
        ):
            raise AtlasError("the breakpoints do not rise", "List segments from low to high.", keys=(index,))
    return points


def _outer_ends(segments: Sequence[Segment], vocabulary: Vocabulary) -> Validity:
    first, last = segments[0], segments[-1]
    by_key = Validity(Range(first.valid.low, last.valid.high), first.validity.least, last.validity.most)
    return by_key.joined(Validity.of(Condition(first.condition.low, last.condition.high), vocabulary))
