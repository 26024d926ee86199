"""An equation as a paper prints it, checked against what its file says of measure, unit and scale."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmice_atlas.errors import AtlasError, Faults, quoted
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.equations.equation import Equation, solve
from gmice_atlas.relations.equations.expression import Node
from gmice_atlas.relations.equations.parser import Parser, refuse_unknown
from gmice_atlas.relations.equations.tokens import Token, tokens_of
from gmice_atlas.relations.equations.vocabulary import INTENSITY, Vocabulary
from gmice_atlas.relations.measures import Measure

# The residual term, which carries no number.
_RESIDUAL = re.compile(r" ?(?:\+ ?(ε|epsilon)|± ?(σ|sigma))(?:_\w+|_\(.*\))?$")
_SIGMA = re.compile(rf"[,;]? ?\(? ?(?:σ|sigma)(?:_\w+)? ?= ?({UNSIGNED}) ?\)?")


def parse_equation(text: str, vocabulary: Vocabulary) -> Equation:
    """`text` is as `prepared` gives it, and has no condition."""
    text = text.rstrip(" .,;")
    if (residual := _RESIDUAL.search(text)) and not vocabulary.declared(residual[0].strip(" +±")):
        text = text[: residual.start()]
    if sigma := _SIGMA.search(text):
        raise AtlasError("the equation holds its sigma", f"Move it to a line of its own: `sigma: {sigma[1]}`.")
    tokens = list(tokens_of(text, vocabulary))
    if vocabulary.measure is None and (named := [t.meaning.measure for t in tokens if t.meaning and t.meaning.measure]):
        return parse_equation(text, replace(vocabulary, measure=named[0]))
    if vocabulary.measure is None:
        return parse_equation(text, replace(vocabulary, measure=Measure.declared("Y", "")))
    check_names(tokens, vocabulary)
    symbol = vocabulary.measure.symbol
    example = f"Write `I = ...` with {symbol} on the right, or `log10({symbol}) = ...` with I on the right."
    equals = [index for index, token in enumerate(tokens) if token.text == "="]
    if len(equals) != 1:
        raise AtlasError(f"{quoted(text)} needs exactly one '='", example)
    left = Parser(text, without_argument(tokens[: equals[0]]), vocabulary).whole()
    right = Parser(text, tokens[equals[0] + 1 :], vocabulary).whole()
    others = {t.meaning.measure for t in tokens if t.meaning and t.meaning.measure and t.meaning.node.name != symbol}
    if others and symbol not in left.variables | right.variables:
        other = min(map(str, others))
        mend = f"Write `measure: {other}`, or {vocabulary.measure} in the equation, whichever the paper has."
        raise AtlasError(f"the equation is in {other}, but `measure` is {vocabulary.measure}", mend)
    if left.variables not in ({INTENSITY}, {symbol}) or solve(left, right) is None:
        raise AtlasError(f"the left side must be I or {symbol}, or the logarithm of one", example)
    subject, other = (INTENSITY, symbol) if INTENSITY in left.variables else (symbol, INTENSITY)
    if subject in right.variables or other not in right.variables:
        raise AtlasError(f"the right side must hold {other} and not {subject}", example)
    for side in (left, right):
        _refuse_overflow(side)
    sizes = {measure: _size_of_unit(measure, vocabulary) for measure in sorted(others, key=str)}
    return Equation(left, right, symbol, sizes)


def without_argument(left: list[Token]) -> list[Token]:
    """The left side of `I(PGA) = ...` is I."""
    is_call = [token.kind if token.meaning else token.text for token in left] == ["name", "(", "name", ")"]
    return left[:1] if is_call else left


def _size_of_unit(second: Measure, vocabulary: Vocabulary) -> float:
    declared = vocabulary.measure
    assert declared
    if second == Measure("SA"):
        raise AtlasError("the second motion, SA, needs its period", "Write it like SA(0.3), in seconds.")
    if second in vocabulary.units:
        return second.factor(vocabulary.units[second])
    # Beside cm/s² a velocity is in cm/s. Beside g or m/s² it may be in anything.
    if vocabulary.unit_size != 1:
        unit = vocabulary.units[declared]
        mend = f"Write `measure: [{declared}, {second}]` and `unit: [{unit}, ...]` with its printed unit."
        raise AtlasError(f"the unit of the second motion, {second}, is not given", mend)
    return 1.0


def check_names(tokens: Sequence[Token], vocabulary: Vocabulary) -> None:
    """Refuse what is unknown, and any spelling that contradicts the file or another spelling."""
    faults = Faults()
    with faults.under():
        refuse_unknown(tokens, vocabulary)
    first_spelling: dict[str, Token] = {}
    measure = vocabulary.measure
    for token in tokens:
        with faults.under():
            if token.kind == "unit" and token.text != "km":
                _check_unit(token.text, measure, vocabulary)
            if not (meaning := token.meaning):
                continue
            measure = (
                meaning.measure if meaning.measure and meaning.node.name != _symbol(vocabulary) else vocabulary.measure
            )
            if meaning.subscript in ("g", "gal"):
                _check_unit(meaning.subscript, measure, vocabulary)
            if meaning.scale and vocabulary.scale not in (meaning.scale, NOT_STATED):
                mend = f"Write `scale: {meaning.scale}`, or I in place of {token.text}, whichever the paper has."
                raise AtlasError(
                    f"{quoted(token.text)} is on the {meaning.scale} scale, but `scale` is {vocabulary.scale}", mend
                )
            earlier = first_spelling.setdefault(meaning.node.name, token)
            if earlier.meaning and earlier.meaning.subscript != meaning.subscript:
                mend = "Spell them alike if they are one quantity, or declare each under `parameters`."
                raise AtlasError(
                    f"{quoted(earlier.text)} and {quoted(token.text)} would both be {meaning.node.name}", mend
                )
    faults.raise_any()


def _symbol(vocabulary: Vocabulary) -> str:
    return vocabulary.measure.symbol if vocabulary.measure else ""


def _check_unit(unit: str, measure: Measure | None, vocabulary: Vocabulary) -> None:
    if measure is None or (measure == vocabulary.measure and measure not in vocabulary.units):
        return
    given = vocabulary.units.get(measure, measure.unit)
    if measure.factor(unit) != measure.factor(given):
        unit = measure.unit_name(unit)
        written = (
            f"`unit: {unit}`"
            if measure == vocabulary.measure
            else f"`measure` and `unit` as lists, with {unit} for {measure}"
        )
        mend = f"Write {written} if the coefficients are for {unit}; if they are for {given}, correct the equation."
        raise AtlasError(f"the equation has {measure} in {unit}, but `unit` makes it {given}", mend)


def _refuse_overflow(node: Node) -> None:
    """A part without variables must be a finite number."""
    for arg in node.args:
        _refuse_overflow(arg)
    with np.errstate(all="ignore"):
        if not node.variables and not np.isfinite(node.evaluate({})):
            raise AtlasError("part of the equation is not a finite number", "Check its powers and divisions.")
