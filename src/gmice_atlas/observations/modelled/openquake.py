"""The names, units and first line of OpenQuake's CSV files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.observations.headings.heading import Heading
from gmice_atlas.observations.headings.identifying import identify
from gmice_atlas.observations.headings.stated_unit import Unit
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

# As openquake.hazardlib.imt documents them. Its models give CAV in g·s or in m/s.
_UNITS = {"PGA": "g", "SA": "g", "PGV": "cm/s", "PGD": "cm", "Ia": "m/s"}
# Most of its ground-motion models give this, or a component within 4 % of it.
COMPONENT = GEOMETRIC_MEAN
FIELD, SITE_ID = "gmv_", "custom_site_id"
_IMT = r"(?P<imt>[A-Za-z]+(?:\([0-9.]+\))?)"
_PROBABILITY = rf"(?P<poe>{UNSIGNED})"
# A ground-motion field, a hazard map and a uniform hazard spectrum. Old hazard curves are headed like a map.
_NAMES = [re.compile(name) for name in (FIELD + _IMT, f"{_IMT}-{_PROBABILITY}", f"{_PROBABILITY}~{_IMT}")]
_FACT = re.compile(r"""\b(generated_by|investigation_time|imt|kind) ?= ?['"]*([^'",;\t\n]+)""", re.IGNORECASE)
_POSITION = re.compile(rf"\b(lon|lat)=(-?{UNSIGNED})")


class Name(NamedTuple):
    heading: Heading
    # The probability of exceedance that a map's column is for.
    poe: float | None


def facts_in(remark: str) -> dict[str, str]:
    """What the line above the header says, like `investigation_time=50.0, imt='PGA'`."""
    facts = {key.lower(): value.strip() for key, value in _FACT.findall(remark)}
    return facts and facts | dict(_POSITION.findall(remark))


def is_own_remark(remark: str) -> bool:
    """Whether the line above a header is one that OpenQuake writes."""
    facts = facts_in(remark)
    return "investigation_time" in facts or "openquake" in facts.get("generated_by", "").lower()


def own_name(text: str, is_from_openquake: bool = False) -> Name | None:
    """None unless it is one of OpenQuake's names. A bare PGA is one only in a file that says where it is from."""
    patterns = [*_NAMES, re.compile(_IMT)] if is_from_openquake else _NAMES
    match = next(filter(None, (pattern.fullmatch(text.strip()[:100]) for pattern in patterns)), None)
    heading = identify(match["imt"]) if match else None
    if not (match and heading and heading.is_bare and (heading.measure or heading.role == "intensity")):
        return None
    poe = match.groupdict().get("poe")
    return Name(replace(heading, text=text), float(poe) if poe else None)


def own_names(header: Sequence[str], is_from_openquake: bool) -> dict[str, Name]:
    """By heading, the meaning of those that OpenQuake names in its own way."""
    return {text: meaning for text in header if (meaning := own_name(text, is_from_openquake))}


def unit_of(heading: Heading, measure: Measure, given: str | None, notes: set[str]) -> Unit:
    """The user's word goes before the documentation."""
    documented = _UNITS.get(measure.symbol)
    if not (given or documented or heading.unit.name):
        example = ": it is g·s or m/s, by the ground-motion model" if measure.symbol == "CAV" else ""
        raise AtlasError(f"OpenQuake's file has no unit of {measure}", f"Give --unit{example}.")
    unit = heading.motion_unit(measure, given or documented)
    if not (given or heading.unit.name):
        notes.add(say("observations.openquake_unit", measure=measure, unit=documented))
    elif documented and not heading.unit.name and unit != Unit(documented):
        notes.add(say("observations.unit_overruled", measure=measure, documented=documented, given=given))
    return unit
