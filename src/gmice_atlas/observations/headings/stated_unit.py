"""A unit as a heading or --unit states it, with its multiplier and its logarithm."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import STANDARD_GRAVITY, UNITS, is_unit, spelled_unit

MOTION_UNITS = {name for units in UNITS.values() for name in units}
# A bare "log" does not say its base.
SOME_LOGARITHM = "log"
_BASES = {"ln": math.e, "log10": 10.0, "log2": 2.0}
_LOGARITHMS = {"ln": r"ln|log ?e|natural log(arithm)?", "log10": "log ?10|lg", "log2": "log ?2", "log": "log(arithm)?"}
# In metres. Each may also start a velocity or an acceleration. Alone, nm may be nautical miles.
_LENGTHS = {
    "km|kilomet(er|re)s?": 1000,
    "met(er|re)s?": 1,
    "dm": 0.1,
    "centimet(er|re)s?": 0.01,
    "millimet(er|re)s?": 0.001,
    "[μu]m": 1e-6,
    "nm(?=.)": 1e-9,
    "inch(es)?|in(?= ?/| s)": 0.0254,
    "ft|feet|foot": 0.3048,
    "mi|miles?": 1609.344,
}
# Each as so many of a unit that is used here.
_OTHERS = {
    "mg|milli[ -]?g": (1e-3, "g"),
    "[μu]g|micro[ -]?g": (1e-6, "g"),
    "(%|percent) of g": (1, "%g"),
    "mgals?": (1e-3, "gal"),
    "kines?": (1, "cm/s"),
    "g[ ·.*-]?s(ec)?": (STANDARD_GRAVITY, "cm/s"),
    "deg(rees?)?|dd|°": (1, "deg"),
    "yrs?|years?": (1, "yr"),
    "kyrs?|ka|ky": (1000, "yr"),
    "months?": (1 / 12, "yr"),
    "days?": (1 / 365.25, "yr"),
}
# It counts only in front of a unit, where it has one reading: "x 1000" may be what was done or what is to be done.
POWER_OF_TEN = (
    r"(?:(?<=[(\[/])|(?<=in )) ?"
    r"(?:(?:x ?)?(?:10(?: ?\^| ?\*\*|(?=-))|1(?:\.0*)?e)(?P<exponent>[-+]?\d\d?)|(?P<plain>0\.0*1|10+))"
)


@dataclass(frozen=True)
class Unit:
    """The numbers, or their antilogarithms, times `multiplier` are in the unit `name`. That is empty if not stated."""

    name: str = ""
    multiplier: float = 1.0
    logarithm: str = ""

    def applied_to(self, numbers: Floats) -> Floats:
        """The cells as plain values in the named unit, with the logarithm and the multiplier undone."""
        with np.errstate(over="ignore"):
            return (_BASES[self.logarithm] ** numbers if self.logarithm else numbers) * self.multiplier


def power_of_ten(match: re.Match[str] | None) -> float:
    """Of a match of `POWER_OF_TEN`."""
    return float(match["plain"] or f"1e{match['exponent']}") if match else 1.0


def take_logarithm(words: Words) -> str:
    """The logarithm that the words name, or "". Its words are taken out."""
    # It may be run together with a measure. After a minus it stays unread.
    words.rest = re.sub(r"(?<![a-z])(log10|log|ln)(?=pg[avd]|p?sa\d|cav)", r"\1 ", words.rest)
    return next((name for name, pattern in _LOGARITHMS.items() if words.take(rf"(?<!-)(?:{pattern})(?!\d)")), "")


def take_unit(words: Words, suited: Collection[str], logarithm: str = "") -> Unit:
    """The longest phrase that is a multiple of one of the `suited` units."""
    words.rest = re.sub(r"(?<=[(\[ ])in(?=[)\]]|$)", "inch", words.rest)
    for phrase, start, end in words.phrases():
        multiplier, spelled = (1.0, phrase) if phrase in suited else _spelled(phrase)
        if name := next((name for name in suited if spelled_unit(name) == spelled), None):
            power = re.search(rf"{POWER_OF_TEN} ?[x*·]? ?$", words.rest[:start])
            words.remove(power.start() if power else start, end)
            return Unit(name, multiplier * power_of_ten(power), logarithm)
    return Unit(logarithm=logarithm)


def mentions_a_unit(text: str) -> bool:
    """Whether any phrase of the text is a unit of motion, of angle or of years."""
    spellings = (_spelled(phrase)[1] for phrase, _, _ in Words(text).phrases())
    return any(is_unit(each) or each in ("deg", "yr") for each in spellings)


def _spelled(phrase: str) -> tuple[float, str]:
    for pattern, multiple in _OTHERS.items():
        if re.fullmatch(pattern, phrase):
            return multiple
    for pattern, metres in _LENGTHS.items():
        if match := re.match(rf"(?:{pattern})(?![a-z])", phrase):
            return metres, spelled_unit("m" + phrase[match.end() :])
    return 1.0, spelled_unit(phrase[:40])
