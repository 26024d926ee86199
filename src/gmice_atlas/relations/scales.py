"""Intensity scales, degrees and ranges of degrees."""

import math
import re
from dataclasses import dataclass, field

from gmice_atlas import defaults
from gmice_atlas.errors import AtlasError, not_among, quoted
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED, plain

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_UNICODE_NUMERALS = {start + i: name for start in (0x2160, 0x2170) for i, name in enumerate(NUMERALS)}
_BETWEEN = r" ?(?:--?|÷|\.\.|/|\bto\b) ?"
TWELVE_DEGREES = "twelve-degree"
# The seven-degree scales split 5 and 6 at the whole number: 5- covers 4.5 to 5.0, and 5+ covers 5.0 to 5.5.
HALF_CLASS = re.compile(r"([56]) ?(?:(?P<lower>-|l|lower|weak|弱)|\+|u|upper|strong|強)", re.IGNORECASE)


@dataclass(frozen=True)
class Scale:
    name: str
    # Only scales of one family are compared degree for degree.
    family: str = TWELVE_DEGREES
    lowest: float = 1
    highest: float = 12


SCALES = {
    scale.name: scale
    for scale in (
        *map(Scale, ("MMI", "MSK-64", "MCS", "EMS-98", "CSIS", "GOST", NOT_STATED)),
        Scale("JMA", "JMA", 0, 7),
        Scale("Taiwan", "Taiwan", 0, 7),
    )
}
_ALIASES = {"mm": "MMI", "msk": "MSK-64", "ems": "EMS-98", "notseen": NOT_STATED} | {
    re.sub(r"\W", "", name).lower(): name for name in SCALES
}


def parse_scale(text: str) -> Scale:
    """The scale that a name like MSK or EMS-98 stands for, or an error that suggests one."""
    if name := _ALIASES.get(re.sub(r"\W", "", plain(text)).lower()):
        return SCALES[name]
    raise not_among("intensity scale", text, SCALES)


def optional_scale(text: str | None) -> Scale | None:
    """The scale that an option names, if it is given."""
    return parse_scale(text) if text else None


def _degree(text: str, whole: str) -> float:
    if text.upper() in NUMERALS:
        return NUMERALS.index(text.upper()) + 1.0
    if re.fullmatch(r"[0-9]{1,2}([.,][0-9]*)?([eE]\+?0+)?", text) and (
        (degree := float(text.replace(",", "."))) <= len(NUMERALS)
    ):
        return degree
    raise AtlasError(f"{quoted(whole)} is not an intensity", "Write 0 to 12, like 7, 6.5, VII or VI-VII.")


def _ends(text: str) -> list[float]:
    words = " ".join(plain(text).translate(_UNICODE_NUMERALS).split())
    ends = [_degree(part, text) for part in re.split(_BETWEEN, words, maxsplit=1)]
    if ends[0] > ends[-1]:
        mend = f"Write the lower degree first: {numeral(ends[-1])}-{numeral(ends[0])}."
        raise AtlasError(f"the range {quoted(text)} is reversed", mend)
    return ends


def parse_intensity(text: str, family: str = TWELVE_DEGREES) -> float:
    """A degree in Roman or Arabic numerals. A class stands for its middle: `VI-VII` is 6.5, and JMA's `5+` is 5.25."""
    if half := HALF_CLASS.fullmatch(plain(text)):
        if family == TWELVE_DEGREES:
            mend = "Write a degree like 5.5. A class like 5+ is one of JMA's scale, or Taiwan's."
            raise AtlasError(f"{quoted(text)} is not an intensity of a twelve-degree scale", mend)
        return int(half[1]) + (-0.25 if half["lower"] else 0.25)
    ends = _ends(text)
    if ends[-1] - ends[0] > 1:
        raise AtlasError(f"{quoted(text)} spans more than one degree", "Give one degree or two neighbours.")
    return (ends[0] + ends[-1]) / 2


def parse_threshold(text: str, family: str = TWELVE_DEGREES) -> float:
    """The continuous intensity from which a class is reached: `VII` is 6.5, and `5+` is 5. A number is itself."""
    degree = parse_intensity(text, family)
    if HALF_CLASS.fullmatch(plain(text)):
        return degree - 0.25
    return degree - 0.5 if plain(text).translate(_UNICODE_NUMERALS).upper() in NUMERALS else degree


def names_a_class(text: str) -> bool:
    """Whether it can only be an intensity, being Roman numerals or a class like 5+."""
    words = plain(text).translate(_UNICODE_NUMERALS).upper()
    return bool(HALF_CLASS.fullmatch(words) or re.match("[IVX](?!NF)", words))


def numeral(degree: float, family: str = TWELVE_DEGREES) -> str:
    """Roman for a whole degree of a twelve-degree scale, and otherwise Arabic."""
    whole = family == TWELVE_DEGREES and degree in range(1, len(NUMERALS) + 1)
    return NUMERALS[int(degree) - 1] if whole else f"{degree:g}"


def threshold_words(threshold: float, family: str) -> str:
    """Like `I ≥ 6.5 (VII)`, with the class that is reached there."""
    reached = numeral(threshold + 0.5, family)
    return f"I ≥ {threshold:g}" + (f" ({reached})" if reached in NUMERALS else "")


@dataclass(frozen=True)
class Range:
    """A range of intensity; an end that the source does not state is None."""

    low: float | None = None
    high: float | None = None
    # Decides between Roman and Arabic numerals.
    family: str = field(default=TWELVE_DEGREES, compare=False)

    @classmethod
    def parse(cls, text: str) -> "Range":
        """From text like "IV-VIII", "from V", "up to 7" or "not stated"."""
        words = " ".join(plain(text).lower().split())
        if words in (NOT_STATED, NOT_SEEN):
            return cls()
        if words.startswith("from "):
            low, *high = _ends(words[5:])
            return cls(low, high[0] if high else None)
        if words.startswith("up to "):
            return cls(high=parse_intensity(words[6:]))
        ends = _ends(text)
        return cls(ends[0], ends[-1])

    @property
    def stated(self) -> bool:
        """Whether both ends are known."""
        return self.low is not None and self.high is not None

    def ends(self, low: float, high: float) -> tuple[float, float]:
        """Both ends, with `low` and `high` standing in for those not stated."""
        return low if self.low is None else self.low, high if self.high is None else self.high

    def __str__(self) -> str:
        low, high = (numeral(end, self.family) for end in self.ends(0, 0))
        if self.low is None:
            return NOT_STATED if self.high is None else f"up to {high}"
        if self.high is None:
            return f"from {low}"
        if self.low == self.high:
            return low
        return f"{self.low:g}–{self.high:g}" if self.low % 1 or self.high % 1 or not self.low else f"{low}–{high}"


DEFAULT_WINDOW = Range.parse(defaults.WINDOW)


def parse_window(text: str) -> Range:
    """A range with two different ends, or an error."""
    window = Range.parse(text)
    if not window.stated or window.low == window.high:
        raise AtlasError(f"{quoted(text)} needs two different ends", "Write it like IV-VIII.")
    return window


def whole_degrees(low: float, high: float) -> list[int]:
    """Those from `low` to `high`, both included."""
    return list(range(math.ceil(low - 1e-9), math.floor(high + 1e-9) + 1))
