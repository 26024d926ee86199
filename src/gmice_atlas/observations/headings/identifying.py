"""From the text of a heading, and the user's word on it, to a `Heading`."""

import re
from dataclasses import replace
from functools import lru_cache

from gmice_atlas.observations.headings import hazard_words
from gmice_atlas.observations.headings.column_names import KINDS, LAST_RESORT, POSITION, QUALIFIERS, ROLES
from gmice_atlas.observations.headings.heading import MOTION, SIZES, Heading
from gmice_atlas.observations.headings.heading_words import Words, squeezed
from gmice_atlas.observations.headings.motion_words import take_component, take_fillers, take_measure
from gmice_atlas.observations.headings.stated_unit import MOTION_UNITS, Unit, take_logarithm, take_unit
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.measures import Measure

_ANY_MOTION = (
    r"(?:ground[ -]?)?motions?|intensity measure level|imls?|im|x|levels?|acc(?:el(?:eration)?)?|amplitudes?|shaking"
)
# The cells of a row of data are passed over quickly, even numbers like 1e-3.
_HAS_WORDS = re.compile(r"[^\W\deE]")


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
    # These signs are units.
    if squeezed(text) in ROLES and not re.search("[°%‰]", text):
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
    name, stated_measure = take_measure(words)
    if role == MOTION and name:
        role, measure = name, stated_measure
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
        heading = replace(heading, unit=take_unit(words, SIZES.get(role, ()), logarithm))
        words.take_all("in" if role != hazard_words.RETURN_PERIOD else f"in|{hazard_words.words_of(role)}")
    # Only a quantity has a logarithm.
    stray = logarithm if not (heading.is_motion or role in (*SIZES, *hazard_words.KINDS)) else ""
    return replace(heading, unread=f"{stray} {words.unread}".strip())


def role_and_name(option: str) -> tuple[Heading | None, str]:
    """`lat=Y` or `PGA (g)=acc` as what the column holds and its name. A plain name has no role."""
    for equals in re.finditer("=", option):
        if (said := identify_in_hazard(option[: equals.start()])) and not said.unread:
            return said, option[equals.end() :].strip()
    return None, option


def as_named(text: str, said: Heading) -> Heading:
    """The column that the user says to hold this. Its own heading adds what they leave out."""
    identified = identify(text)
    if not identified or identified.unread or identified.is_motion or said.is_motion:
        identified = read_as(text, said.role, said.measure)
    has_unit = bool(said.unit.name) or said.unit.multiplier != 1
    return replace(
        identified if said.role == MOTION else replace(identified, role=said.role, measure=said.measure),
        unit=replace(
            said.unit if has_unit else identified.unit, logarithm=said.unit.logarithm or identified.unit.logarithm
        ),
        component=said.component or identified.component,
        years=said.years or identified.years,
        unread=identified.unread if not (has_unit or "(" in said.text) and identified.unread_may_matter else "",
    )
