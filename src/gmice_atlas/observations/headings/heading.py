"""What a column holds and in which unit, and the refusal of what its heading leaves open."""

import math
import re
import shlex
from dataclasses import dataclass, field, replace

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.observations.geography import EARTH_RADIUS
from gmice_atlas.observations.headings import hazard_words
from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.observations.headings.stated_unit import (
    SOME_LOGARITHM,
    Unit,
    mentions_a_unit,
    take_logarithm,
    take_unit,
)
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import listing

# A motion of no stated measure, and a spectral acceleration of no stated period.
MOTION, SPECTRAL = "motion", "SA"
# For each role that has units: their sizes in the standard one, which is first and holds where none is stated.
SIZES: dict[str, dict[str, float]] = {
    **{role: {"km": 1, "m": 0.001, "deg": math.radians(EARTH_RADIUS)} for role in (*DISTANCES, "separation")},
    "lat": {"deg": 1},
    "lon": {"deg": 1},
    DEPTH: {"km": 1, "m": 0.001},
    "vs30": {"m/s": 1, "cm/s": 0.01},
    hazard_words.RETURN_PERIOD: {"yr": 1},
}
NUMERIC_ROLES = (*SIZES, *MAGNITUDES, "intensity")
# Of a column that the user names, other words are only its name. These may change what its numbers mean.
_WEIGHTY = re.compile(
    r"(?<![a-z])(x ?\d|l(og|n)\b|db\b|rot ?[di]|hz\b)|[*^÷‰]|(?<!\d)(?<!\d )%|/ ?(\d|s\b|s\d|sec)"
    r"|\b1 ?/|\dx|\de-\d|(?<![\d-])10-\d\b"
    r"|times|percent|tenth|hundred|thousand|milli|micro|kilo|sqrt|squared|nautic|normali|damp"
)


class UnsuitedUnitError(AtlasError):
    """The unit that the user gave is meant for another measure's column."""


@dataclass(frozen=True)
class Heading:
    role: str
    measure: Measure | None = None
    unit: Unit = field(default_factory=Unit)
    component: str | None = None
    # Its name, if the column is one of the two horizontals.
    channel: str = ""
    # The time that a rate or a probability is for.
    years: float | None = None
    # Of several columns of one role, that with the lowest is taken.
    preference: int = 0
    # The words that were not understood. A column that has some is refused once it is needed.
    unread: str = ""
    # As it stands in the file.
    text: str = ""

    @property
    def is_motion(self) -> bool:
        """Whether it is of a ground motion, even one whose measure is not named."""
        return bool(self.measure) or self.role in (MOTION, SPECTRAL)

    @property
    def is_bare(self) -> bool:
        """Whether it is a name and nothing else."""
        return self.unit == Unit() and not (self.unread or self.component)

    @property
    def unread_may_matter(self) -> bool:
        """Whether the unread words may change what its numbers mean, and so are more than a name."""
        if _WEIGHTY.search(self.unread):
            return True
        if self.role in SIZES:
            # A unit is assumed here, and any words in brackets may make it another one.
            return mentions_a_unit(self.unread) or bool(re.search(r"[(\[]", self.text))
        if not self.is_motion:
            return False
        has_multiplier = self.unit.name and re.search(r"\b(10+|0\.0*1)\b", self.unread)
        has_short_unit = not self.unit.name and re.search(r"[(\[]\w{1,3}[)\]]", self.text)
        return bool(has_multiplier or has_short_unit or mentions_a_unit(self.unread))

    def refuse_if_unread(self, measure: Measure | None = None) -> None:
        """`measure` is that of a motion which names none."""
        if not self.unread:
            return
        role = str(measure or self.role)
        cause = f"is not a unit of {role}" if mentions_a_unit(self.unread) else "is not understood"
        units = list(held.units) if (held := measure or self.measure) else list(SIZES.get(role, ()))
        examples = [*units, f"0.001 {units[0]}"] if units else hazard_words.UNITS.get(role)
        if self.unit.name in units and not self.unread_may_matter:
            mend = self.say_so(role)
        elif examples:
            mend = f"{self.say_so(f'{role} (UNIT)')} UNIT is like {listing(examples, 'or')}."
        else:
            mend = self.say_so(role) if not _WEIGHTY.search(self.unread) else "Give the plain values, and rename it."
        raise AtlasError(f"column {quoted(self.text)}: {quoted(self.unread)} {cause}", mend)

    def say_so(self, example: str) -> str:
        """The mend that tells a user how to name this column."""
        return f"Say what it holds, like {column_option(example, self.text)}."

    def standard(self, numbers: Floats) -> Floats:
        """The numbers of a column other than motion: in km, m/s, degrees or years."""
        self.refuse_if_unread()
        if self.unit.logarithm == SOME_LOGARITHM:
            raise self._which_logarithm(self.say_so(f"log10 {self.role}") + " For natural ones, write ln.")
        return self.unit.applied_to(numbers) * SIZES.get(self.role, {}).get(self.unit.name, 1)

    def motion_unit(self, measure: Measure, given: str | None) -> Unit:
        """The heading's, else the `given` one, which may also settle a logarithm. It is never guessed."""
        stated, example = self.unit, f"{measure} ({self.unit.name or measure.unit})"
        self.refuse_if_unread(measure)
        if stated.name and stated.name not in measure.units:
            raise AtlasError(
                f"column {quoted(self.text)}: {stated.name} is not a unit of {measure}", self.say_so(example)
            )
        if not (stated.name or given or stated.logarithm == SOME_LOGARITHM):
            raise AtlasError(f"column {quoted(self.text)} states no unit", f"Give --unit, or name it like '{example}'.")
        said = take_logarithm(Words(given or ""))
        if said and (stated.logarithm not in (said, SOME_LOGARITHM, "") or (stated.name and not stated.logarithm)):
            cause = f"column {quoted(self.text)} does not hold {given} by its heading"
            raise AtlasError(cause, f"Leave out --unit. Or: {self.say_so(f'{said} {example}')}")
        if (logarithm := said or stated.logarithm) == SOME_LOGARITHM:
            unit = stated.name or (_given_unit(given, measure).name if given else measure.unit)
            raise self._which_logarithm(f"Give --unit 'ln({unit})' or --unit 'log10({unit})'.")
        return replace(stated if stated.name else _given_unit(given or "", measure), logarithm=logarithm)

    def _which_logarithm(self, mend: str) -> AtlasError:
        return AtlasError(f"column {quoted(self.text)} holds logarithms, and it is not known which", mend)


def _given_unit(text: str, measure: Measure) -> Unit:
    take_logarithm(words := Words(f"({text})"))
    unit = take_unit(words, measure.units)
    try:
        return unit if unit.name and not words.unread else Unit(measure.unit_name(text))
    except AtlasError as error:
        raise UnsuitedUnitError(error.cause, error.mend) from None


def column_option(role: str, name: str) -> str:
    """As it is typed in a shell."""
    return "--column " + shlex.quote(f"{role}={' '.join(name.split())[:100]}")
