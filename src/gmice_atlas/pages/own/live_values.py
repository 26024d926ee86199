"""The numbers that a page asks for. Each is refused outside the ranges of its relations."""

import math
from collections.abc import Callable
from typing import Any

from gmice_atlas import defaults
from gmice_atlas.analysis.curve import Curve, curves_of
from gmice_atlas.analysis.pairwise import difference
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.relations.arrays import as_floats
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.refusals import typed_match
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import Range, parse_intensity, parse_window
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.wording import say


class Value(float):
    """A number that prints as the site rounds it, and then its `marks`, like " (unverified)"."""

    text: str
    marks: str

    def __new__(cls, number: float, text: str, marks: str) -> "Value":
        value = super().__new__(cls, number)
        value.text, value.marks = text, marks
        return value

    def __str__(self) -> str:
        return self.text + self.marks


def with_decimals(number: float, decimals: int = 0) -> Value:
    """The filters `round` and `fixed`."""
    rounded = round(float(number), decimals)
    return Value(rounded, fixed(rounded if decimals < 0 else number, max(decimals, 0)), getattr(number, "marks", ""))


def absolute(number: float) -> Value:
    """The filter `abs`."""
    return Value(abs(number), getattr(number, "text", significant(number)).lstrip("-"), getattr(number, "marks", ""))


def in_words(degrees: float) -> str:
    """Like "0.5 degrees higher", so that a sentence cannot keep a direction that the numbers have lost."""
    size = fixed(abs(degrees), 1)
    if abs(degrees) < SLACK:
        words = say("pages.no_difference")
    elif not float(size):
        words = say("pages.barely_higher" if degrees > 0 else "pages.barely_lower", least=0.1)
    else:
        words = say("pages.higher" if degrees > 0 else "pages.lower", size=size)
    return words + getattr(degrees, "marks", "")


class LiveValues:
    """`used` are the relations that have been asked for so far."""

    def __init__(self, catalogue: Catalogue, styles: Styles) -> None:
        self._catalogue, self._styles = catalogue, styles
        self.used: list[Gmice] = []

    @property
    def functions(self) -> dict[str, Callable[..., Any]]:
        return {"intensity": self.intensity, "motion": self.motion, "diff": self.diff, "relation": self.relation}

    def take(self, relation_id: str, to: str | None = None) -> Gmice:
        """The relation or, for a conversion `to` intensity or motion, its source's fit for that direction."""
        relation = self._catalogue[str(relation_id)]
        relation.require_coefficients()
        self.used.append(relation := relation.fit_for(to) if to else relation)
        return relation

    def marks(self, *relations: Gmice) -> str:
        """Like " (unverified)"; empty for relations that carry no flag."""
        return "".join(dict.fromkeys(f" {flag}" for each in relations for flag in self._styles.flags(each)))

    def intensity(self, relation_id: str, motion: float | str, unit: str | None = None, **settings: Any) -> Value:
        relation = self.take(relation_id, "intensity")
        standard = relation.quantity.motion(motion, unit)
        degree = _converted(relation, standard, "intensity", None, settings, relation.quantity.amount(standard))
        return Value(degree, fixed(degree), self.marks(relation))

    def motion(self, relation_id: str, intensity: float | str, unit: str | None = None, **settings: Any) -> Value:
        relation = self.take(relation_id, "motion")
        degree = parse_intensity(str(intensity), relation.family)
        motion = _converted(relation, degree, "motion", unit, settings, f"intensity {intensity}")
        return Value(motion, significant(motion), self.marks(relation))

    def diff(
        self,
        a: str,
        b: str,
        at: float | str | None = None,
        over: str | None = None,
        unit: str | None = None,
        window: str = defaults.WINDOW,
        **settings: Any,
    ) -> Value:
        """A - B at one motion; or else its mean, which carries the other statistics."""
        if at is not None and over is not None:
            raise AtlasError("a difference is either `at` a motion or `over` some degrees", "Keep one.")
        relations, degrees = [self.take(a), self.take(b)], None if over is None else parse_window(str(over))
        first, second = curves_of(relations, settings, parse_window(str(window)))
        measure, marks = relations[0].quantity, self.marks(*relations)
        motions = [] if at is None else [measure.motion(at, unit)]
        for curve in (first, second):
            _require_range(curve, motions, degrees)
        found = difference(first, second, motions, degrees)
        if found.at:
            return Value(gap := found.at[0]["difference"], fixed(gap), marks)
        if found.mean is None or found.overlap is None:
            raise AtlasError(f"{a} and {b} share no motion in their ranges", "Compare others, or widen `over`.")
        value = Value(found.mean, fixed(found.mean), marks)
        for name in ("mean", "rms", "max_abs"):
            setattr(value, name, Value(getattr(found, name), fixed(getattr(found, name)), marks))
        for name, motion in {"max_at": found.max_at, "low": found.overlap[0], "high": found.overlap[1]}.items():
            in_unit = (motion or math.nan) / measure.factor(unit)
            setattr(value, name, Value(in_unit, significant(in_unit), marks))
        return value

    def relation(self, relation_id: str) -> dict[str, object]:
        """Its facts, and its named coefficients as they stand in its file."""
        relation = self.take(relation_id)
        marks, entry = self.marks(relation), relation.entry
        facts: dict[str, object] = {
            name: Value(each.value, each.value.text, marks) for name, each in entry.coefficients.items()
        }
        if sigma := relation.sigma:
            facts["sigma"] = Value(sigma.value, str(sigma.value), marks)
        words = {
            "scale": relation.scale_words,
            "range": relation.range_words,
            "records": relation.worded(entry.records),
        }
        return (
            facts
            | words
            | {"label": self._styles.name(relation), "unit": relation.quantity.unit_label(relation.printed_unit)}
        )


def _converted(relation: Gmice, given: float, to: str, unit: str | None, settings: dict[str, Any], words: str) -> float:
    match = typed_match(relation, settings)
    result, inside = relation.convert_under(match, as_floats(given), to, unit)
    if not (inside.all() and math.isfinite(result.item())):
        raise _outside(relation, ", ".join([words, *(f"{name} = {value}" for name, value in settings.items())]))
    return float(result.item())


def _require_range(curve: Curve, motions: list[float], degrees: Range | None) -> None:
    relation = curve.relation
    if not curve.parameters_inside:
        raise _outside(relation, ", ".join(curve.settings.values()))
    for motion in motions:
        if not curve.holds_at(motion):
            raise _outside(relation, relation.quantity.amount(motion))
    if degrees and not all(curve.degrees[0] - SLACK <= end <= curve.degrees[1] + SLACK for end in degrees.ends(0, 0)):
        raise AtlasError(
            f"{degrees} reaches beyond {curve.range}, over which {relation.id} is compared",
            "Narrow `over`." if relation.validity.stated else "Narrow `over`, or widen `window`.",
        )


def _outside(relation: Gmice, what: str) -> AtlasError:
    return AtlasError(f"{what} is outside the range of {relation.id} ({relation.bounds})", "Choose a value inside it.")
