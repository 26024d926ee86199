"""Headings that are a point of a hazard curve: a level like 0.1 g, or a hazard like P0.02 or 475 years."""

import re
from dataclasses import dataclass
from functools import lru_cache

from gmice_atlas.files.numbers import THOUSANDS, UNSIGNED
from gmice_atlas.observations.headings import hazard_words
from gmice_atlas.observations.headings.hazard_words import PROBABILITY, RETURN_PERIOD
from gmice_atlas.observations.headings.heading import MOTION, Heading
from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.observations.headings.identifying import identify_in_hazard, read_as
from gmice_atlas.observations.headings.motion_words import take_component, take_fillers, take_measure
from gmice_atlas.observations.headings.stated_unit import MOTION_UNITS, take_unit

_NUMBER = re.compile(r"(?<!\^)(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?")


@dataclass(frozen=True)
class Numbered:
    """What the heading says of the motion and of the hazard. One of them is its `number`, and the other its cells."""

    number: float
    # None if the words leave it open, as in PGA-0.1, which OpenQuake has written for both.
    is_level: bool | None
    motion: Heading
    hazard: Heading | None

    @property
    def is_bare(self) -> bool:
        """Whether the heading is a number and nothing else."""
        return self.hazard is None and self.motion == Heading(MOTION)


@lru_cache(maxsize=4096)
def numbered(text: str) -> Numbered | None:
    """None unless all its other words are understood."""
    if level := re.fullmatch(rf"poe-({UNSIGNED})", text.strip().lower()[:60]):
        return Numbered(float(level[1]), True, Heading(MOTION), Heading(PROBABILITY))
    if re.fullmatch(UNSIGNED, text):
        return Numbered(float(text), None, Heading(MOTION), None)
    name, measure = take_measure(words := Words(text))
    whole = identify_in_hazard(text)
    if (whole and not whole.unread) or words.rest.startswith("-") or not (match := _NUMBER.search(words.rest)):
        return None
    before, after = words.rest[: match.start()], words.rest[match.end() :]
    is_level = bool(re.search("[>≥]=? ?$", before) or take_unit(Words(re.split(r"[(\[]", after)[0]), MOTION_UNITS).name)
    words.remove(*match.span())
    words.take_all("[>≥]")
    unit = take_unit(words, MOTION_UNITS)
    motion = Heading(name or MOTION, measure, unit, take_component(words, has_letters=False)[0])
    hazard = read_as(words.rest, kind) if (kind := _kind(words.rest, after)) else None
    # "Level 2" only counts them.
    if name or unit.name:
        take_fillers(words)
    if hazard.unread if hazard else words.unread:
        return None
    is_thousands = kind == RETURN_PERIOD and THOUSANDS.fullmatch(match[0])
    number = float(match[0].replace(",", "" if is_thousands else "."))
    is_open = not kind or "poe" in before
    return Numbered(number, True if is_level else None if is_open else False, motion, hazard)


def _kind(rest: str, after_the_number: str) -> str | None:
    if kind := hazard_words.take_kind(Words(rest)):
        return kind
    if re.match(r" ?%(?! ?g)", after_the_number):
        return PROBABILITY
    return RETURN_PERIOD if re.match(r"[ -]?k?y", after_the_number) else None
