"""What makes a comparison less than like for like."""

from typing import NamedTuple

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import Range

MEANINGS = {
    "S": "different or unstated intensity scales, compared degree for degree",
    "C": "different components of motion",
    "D": "different distance measures",
    "F": "a one-way fit used against its direction",
    "W": "a validity range not stated, so the comparison's window is used",
    "P": "a parameter outside its range",
    "B": "a table of bands, which gives a stepped curve",
    "U": "unverified coefficients",
}


class Caveat(NamedTuple):
    code: str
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
        return [Caveat("S", f"{a.scale} and {b.scale} degrees are never differenced")]
    found = []
    if NOT_STATED in (a.scale, b.scale):
        found.append(Caveat("S", "an intensity scale is not stated; compared degree for degree"))
    elif a.scale != b.scale:
        found.append(Caveat("S", f"different scales, {a.scale} and {b.scale}, compared degree for degree"))
    if a.component != b.component and NOT_STATED not in (a.component, b.component):
        found.append(Caveat("C", f"different components: {a.component}; {b.component}"))
    if a.distance and b.distance and a.distance != b.distance:
        found.append(Caveat("D", f"different distance measures: {a.distance}; {b.distance}"))
    return found


def against_direction(relation: Relation, to: str) -> list[Caveat]:
    """The caveat for using `relation` to get `to` (intensity or motion), if it was fitted the other way."""
    form, entry = relation.equations, relation.entry
    if form is None or form.equations[0].gives_intensity == (to == "intensity"):
        return []
    if entry.counterpart:
        text = f"is used against its direction; its source fits {relation.source}/{entry.counterpart} for {to}"
    elif entry.method in ("least squares", "weighted least squares"):
        text = f"is a least-squares fit used against its direction to give {to}"
    elif entry.method == NOT_STATED:
        text = f"is used against its printed direction to give {to}, and its regression method is not stated"
    else:
        return []
    return [Caveat("F", f"{relation.id} {text}")]


def of_curve(curve: Curve) -> list[Caveat]:
    relation = curve.relation
    found = against_direction(relation, "intensity")
    if not relation.valid.stated:
        window = Range(*curve.degrees, relation.family)
        found.append(Caveat("W", f"the range of {relation.id} is not stated in full; compared over {window}"))
    if not curve.parameters_inside:
        found.append(Caveat("P", f"a parameter of {relation.id} is outside its range ({relation.bounds})"))
    if relation.kind == "bands":
        found.append(Caveat("B", f"{relation.id} is a table of bands"))
    if relation.evidence == "unverified":
        found.append(Caveat("U", f"{relation.id} is unverified"))
    return found


def of_pair(a: Curve, b: Curve) -> list[Caveat]:
    return list(dict.fromkeys([*between(traits(a), traits(b)), *of_curve(a), *of_curve(b)]))
