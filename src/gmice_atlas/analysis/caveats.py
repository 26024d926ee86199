"""What makes a comparison less than like for like."""

from collections.abc import Iterable
from typing import NamedTuple

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import collected, distinct
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.schema.methods import direction_of, is_least_squares
from gmice_atlas.wording import say

_WORDS = {
    "scale": "caveats.word_scale",
    "component": "caveats.word_component",
    "distance": "caveats.word_distance",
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
    component: str
    distance: str


def traits(curve: Curve) -> Traits:
    relation = curve.relation
    chosen = [curve.settings[name] for name, p in relation.parameters.items() if p.role == "component"]
    distance = relation.parameters["R"].kind if "R" in relation.parameters else ""
    return Traits(relation.scale, relation.family, chosen[0] if chosen else relation.entry.component, distance)


def between(a: Traits, b: Traits) -> list[Caveat]:
    if a.family != b.family:
        return [Caveat("scale", say("caveats.never_differenced", a=a.scale, b=b.scale))]
    found = []
    if NOT_STATED in (a.scale, b.scale):
        found.append(Caveat("scale", say("caveats.scale_not_stated")))
    elif a.scale != b.scale:
        found.append(Caveat("scale", say("caveats.scales", a=a.scale, b=b.scale)))
    if a.component != b.component and NOT_STATED not in (a.component, b.component):
        found.append(Caveat("component", say("caveats.components", a=a.component, b=b.component)))
    if a.distance and b.distance and a.distance != b.distance:
        found.append(Caveat("distance", say("caveats.distances", a=a.distance, b=b.distance)))
    return found


def against_direction(relation: Relation, to: str) -> list[Caveat]:
    """The caveat for using `relation` to get `to` (intensity or motion), if it was fitted the other way."""
    form, entry = relation.equations, relation.entry
    if form is None or form.gives_intensity == (to == "intensity"):
        return []
    if entry.counterpart:
        text = say(
            "caveats.has_counterpart", id=relation.id, counterpart=f"{relation.source}/{entry.counterpart}", to=to
        )
    elif direction_of(entry.method) == "one-way":
        text = say(
            "caveats.least_squares" if is_least_squares(entry.method) else "caveats.one_way", id=relation.id, to=to
        )
    elif entry.method == NOT_STATED:
        text = say("caveats.method_not_stated", id=relation.id, to=to)
        text = relation.worded(text)
    elif direction_of(entry.method) == "unknown":
        text = say("caveats.method_unknown", id=relation.id, to=to, method=entry.method)
    else:
        return []
    return [Caveat("inverted", text)]


def of_use(relation: Relation, to: str) -> list[Caveat]:
    """Whatever holds for any use of `relation` to get `to`."""
    found, warning = against_direction(relation, to), relation.entry.warning
    if relation.kind == "points":
        found.append(Caveat("digitised", say("caveats.digitised", id=relation.id)))
    if relation.entry.unit_assumed:
        found.append(Caveat("unit", say("caveats.unit", id=relation.id)))
    if relation.doubtful:
        found.append(Caveat("doubtful", say("caveats.doubtful", id=relation.id, text=relation.doubtful.rstrip("."))))
    if warning:
        found.append(Caveat("warning", say("caveats.warning", id=relation.id, text=warning.rstrip("."))))
    return found


def sentences_of_use(relations: Iterable[Relation], to: str) -> list[str]:
    """What holds for several relations is said once."""
    by_text = collected((caveat.text.replace(r.id, "{}"), r.id) for r in relations for caveat in of_use(r, to))
    return [
        f"{text.replace('{}', ids[0] if len(ids) == 1 else 'each of ' + ', '.join(ids))}."
        for text, ids in by_text.items()
    ]


def of_curve(curve: Curve) -> list[Caveat]:
    relation = curve.relation
    found = of_use(relation, "intensity")
    if not relation.validity.stated:
        text = say("caveats.window", id=relation.id, window=curve.range, unknown=relation.range_status)
        found.append(Caveat("range", text))
    if not curve.parameters_inside:
        found.append(Caveat("parameter", say("caveats.parameter", id=relation.id, limits=relation.bounds)))
    if relation.kind == "bands":
        found.append(Caveat("bands", say("caveats.bands", id=relation.id)))
    if relation.evidence == "unverified":
        found.append(Caveat("unverified", say("caveats.unverified", id=relation.id)))
    return found


def of_pair(a: Curve, b: Curve) -> list[Caveat]:
    return distinct([*between(traits(a), traits(b)), *of_curve(a), *of_curve(b)])
