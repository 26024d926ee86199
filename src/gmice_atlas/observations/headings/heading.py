"""What a column holds, by its heading or by the user's word."""

import math
import re
import shlex
from dataclasses import dataclass, field, replace
from functools import lru_cache

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.observations.geography import EARTH_RADIUS
from gmice_atlas.observations.headings import hazard_words
from gmice_atlas.observations.headings.column_names import KINDS, LAST_RESORT, POSITION, QUALIFIERS, ROLES
from gmice_atlas.observations.headings.heading_words import Words, squeezed
from gmice_atlas.observations.headings.motion_words import take_component, take_fillers, take_measure
from gmice_atlas.observations.headings.stated_unit import (
    MOTION_UNITS,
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
_ANY_MOTION = (
    r"(?:ground[ -]?)?motions?|intensity measure level|imls?|im|x|levels?|acc(?:el(?:eration)?)?|amplitudes?|shaking"
)
# For each role that has units: their sizes in the standard one, which is first and holds where none is stated.
_SIZES: dict[str, dict[str, float]] = {
    **{role: {"km": 1, "m": 0.001, "deg": math.radians(EARTH_RADIUS)} for role in (*DISTANCES, "separation")},
    "lat": {"deg": 1},
    "lon": {"deg": 1},
    DEPTH: {"km": 1, "m": 0.001},
    "vs30": {"m/s": 1, "cm/s": 0.01},
    hazard_words.RETURN_PERIOD: {"yr": 1},
}
NUMERIC_ROLES = (*_SIZES, *MAGNITUDES, "intensity")
# The cells of a row of data are passed over quickly, even numbers like 1e-3.
_HAS_WORDS = re.compile(r"[^\W\deE]")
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
        return bool(self.measure) or self.role in (MOTION, SPECTRAL)

    @property
    def is_bare(self) -> bool:
        """Whether it is a name and nothing else."""
        return self.unit == Unit() and not (self.unread or self.component)

    def refuse_if_unread(self, measure: Measure | None = None) -> None:
        """`measure` is that of a motion which names none."""
        if not self.unread:
            return
        role = str(measure or self.role)
        cause = f"is not a unit of {role}" if mentions_a_unit(self.unread) else "is not understood"
        units = list(own.units) if (own := measure or self.measure) else list(_SIZES.get(role, ()))
        examples = [*units, f"0.001 {units[0]}"] if units else hazard_words.UNITS.get(role)
        if self.unit.name and not as_named(self.text, Heading(role, own)).unread:
            mend = self.say_so(role)
        elif examples:
            mend = f"{self.say_so(f'{role} (UNIT)')} UNIT is like {listing(examples, 'or')}."
        else:
            mend = self.say_so(role) if not _WEIGHTY.search(self.unread) else "Give the plain values, and rename it."
        raise AtlasError(f"column {quoted(self.text)}: {quoted(self.unread)} {cause}", mend)

    def say_so(self, example: str) -> str:
        return f"Say what it holds, like {column_option(example, self.text)}."

    def standard(self, numbers: Floats) -> Floats:
        """The numbers of a column other than motion: in km, m/s, degrees or years."""
        self.refuse_if_unread()
        if self.unit.logarithm == SOME_LOGARITHM:
            raise self._which_logarithm(self.say_so(f"log10 {self.role}") + " For natural ones, write ln.")
        return self.unit.applied_to(numbers) * _SIZES.get(self.role, {}).get(self.unit.name, 1)

    def motion_unit(self, measure: Measure, given: str | None) -> Unit:
        """The heading's, else the `given` one, which may also settle a logarithm. It is never guessed."""
        own, example = self.unit, f"{measure} ({self.unit.name or measure.unit})"
        self.refuse_if_unread(measure)
        if own.name and own.name not in measure.units:
            raise AtlasError(f"column {quoted(self.text)}: {own.name} is not a unit of {measure}", self.say_so(example))
        if not (own.name or given or own.logarithm == SOME_LOGARITHM):
            raise AtlasError(f"column {quoted(self.text)} states no unit", f"Give --unit, or name it like '{example}'.")
        said = take_logarithm(Words(given or ""))
        if said and (own.logarithm not in (said, SOME_LOGARITHM, "") or (own.name and not own.logarithm)):
            cause = f"column {quoted(self.text)} does not hold {given} by its heading"
            raise AtlasError(cause, f"Leave out --unit. Or: {self.say_so(f'{said} {example}')}")
        if (logarithm := said or own.logarithm) == SOME_LOGARITHM:
            unit = own.name or (_given_unit(given, measure).name if given else measure.unit)
            raise self._which_logarithm(f"Give --unit 'ln({unit})' or --unit 'log10({unit})'.")
        return replace(own if own.name else _given_unit(given or "", measure), logarithm=logarithm)

    def _which_logarithm(self, mend: str) -> AtlasError:
        return AtlasError(f"column {quoted(self.text)} holds logarithms, and it is not known which", mend)


def _given_unit(text: str, measure: Measure) -> Unit:
    take_logarithm(words := Words(f"({text})"))
    unit = take_unit(words, measure.units)
    try:
        return unit if unit.name and not words.unread else Unit(measure.unit_name(text))
    except AtlasError as error:
        raise UnsuitedUnitError(error.cause, error.mend) from None


@lru_cache(maxsize=1024)
def identify(text: str) -> Heading | None:
    """None if it is no name of anything that is read."""
    return (_other_than_motion(text) or _motion(text)) if _HAS_WORDS.search(text) else None


@lru_cache(maxsize=1024)
def identify_in_hazard(text: str) -> Heading | None:
    """Beside a hazard, a column may be called just "level"."""
    if not _HAS_WORDS.search(text):
        return None
    if kind := hazard_words.take_kind(Words(text)):
        return read_as(text, kind)
    level = read_as(text, MOTION)
    return identify(text) or (level if Words(text).take(_ANY_MOTION) or level.unit.name else None)


def measure_within(text: str) -> Measure | None:
    """The one measure that a name like `gmv_SA(1.0)` or `maxPGV` mentions."""
    first, second = take_measure(words := Words(text))[1], take_measure(words)[1]
    return first if second in (None, first) else None


def _other_than_motion(text: str) -> Heading | None:
    if position := POSITION.fullmatch(squeezed(text)):
        return Heading("lat" if position["lat"] else "lon", preference=LAST_RESORT, text=text)
    if squeezed(text) in ROLES:
        role, preference = ROLES[squeezed(text)]
        return Heading(role, preference=preference, text=text)
    take_logarithm(words := Words(text))
    ends = [word.end() for word in re.finditer(r"[^\W_]+", words.rest)]
    readings = (_starting_with_a_name(text, end) for end in reversed(ends) if squeezed(words.rest[:end]) in ROLES)
    return min(filter(None, readings), key=lambda heading: len(heading.unread), default=None)


def _starting_with_a_name(text: str, end: int) -> Heading | None:
    logarithm = take_logarithm(words := Words(text))
    role, preference = ROLES[squeezed(words.rest[:end])]
    words.remove(0, end)
    for phrase, *span in words.phrases() if role in KINDS else ():
        if (kind := ROLES.get(squeezed(phrase)) or ROLES.get(f"r{squeezed(phrase)}")) and kind[0] in KINDS[role]:
            words.remove(*span)
            role, preference = kind
            break
    heading = _qualified(words, Heading(role, preference=preference, text=text), logarithm)
    # "Distance to coast" and "MMI (predicted)" are other things, but "distance (leagues)" must not pass unnoticed.
    is_quantity = role in (*DISTANCES, *MAGNITUDES, DEPTH, "vs30")
    return heading if not heading.unread or (is_quantity and words.is_unread_in_brackets) else None


def _motion(text: str) -> Heading | None:
    """Like PGA_LN_SIGMA, it may only begin as a motion. One that is named further on must be understood whole."""
    take_logarithm(words := Words(text))
    if not take_measure(words)[1]:
        return None
    heading, is_first = read_as(text, MOTION), not re.search(r"\w", words.rest.rpartition("|")[0])
    return heading if is_first else None if heading.unread else replace(heading, preference=1)


def read_as(text: str, role: str, measure: Measure | None = None) -> Heading:
    """All that the text says, if the column has this role. `MOTION` takes the text's own measure."""
    logarithm = take_logarithm(words := Words(text))
    name, own = take_measure(words)
    if role == MOTION and name:
        role, measure = name, own
    return _qualified(words, Heading(role, measure, text=text), logarithm, has_measure=bool(name))


def _qualified(words: Words, heading: Heading, logarithm: str, has_measure: bool = False) -> Heading:
    """With what the words beside its name say."""
    role = heading.role
    if heading.is_motion:
        suited = heading.measure.units if heading.measure else MOTION_UNITS
        unit = take_unit(words, suited, logarithm)
        component, channel = take_component(words, has_letters=has_measure)
        words.take_all(r"(?!x ?\d)(?:" + _ANY_MOTION + ")")
        take_fillers(words)
        heading = replace(heading, unit=unit, component=component, channel=channel)
    elif role in (hazard_words.RATE, hazard_words.PROBABILITY):
        multiplier, years = hazard_words.take_scale(words, role)
        heading = replace(heading, unit=Unit("", multiplier, logarithm), years=years)
    else:
        words.take_all(QUALIFIERS.get(role, "(?!)"))
        heading = replace(heading, unit=take_unit(words, _SIZES.get(role, ()), logarithm))
        words.take_all("in" if role != hazard_words.RETURN_PERIOD else f"in|{hazard_words.words_of(role)}")
    # Only a quantity has a logarithm.
    stray = logarithm if not (heading.is_motion or role in (*_SIZES, *hazard_words.KINDS)) else ""
    return replace(heading, unread=f"{stray} {words.unread}".strip())


def column_option(role: str, name: str) -> str:
    """As it is typed in a shell."""
    return "--column " + shlex.quote(f"{role}={' '.join(name.split())[:100]}")


def role_and_name(option: str) -> tuple[Heading | None, str]:
    """`lat=Y` or `PGA (g)=acc` as what the column holds and its name. A plain name has no role."""
    for equals in re.finditer("=", option):
        if (said := identify_in_hazard(option[: equals.start()])) and not said.unread:
            return said, option[equals.end() :].strip()
    return None, option


def as_named(text: str, said: Heading) -> Heading:
    """The column that the user says to hold this. Its own heading adds what they leave out."""
    own = identify(text)
    if not own or own.unread or own.is_motion or said.is_motion:
        own = read_as(text, said.role, said.measure)
    has_unit = bool(said.unit.name) or said.unit.multiplier != 1
    return replace(
        own if said.role == MOTION else replace(own, role=said.role, measure=said.measure),
        unit=replace(said.unit if has_unit else own.unit, logarithm=said.unit.logarithm or own.unit.logarithm),
        component=said.component or own.component,
        years=said.years or own.years,
        unread=own.unread if not (has_unit or said.years) and _may_change_its_numbers(own) else "",
    )


def _may_change_its_numbers(heading: Heading) -> bool:
    """Whether the unread words may be more than a name."""
    if _WEIGHTY.search(heading.unread):
        return True
    if heading.role in _SIZES:
        # A unit is assumed here, and any words in brackets may make it another one.
        return mentions_a_unit(heading.unread) or bool(re.search(r"[(\[]", heading.text))
    if not heading.is_motion:
        return False
    has_multiplier = heading.unit.name and re.search(r"\b(10+|0\.0*1)\b", heading.unread)
    has_short_unit = not heading.unit.name and re.search(r"[(\[]\w{1,3}[)\]]", heading.text)
    return bool(has_multiplier or has_short_unit or mentions_a_unit(heading.unread))
