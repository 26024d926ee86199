"""The names, units and first line of OpenQuake's CSV files."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.observations.formats.headers import Column, identify
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN
from gmice_atlas.relations.measures import STANDARD_GRAVITY, Measure
from gmice_atlas.wording import say

# As openquake.hazardlib.imt documents them. CAV is in g·s, which is none of our units.
_UNITS = {"PGA": "g", "SA": "g", "PGV": "cm/s", "PGD": "cm", "Ia": "m/s", "CAV": "g·s"}
# Most of its ground-motion models give this, or a component within 4 % of it.
COMPONENT = GEOMETRIC_MEAN
FIELD, SITE_ID = "gmv_", "custom_site_id"
_IMT = r"(?P<imt>[A-Za-z]+(?:\([0-9.]+\))?)"
_PROBABILITY = rf"(?P<poe>(?=0\.|[0-9.]+[eE]-){UNSIGNED})"
# A ground-motion field, a hazard map and a uniform hazard spectrum.
_NAMES = [re.compile(name) for name in (FIELD + _IMT, f"{_IMT}-{_PROBABILITY}", f"{_PROBABILITY}~{_IMT}")]
_FACT = re.compile(r"""\b(generated_by|investigation_time|imt|kind) ?= ?['"]*([^'",;\t\n]+)""", re.IGNORECASE)


class Heading(NamedTuple):
    column: Column
    # The probability of exceedance that a map's column is for.
    poe: float | None


def facts_in(remark: str) -> dict[str, str]:
    """What the line above the header says, like `investigation_time=50.0, imt='PGA'`."""
    return {key.lower(): value.strip() for key, value in _FACT.findall(remark)}


def is_own_remark(remark: str) -> bool:
    facts = facts_in(remark)
    return "investigation_time" in facts or "openquake" in facts.get("generated_by", "").lower()


def heading(name: str, is_from_openquake: bool = False) -> Heading | None:
    """None unless it is one of OpenQuake's names. A bare PGA is one only in a file that says where it is from."""
    patterns = [*_NAMES, re.compile(_IMT)] if is_from_openquake else _NAMES
    found = next(filter(None, (pattern.fullmatch(name.strip()[:100]) for pattern in patterns)), None)
    column = identify(found["imt"]) if found else None
    if not (found and column and not column.unit and (column.measure or column.role == "intensity")):
        return None
    poe = found.groupdict().get("poe")
    return Heading(column, float(poe) if poe else None)


def headings(header: Sequence[str], is_from_openquake: bool) -> dict[str, Heading]:
    return {name: found for name in header if (found := heading(name, is_from_openquake))}


def unit_of(measure: Measure, given: str | None, notes: set[str]) -> tuple[str, float]:
    """A unit, and the factor that brings the file's numbers to it. The user's word goes before the documentation."""
    documented = _UNITS.get(measure.symbol)
    if given:
        unit = measure.unit_name(given)
        if documented and (documented not in measure.units or measure.factor(unit) != measure.factor(documented)):
            notes.add(say("observations.unit_overruled", measure=measure, documented=documented, given=unit))
        return unit, 1.0
    if documented is None:
        raise AtlasError(f"OpenQuake documents no unit of {measure}", "Give --unit.")
    notes.add(say("observations.openquake_unit", measure=measure, unit=documented))
    return (documented, 1.0) if documented in measure.units else (measure.unit, STANDARD_GRAVITY)
