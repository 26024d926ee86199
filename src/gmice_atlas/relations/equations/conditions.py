"""Inequalities and ranges: a segment's condition, and a relation's range of validity."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.math_text import linear
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.relations.equations.equation import is_log10_of_a_name, solve
from gmice_atlas.relations.equations.expression import Node
from gmice_atlas.relations.equations.parser import Parser, parsed
from gmice_atlas.relations.equations.printed import check_names, parse_equation
from gmice_atlas.relations.equations.tokens import tokens_of
from gmice_atlas.relations.equations.vocabulary import INTENSITY, Vocabulary
from gmice_atlas.relations.measures import is_unit
from gmice_atlas.relations.scales import parse_intensity

_COMPARISON = re.compile("([<>≤≥])")
_KEYWORD = re.compile(
    r"[,;:]? ?\(? ?\b(?P<word>for|if|when|where|with|otherwise|else)\b(?: (?:the )?(?:interval|range)(?: of)?)?"
)
Of = Literal["intensity", "motion", "log motion"]


@dataclass(frozen=True)
class Limit:
    """One end of a range: a degree, a motion in the printed unit, or the log10 of one."""

    of: Of
    at: Node
    inclusive: bool = True

    @property
    def value(self) -> float:
        """As printed: in degrees, in the equation's unit, or in its log10, as `of` says."""
        with np.errstate(all="ignore"):
            return float(self.at.evaluate({}))

    @property
    def motion(self) -> float:
        """In the printed unit."""
        return 10.0 ** min(max(self.value, -300), 300) if self.of == "log motion" else self.value


@dataclass(frozen=True)
class Condition:
    low: Limit | None = None
    high: Limit | None = None


def split_condition(text: str, vocabulary: Vocabulary) -> tuple[str, str]:
    """The equation and the condition after it, which may be empty."""
    for keyword in _KEYWORD.finditer(text):
        if not vocabulary.declared(keyword["word"]):
            condition = "" if keyword["word"] in ("otherwise", "else") else text[keyword.end() :].strip(" .,;")
            return text[: keyword.start()], condition.removesuffix(")") if "(" in keyword[0] else condition
    if not (comparison := _COMPARISON.search(text)):
        return text, ""
    # With no word between them, the condition starts wherever both halves make sense.
    splits = []
    for gap in re.finditer(r"[,;:] ?| ", text[: comparison.start()].rstrip()):
        equation, condition = text[: gap.start()], text[gap.end() :].strip(" .,;")
        condition = condition[1:-1] if re.fullmatch(r"\(.*\)", condition) else condition
        with suppress(AtlasError):
            parse_condition(condition, vocabulary)
            if gap[0] == " ":
                parse_equation(equation, vocabulary)
            splits.append((equation.rstrip(",;: "), condition))
    if len(set(splits)) != 1:
        raise AtlasError("it is not clear where the equation ends", "Write `for` before its condition.")
    return splits[0]


def parse_condition(text: str, vocabulary: Vocabulary) -> Condition:
    """`log PGA ≤ 1.57`, `V ≤ I ≤ VIII`, `≥ V`, `0.5-900 cm/s2` or `MMI V-VIII`."""
    parts = [part.strip() for part in _COMPARISON.split(text)]
    if len(parts) == 1:
        return _range(text, vocabulary)
    rising = {sign in "<≤" for sign in parts[1::2]}
    if len(parts) > 5 or len(rising) > 1:
        raise AtlasError(f"{quoted(text)} is not a range", "Write it like IV ≤ I ≤ VIII or 0.5 ≤ PGA ≤ 900 cm/s2.")
    if len(parts) == 3:
        subject_first = not parts[0] or _is_subject(parts[0], vocabulary) or not _is_subject(parts[2], vocabulary)
        parts = ["", "", *parts] if subject_first else [*parts, "", ""]
    if rising == {False}:
        parts.reverse()
    low, low_sign, subject, high_sign, high = parts
    return _limits(subject, (low, low_sign not in ("<", ">")), (high, high_sign not in ("<", ">")), vocabulary)


def _is_subject(text: str, vocabulary: Vocabulary) -> bool:
    return any(token.meaning and token.meaning.node.name for token in tokens_of(text, vocabulary))


def _range(text: str, vocabulary: Vocabulary) -> Condition:
    end = rf"-?{UNSIGNED}|[IVX]+"
    match = re.fullmatch(
        rf"(?:(?P<subject>.+?)(?: ?[=:] ?| (?:between |from |of )?))??"
        rf"(?P<low>{end}) ?(?:--?|÷|to) ?(?P<high>(?:{end})(?: ?[a-zG%].*)?)",
        text,
    )
    if not match:
        mend = "Write it like IV-VIII, 3 ≤ I ≤ 9 or 0.5 ≤ PGA ≤ 900 cm/s2, or `not stated`."
        raise AtlasError(f"{quoted(text)} is not a range", mend)
    return _limits(match["subject"] or "", (match["low"], True), (match["high"], True), vocabulary)


def _split_unit(bound: str, vocabulary: Vocabulary) -> tuple[str, str | None]:
    for start in re.finditer(r"(?<=[\d.)]) ?(?=\(?[A-Za-z%])| ", bound):
        unit = bound[start.end() :]
        unit = unit[1:-1] if unit.startswith("(") else unit
        if is_unit(unit) or unit in map(linear, vocabulary.units.values()):
            return bound[: start.start()], unit
    return bound, None


def _limits(subject: str, low: tuple[str, bool], high: tuple[str, bool], vocabulary: Vocabulary) -> Condition:
    """Each end is its text, empty if there is none, and whether it is inclusive."""
    (low_text, low_unit), (high_text, high_unit) = (_split_unit(text, vocabulary) for text, _ in (low, high))
    node, subject_unit = _subject(subject or ("Y" if low_unit or high_unit else INTENSITY), vocabulary)
    condition = Condition(
        _limit(node, low_text, low_unit or high_unit or subject_unit, low[1], vocabulary) if low_text else None,
        _limit(node, high_text, high_unit or low_unit or subject_unit, high[1], vocabulary) if high_text else None,
    )
    if condition == Condition():
        raise AtlasError("the condition has no limit", "Write it like log PGA ≤ 1.57 or I ≥ V.")
    if condition.low and condition.high and _size(condition.low) >= _size(condition.high):
        raise AtlasError(f"the range from {low[0]} to {high[0]} is reversed or empty", "Write the lower end first.")
    return condition


def _size(limit: Limit) -> float:
    return limit.value if limit.of == "intensity" else limit.motion


def _subject(text: str, vocabulary: Vocabulary) -> tuple[Node, str | None]:
    """What is limited, and the unit that is written beside it."""
    tokens = list(tokens_of(text, vocabulary))
    check_names([token for token in tokens if token.kind != "unit"], vocabulary)
    node = Parser(text, tokens, vocabulary).whole()
    symbol = vocabulary.measure.symbol if vocabulary.measure else "the measure"
    if node.name != INTENSITY and (node.variables != {symbol} or solve(node, node) is None):
        mend = "Give a parameter's limits as its `range`. An equation for other values of it is a relation of its own."
        raise AtlasError(f"a limit must be on I, {symbol} or its logarithm, not on {quoted(text)}", mend)
    return node, next((token.text for token in tokens if token.kind == "unit"), None)


def _limit(subject: Node, text: str, unit: str | None, inclusive: bool, vocabulary: Vocabulary) -> Limit:
    if subject.name == INTENSITY:
        if unit:
            raise AtlasError(f"a degree cannot be in {unit}", "Write the measure's name in the range.")
        named = vocabulary.declared(text)
        degree = named if named and named.constant else Node.exact(parse_intensity(text))
        return Limit("intensity", degree, inclusive)
    bound, measure = parsed(text, vocabulary), vocabulary.measure
    if bound.variables:
        raise AtlasError(f"the limit {quoted(text)} is not a number", "Give a number or a coefficient's name.")
    assert measure
    size = measure.factor(unit) / vocabulary.unit_size if unit else 1.0
    motion = solve(subject, bound)
    assert motion
    if is_log10_of_a_name(subject) and size == 1:
        limit = Limit("log motion", bound, inclusive)
    else:
        limit = Limit("motion", motion if size == 1 else Node("*", (motion, Node.exact(size))), inclusive)
    if not (math.isfinite(limit.value) and limit.motion >= 0):
        raise AtlasError(f"{quoted(text)} cannot be a limit of {measure}", "Give a motion above zero.")
    return limit
