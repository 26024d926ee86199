"""Kinds of magnitude and of distance, under the names by which they are set."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from gmice_atlas.relations.arrays import Floats, common_shape
from gmice_atlas.relations.conditions.known import Conditions, Offer
from gmice_atlas.relations.parameters import to_numbers
from gmice_atlas.relations.schema.relation_keys import Parameter
from gmice_atlas.wording import say

# A plain M or R is of whichever kind the relation needs.
MAGNITUDE, DISTANCE, DEPTH = "M", "R", "depth"
# In the order in which one stands in for another.
MAGNITUDES = ("Mw", MAGNITUDE, "Ms", "ML", "MJMA", "mb")
DISTANCES = ("Repi", DISTANCE, "Rjb", "Rhyp", "Rrup")


class Kind(NamedTuple):
    words: str
    # How a file may spell it, in lower case.
    spelling: str


KINDS = {
    "Mw": Kind("moment magnitude", r"moment|m_?w"),
    "Ms": Kind("surface-wave magnitude", r"surface.?wave|m_?s"),
    "ML": Kind("local magnitude", r"local|richter|m_?l"),
    "MJMA": Kind("JMA magnitude", r"jma|m_?j(ma)?"),
    "mb": Kind("body-wave magnitude", r"body.?wave|m_?b"),
    "Repi": Kind("epicentral distance", r"epicent\w+|r_?epi"),
    "Rjb": Kind("Joyner-Boore distance", r"joyner|r?_?jb"),
    "Rhyp": Kind("hypocentral distance", r"hypocent\w+|focal|r_?hypo?"),
    "Rrup": Kind("rupture distance", r"rupture|r_?rup"),
}


class Quantity(NamedTuple):
    """What a parameter takes: the names of all magnitudes or of all distances, and its own among them if known."""

    names: tuple[str, ...]
    plain: str
    kind: str | None


def kind_in(text: str, names: tuple[str, ...]) -> str | None:
    """The one of these kinds that the text mentions, if it mentions just one."""
    mentioned = [name for name in names if name in KINDS and re.search(rf"\b({KINDS[name].spelling})\b", text.lower())]
    return mentioned[0] if len(mentioned) == 1 else None


def quantity_of(name: str, parameter: Parameter) -> Quantity | None:
    """None unless the parameter is a magnitude, or a distance in km. Its `kind` counts, else its meaning or name."""
    for names, plain in ((MAGNITUDES, MAGNITUDE), (DISTANCES, DISTANCE)):
        is_named = name in names or parameter.role in names
        has_kind = kind_in(parameter.kind, names) and DEPTH not in f"{parameter.kind} {parameter.meaning}"
        if (is_named or has_kind) and not parameter.levels and (plain == MAGNITUDE or parameter.unit in ("", "km")):
            mentioned = (kind_in(text, names) for text in (parameter.kind, parameter.meaning, name))
            return Quantity(names, plain, next(filter(None, mentioned), None))
    return None


def magnitude_or_distance(relation_id: str, quantity: Quantity, known: Conditions) -> Iterator[Offer]:
    """The kind that is needed, else enough to compute it, else a plain M or R, else another kind."""
    (names, plain, needed), keys = quantity, (*quantity.names, DEPTH)
    typed = {key: to_numbers(key, Parameter(), known.typed[key]) for key in keys if key in known.typed}
    table = {key: known.columns[key] for key in keys if key in known.columns and plain not in typed}
    values = table | typed
    if needed is not None and needed in values:
        yield Offer(values[needed], [needed])
    yield from _computed_distance(needed, values)
    stand_ins = [key for key in names if key in typed] or [key for key in names if key in table]
    if needed or plain in typed:
        stand_ins.sort(key=lambda key: key != plain)
    for key in (key for key in stand_ins if key != needed):
        caveat = ""
        if needed and key != plain:
            caveat = say("conditions.other_kind", id=relation_id, needed=KINDS[needed].words, taken=key)
        elif len(stand_ins) > 1 and key != plain:
            caveat = say("conditions.kind_unknown", id=relation_id, name=plain, taken=key)
        yield Offer(values[key], [key], caveat)


def _computed_distance(kind: str | None, values: Mapping[str, Floats]) -> Iterator[Offer]:
    other = {"Rhyp": "Repi", "Repi": "Rhyp"}.get(kind or "", "")
    if other in values and DEPTH in values:
        distance, depth = values[other], values[DEPTH]
        common_shape([distance, depth])
        with np.errstate(invalid="ignore"):
            computed = np.sqrt(distance**2 + depth**2 if kind == "Rhyp" else distance**2 - depth**2)
        yield Offer(computed, [other, DEPTH])
