"""What makes a comparison less than like for like."""

import re
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import collected, distinct
from gmice_atlas.relations.conditions.components import HORIZONTAL, lacks_ratio
from gmice_atlas.relations.conditions.kinds import DISTANCE, KINDS, quantity_of
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.schema.methods import direction_of, is_least_squares
from gmice_atlas.wording import listing, say

_WORDS = {
    "scale": "caveats.word_scale",
    "component": "caveats.word_component",
    "distance": "caveats.word_distance",
    "stand-in": "caveats.word_stand_in",
    "inverted": "caveats.word_inverted",
    "range": "caveats.word_range",
    "parameter": "caveats.word_parameter",
    "bands": "caveats.word_bands",
    "digitised": "caveats.word_digitised",
    "unit": "caveats.word_unit",
    "unverified": "caveats.word_unverified",
    "doubtful": "caveats.word_doubtful",
    "warning": "caveats.word_warning",
}


def meanings() -> dict[str, str]:
    """What each word in a table of pairs means."""
    return {word: say(key) for word, key in _WORDS.items()}


class Caveat(NamedTuple):
    word: str
    text: str


class Traits(NamedTuple):
    """What two relations must share to be compared without a caveat."""

    scale: str
    family: str
    measure: Measure
    component: str | None
    # The kind of its distance and that distance, if it takes one of a known kind.
    distance: tuple[str, float] | None


def traits(curve: Curve) -> Traits:
    """The scale, measure, component and kind of distance of a curve."""
    relation = curve.relation
    quantities = {name: quantity_of(name, parameter) for name, parameter in relation.parameters.items()}
    distances = (
        (KINDS[quantity.kind].words, float(curve.values[name]))
        for name, quantity in quantities.items()
        if quantity and quantity.kind and quantity.plain == DISTANCE
    )
    return Traits(relation.scale, relation.family, relation.quantity, curve.component, next(distances, None))


def between(a: Traits, b: Traits) -> list[Caveat]:
    """The caveats on comparing two curves that come from their unlike traits."""
    if a.family != b.family:
        return [Caveat("scale", say("caveats.never_differenced", a=a.scale, b=b.scale))]
    caveats = []
    if NOT_STATED in (a.scale, b.scale):
        caveats.append(Caveat("scale", say("caveats.scale_not_stated")))
    elif a.scale != b.scale:
        caveats.append(Caveat("scale", say("caveats.scales", a=a.scale, b=b.scale)))
    if lacks_ratio(a.measure, a.component, b.component):
        caveats.append(Caveat("component", say("caveats.components", a=a.component, b=b.component)))
    if a.distance and b.distance and a.distance[0] != b.distance[0] and a.distance[1] == b.distance[1]:
        caveats.append(Caveat("distance", say("caveats.one_distance", a=a.distance[0], b=b.distance[0])))
    return caveats


def against_direction(relation: Gmice, to: str) -> list[Caveat]:
    """The caveat for using `relation` to get `to` (intensity or motion), if it was fitted the other way."""
    entry, direction = relation.entry, direction_of(relation.entry.method)
    if relation.gives_intensity in (None, to == "intensity"):
        return []
    if direction == "one-way" or entry.counterpart or relation.links.counterpart:
        key = "caveats.least_squares" if is_least_squares(entry.method) else "caveats.one_way"
    elif direction == "unknown" and relation.basis in ("regression", NOT_STATED):
        key = "caveats.may_be_one_way"
    else:
        # A standard or a rule of thumb was not fitted, so it has no direction.
        return []
    return [Caveat("inverted", say(key, id=relation.id, to=to))]


def of_use(relation: Gmice, to: str) -> list[Caveat]:
    """Whatever holds for any use of `relation` to get `to`."""
    caveats, warning = against_direction(relation, to), relation.entry.warning
    if relation.kind == "points":
        caveats.append(Caveat("digitised", say("caveats.digitised", id=relation.id)))
    if relation.entry.unit_assumed:
        caveats.append(Caveat("unit", say("caveats.unit", id=relation.id)))
    if relation.doubtful:
        caveats.append(Caveat("doubtful", say("caveats.doubtful", id=relation.id, text=relation.doubtful.rstrip("."))))
    if warning:
        caveats.append(Caveat("warning", say("caveats.warning", id=relation.id, text=warning.rstrip("."))))
    return caveats


def said_once(texts: Iterable[tuple[Gmice, str]]) -> list[str]:
    """As sentences. What holds for several relations is one sentence."""
    # One id may be the start of another.
    blanked = ((re.sub(rf"{re.escape(each.id)}(?![\w-])", "{}", text), each.id) for each, text in texts)
    return [_sentence(text, ids) for text, ids in collected(distinct(blanked)).items()]


def _sentence(text: str, ids: list[str]) -> str:
    """An id that opens it keeps its small letter."""
    filled = text.replace("{}", ids[0] if len(ids) == 1 else f"each of {listing(ids)}").rstrip(".")
    return f"{filled}." if filled.startswith(ids[0]) else f"{filled[0].upper()}{filled[1:]}."


def of_match(match: Match) -> list[Caveat]:
    """One caveat for each magnitude, distance or component that stands in for the relation's own."""
    return [Caveat("stand-in", text) for text in match.caveats]


def of_curve(curve: Curve) -> list[Caveat]:
    """Whatever holds for this curve as a source of intensities, under its scenario and window."""
    relation = curve.relation
    caveats = of_use(relation, "intensity") + of_match(curve.match)
    if not relation.validity.stated:
        text = say("caveats.window", id=relation.id, window=curve.range, unknown=relation.range_status)
        caveats.append(Caveat("range", text))
    if not curve.parameters_inside:
        caveats.append(Caveat("parameter", say("caveats.parameter", id=relation.id, limits=relation.bounds)))
    if relation.kind == "bands":
        caveats.append(Caveat("bands", say("caveats.bands", id=relation.id)))
    if relation.evidence == "unverified":
        caveats.append(Caveat("unverified", say("caveats.unverified", id=relation.id)))
    return caveats


def of_pair(a: Curve, b: Curve) -> list[Caveat]:
    """All the caveats on A - B, each once."""
    return distinct([*between(traits(a), traits(b)), *of_curve(a), *of_curve(b)])


def of_difference(a: Curve, b: Curve, on_ratios: Iterable[str]) -> list[str]:
    """Sentences for a command, which warns of an unverified relation by itself."""
    by_relation = [
        (curve.relation, each.text) for curve in (a, b) for each in of_curve(curve) if each.word != "unverified"
    ]
    by_relation += [(a.relation if f"{a.relation.id} " in text else b.relation, text) for text in on_ratios]
    return [*(f"{each.text}." for each in between(traits(a), traits(b))), *said_once(by_relation)]


def of_figure(curves: Sequence[Curve]) -> list[str]:
    """Sentences for curves that are drawn as published. The figure itself shows which are bands or unverified."""
    # No curve is drawn in one direction rather than the other.
    shown = ("inverted", "bands", "unverified")
    of_single_curves = said_once(
        (curve.relation, each.text) for curve in curves for each in of_curve(curve) if each.word not in shown
    )
    pairs = [each for pair in combinations(distinct(map(traits, curves)), 2) for each in between(*pair)]
    shared = [
        say("curves.scales") if each.word == "scale" else f"{each.text}." for each in pairs if each.word != "component"
    ]
    return distinct([*shared, *differing_components(curves), *of_single_curves])


def differing_components(curves: Sequence[Curve]) -> list[str]:
    """A sentence, if some are known to differ."""
    by_component = collected((c.component, c.relation.id) for c in curves if c.component not in (None, HORIZONTAL))
    named = "; ".join(f"{component} for {listing(distinct(ids))}" for component, ids in by_component.items())
    return [say("caveats.own_components", components=named)] if len(by_component) > 1 else []
