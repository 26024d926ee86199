"""The equations between intensity and motion in a manuscript's text.

Each equals sign is tried: its left must be an intensity or a motion, and its right runs as far as it can be read.
An equation counts only if what follows it is plainly not part of it, so that none is taken cut short.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from gmice_atlas.authoring.draft.after_equation import (
    LINKING,
    condition_otherwise,
    is_condition,
    shows_the_end,
    with_following_facts,
    words_before,
)
from gmice_atlas.authoring.draft.context import with_context
from gmice_atlas.authoring.draft.flow import NEW_LINE, Flow, unmarked
from gmice_atlas.authoring.draft.found_equations import PLACEHOLDER, FoundEquation
from gmice_atlas.authoring.draft.lines import END, UNREADABLE
from gmice_atlas.authoring.draft.terms import EQUATION_NUMBER
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed, with_points
from gmice_atlas.relations.equations.equation import solve
from gmice_atlas.relations.equations.expression import Constant
from gmice_atlas.relations.equations.parser import Parser
from gmice_atlas.relations.equations.printed import parse_equation, without_argument
from gmice_atlas.relations.equations.spellings import as_read, corrected, doubts
from gmice_atlas.relations.equations.tokens import tokens_of
from gmice_atlas.relations.equations.vocabulary import Vocabulary, canonical
from gmice_atlas.relations.measures import Measure

_LEFT_REACH, _REACH = 60, 400
# A paper's own symbols for an acceleration or a velocity. Which one it means is left to the user.
_OWN_MOTION = re.compile(r"(?:(?:log|lg|ln)(?:_?10)? ?\(? ?|^)([aAvV](?:_?(?:max|[hHpv]))?)(?!\w)")
_COEFFICIENT = re.compile(
    r"(?<![\w\\])([a-zα-ω](?:_?\d(?:[a-w](?!\w))?)?|[A-D]_?\d)(?=$|\W|[A-Z]|log|ln)|(?<=\d)([a-zα-ω])(?!\w)"
)
_LIMIT = r"([a-zα-ω](?:_?(?:\d[a-w]|\w))?)"
_NAMED_LIMIT = re.compile(rf"[<>≤≥] ?{_LIMIT}(?![\w(])|(?<![\w/])(?<!log ){_LIMIT} ?[<>≤≥](?= ?(?:log|ln|[A-Z]))")
_PARAMETER = re.compile(
    r"(?:(?<![A-Z_\\])(?<![a-z]{2})|(?<=log)|(?<=ln)|(?<=lg))([MR](?:_?[A-Za-z]{1,4})?|V_?[sS]_?30|[A-ZΔ](?:_\w+)?)(?!\w)"
)
_NOT_FREE = {"x", "y", "g", "σ", "ε", "Y", "X"}
# A square whose 2 has dropped to the line, and a footnote's mark after a number.
_LOST_LAYOUT = re.compile(r"(?i:log)2|(?<![\w.])(?!10\^)[\d.]+\^\((?!2\).*\))[\d,-]+\)")


def find_equations(flow: Flow) -> list[FoundEquation]:
    """In their order, with any repeats."""
    equations: list[FoundEquation] = []
    for equals in re.finditer("=", flow.text):
        previous_end = equations[-1].end if equations else 0
        start = _start_of_left_side(flow.text, equals.start()) if equals.start() >= previous_end else None
        if start is None:
            continue
        before = flow.text[max(previous_end, start - _REACH) : start]
        if equation := _equation(flow, start, equals.end(), list(leading := words_before(before))):
            rest = flow.text[equation.end : equation.end + _REACH]
            previous = equations[-1].condition if equations and len(unmarked(before)) < _LEFT_REACH else None
            conditions = (words for words in leading if is_condition(words, equation.vocabulary))
            condition = next(conditions, None) or condition_otherwise(rest, previous)
            equation = replace(equation, condition=condition, led_by=leading.get(condition or "", 0))
            equations.append(with_following_facts(equation, rest))
    return with_context(equations, flow.text)


def _vocabulary(left: str, right: str, leading: Sequence[str]) -> Vocabulary:
    """Any short symbol is allowed: capitals as parameters, small letters as coefficients.

    `leading` may be its condition.
    """
    usual = Vocabulary(log="log10")
    text = f"{left} = {right.partition(END)[0]}"
    named = [t.meaning.measure for t in tokens_of(_sentence(text), usual) if t.meaning and t.meaning.measure]
    symbol = "" if named else _own_motion(_sentence(text))
    measure = named[0] if named else Measure.declared("Y", "")

    def is_free(name: str) -> bool:
        is_euler = name == "e" and re.search(r"(?<![A-Za-z])e ?\^", text)
        return not (name in _NOT_FREE or name == symbol or is_euler or usual.meaning(name))

    coefficients = [name for pair in _COEFFICIENT.findall(text) for name in pair if name and is_free(name)]
    limits = _NAMED_LIMIT.findall("; ".join([*leading, right[: len(text) + _LEFT_REACH]]))
    coefficients += [name for pair in limits for name in pair if name and is_free(name)]
    parameters = {name for name in _PARAMETER.findall(text) if is_free(name) and name not in coefficients}
    # Mw and R_epi are the catalogue's M and R.
    plain_names = Vocabulary(parameters=("M", "R"))
    parameters = {meaning.node.name if (meaning := plain_names.meaning(name)) else name for name in parameters}
    constants = {canonical(name): Constant(Printed(PLACEHOLDER), canonical(name)) for name in coefficients}
    return Vocabulary(measure, log="log10", parameters=sorted(parameters), constants=constants, symbol=symbol)


def _own_motion(equation: str) -> str:
    """A symbol that also stands outside the logarithms, as in `I = a + b log a`, is not taken."""
    uses = _OWN_MOTION.findall(equation)
    return uses[0] if uses and len(re.findall(rf"\b{uses[0]}\b", equation)) == uses.count(uses[0]) else ""


def _sentence(text: str) -> str:
    return re.split(rf"{END}|[.;] |, (?![^()]*\))| (?:{LINKING}) |(?<=\d) {EQUATION_NUMBER}", text)[0]


def _start_of_left_side(text: str, equals: int) -> int | None:
    """Of the longest text before the sign that is an intensity, a motion, or the logarithm of one."""
    offset = max(0, equals - _LEFT_REACH)
    before = re.sub(rf"((?:log|lg|ln)(?:_10)? ){NEW_LINE}", r"\1 ", text[offset:equals]).rstrip(f" {NEW_LINE}")
    for start in re.finditer(r"(?<![A-Za-zα-ωΑ-Ω\d_])[^\W\d]|(?<![\w)])\(", before):
        left, earlier = before[start.start() :], before[: start.start()].rstrip()
        motion_symbol = _OWN_MOTION.search(left)
        vocabulary = Vocabulary(
            Measure.declared("Y", ""), log="log10", symbol=motion_symbol[1] if motion_symbol else ""
        )
        with suppress(AtlasError):
            tokens = list(tokens_of(left, vocabulary))
            if any(token.kind == "unknown" for token in tokens):
                continue
            node = Parser(left, without_argument(tokens), vocabulary).whole()
            is_a_term = re.search(rf"(?:[\w)] ?[+*/^]|(?:\b\w|\d|\)) ?-|\d\.\d+|[Δ∆δσ{UNREADABLE}]|_\()$", earlier)
            if len(node.variables) == 1 and solve(node, node) and not is_a_term:
                return offset + start.start()
    # A chain, as in I = f(PGA) = 2 + 3 log PGA.
    link = re.search(r"= ?\w{1,3} ?\([^()=]*\)$", before)
    return _start_of_left_side(text, offset + link.start()) if link else None


def _equation(flow: Flow, start: int, after_equals: int, leading: Sequence[str]) -> FoundEquation | None:
    left = unmarked(flow.text[start:after_equals].partition("=")[0])
    right = flow.text[after_equals : after_equals + _REACH]
    joined = right.replace(NEW_LINE, " ")
    try:
        vocabulary = _vocabulary(left, joined, leading)
        readable = tokens_of(re.sub(r"(?<=\d),(?=\d)", ".", joined), vocabulary)
        tokens = list(takewhile(lambda token: token.kind != "unknown" and token.text != "=", readable))
    except AtlasError:
        return None
    for last in reversed(tokens):
        before, rest = right[: last.start].rstrip(), right[last.end :]
        # In "... - 1.66 a relation" and "... - 1.66 ↵ PGA is", a sentence has begun.
        follows_operand = re.search(
            rf"[\d)]$|{NEW_LINE}$" if last.text in ("a", "A") else rf"[\d)] ?{NEW_LINE}$", before
        )
        starts_sentence = last.kind == "name" and follows_operand and re.match(r" [a-z]{2}", rest)
        # In "... + 0, 92", the number goes on.
        is_split_number = last.text.isdigit() and re.match(r" ?[.,] \d+(?![\d.]| ?[<>≤≥])", rest)
        if not (starts_sentence or is_split_number) and shows_the_end(
            rest, vocabulary, last.kind != "name" and last.text != ")"
        ):
            with suppress(AtlasError):
                return _read(left, unmarked(joined[: last.end]), vocabulary, flow, start, after_equals + last.end)
    return None


def _unit(written: Sequence[str], vocabulary: Vocabulary) -> str | None:
    """Of the units in an equation, the first that fits its measure."""
    for unit in written:
        with suppress(AtlasError):
            return vocabulary.measure.unit_name(unit) if vocabulary.measure else None
    return None


def _read(left: str, right: str, vocabulary: Vocabulary, flow: Flow, start: int, end: int) -> FoundEquation:
    text = corrected(with_points(f"{left} = {right}"))
    if doubts(text) or _LOST_LAYOUT.search(text):
        raise AtlasError("the equation has two readings", "Type it in.")
    tokens = list(tokens_of(text := as_read(text), vocabulary))
    functions = {token.text for token in tokens if token.kind == "function"}
    bare_log = (
        next(name for name in ("log10", "ln", "log2") if name not in functions or name == "log2")
        if "log" in functions
        else None
    )
    meanings = [token.meaning for token in tokens if token.meaning]
    units = [token.text for token in tokens if token.kind == "unit" and token.text != "km"]
    units += [meaning.subscript for meaning in meanings if meaning.measure and meaning.subscript]
    equation = parse_equation(text, replace(vocabulary, log=bare_log))
    return FoundEquation(
        flow.as_printed(start, end, left, right),
        flow.lines_between(start, end),
        start,
        end,
        equation,
        vocabulary,
        bare_log,
        _unit(units, vocabulary),
        next((meaning.scale for meaning in meanings if meaning.scale), None),
    )
