"""Where a relation holds: a range of intensity, of motion, or both."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.relations.equations.conditions import Condition, parse_condition
from gmice_atlas.relations.equations.parser import prepared
from gmice_atlas.relations.equations.vocabulary import Vocabulary
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range


@dataclass(frozen=True)
class Validity:
    """Motions are in the standard unit. An end that the source does not state is None."""

    degrees: Range = field(default_factory=Range)
    least: float | None = None
    most: float | None = None

    @classmethod
    def parse(cls, texts: Sequence[str], vocabulary: Vocabulary) -> "Validity":
        """From the ranges of degrees and of motion that `valid` lists."""
        validity = cls()
        for text in texts:
            for part in re.split(r"[,;] | and (?=.*[-<>≤≥÷])|;", prepared(text)):
                validity = validity.joined(cls._of_text(part.strip(), vocabulary))
        return validity

    @classmethod
    def _of_text(cls, text: str, vocabulary: Vocabulary) -> "Validity":
        if open_ended := re.fullmatch(r"([IVX]+)(?: ?- ?[IVX]+)? ?\+", text):
            return cls(Range.parse(f"from {open_ended[1]}"))
        try:
            return cls(Range.parse(text))
        except AtlasError as error:
            if "reversed" in error.cause:
                raise
        if re.fullmatch(rf"{UNSIGNED} ?- ?{UNSIGNED}", text):
            raise AtlasError(f"{quoted(text)} is not a range of degrees", "If it is one of motion, add the unit.")
        text = re.sub(r"^up to ", "≤ ", re.sub(r"^from (?!.* to )", "≥ ", text)).removeprefix("from ")
        return cls.of(parse_condition(text, vocabulary), vocabulary)

    @classmethod
    def of(cls, condition: Condition, vocabulary: Vocabulary) -> "Validity":
        """From an equation's condition, whose motions are in the printed unit."""
        size = vocabulary.unit_size
        ends = (condition.low, condition.high)
        low, high = (end.value if end and end.of == "intensity" else None for end in ends)
        # A motion of zero is no limit.
        least, most = (end.motion * size if end and end.of != "intensity" and end.motion else None for end in ends)
        return cls(Range(low, high), least, most)

    def joined(self, other: "Validity") -> "Validity":
        """Each end from whichever states it."""

        def one(ours: float | None, others: float | None) -> float | None:
            if ours is not None and others is not None and not math.isclose(ours, others):
                raise AtlasError(
                    f"one end of the range is given as {ours:g} and as {others:g}", "Give the range in one place."
                )
            return others if ours is None else ours

        degrees = Range(one(self.degrees.low, other.degrees.low), one(self.degrees.high, other.degrees.high))
        joined = Validity(degrees, one(self.least, other.least), one(self.most, other.most))
        if joined.motions[0] >= joined.motions[1] or (degrees.stated and degrees.ends(0, 0)[0] > degrees.ends(0, 0)[1]):
            raise AtlasError("the range is reversed", "Write the lower end first.")
        return joined

    @property
    def motions(self) -> tuple[float, float]:
        """The least and the most, with 0 and infinity for ends that are not stated."""
        return self.least or 0.0, self.most or math.inf

    @property
    def has_low_end(self) -> bool:
        """In degrees or in motion."""
        return self.degrees.low is not None or self.least is not None

    @property
    def has_high_end(self) -> bool:
        """In degrees or in motion."""
        return self.degrees.high is not None or self.most is not None

    @property
    def stated(self) -> bool:
        """Whether both ends are known."""
        return self.has_low_end and self.has_high_end

    def motion_text(self, measure: Measure) -> str:
        """The limits of motion with their unit; empty if there are none."""
        if self.least and self.most:
            return f"{self.least:g}–{self.most:g} {measure.unit_label()}"
        if self.least or self.most:
            return f"{'from' if self.least else 'up to'} {self.least or self.most:g} {measure.unit_label()}"
        return ""
