"""The equations between intensity and motion in a manuscript's text.

Each equals sign is tried: its left must be an intensity or a motion, and its right runs as far as it can be read.
An equation counts only if what follows it is plainly not part of it, so that none is taken cut short.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile, zip_longest

from gmice_atlas.authoring.draft.after_equation import LINKING, shows_the_end, with_following_facts
from gmice_atlas.authoring.draft.found import FoundEquation, merged, without_general_forms
from gmice_atlas.authoring.draft.lines import UNREADABLE
from gmice_atlas.authoring.draft.passages import END, NEW_LINE, Passage
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed, with_points
from gmice_atlas.relations.equations.equation import solve
from gmice_atlas.relations.equations.expression import Constant
from gmice_atlas.relations.equations.parser import Parser
from gmice_atlas.relations.equations.printed import parse_equation, without_argument
from gmice_atlas.relations.equations.tokens import tokens_of
from gmice_atlas.relations.equations.vocabulary import Vocabulary, canonical
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

_REACH = 400
# A paper's own symbols for an acceleration or a velocity. Which one it means is left to the user.
_OWN_MOTION = re.compile(r"(?:(?:log|lg|ln)(?:_?10)? ?\(? ?|^)([aAvV](?:_?(?:max|[hHp]))?)(?!\w)")
_COEFFICIENT = re.compile(r"(?<![\w\\])([a-zα-ω](?:_?\d)?|[A-D]_?\d)(?=$|\W|[A-Z]|log|ln)|(?<=\d)([a-zα-ω])(?!\w)")
_PARAMETER = re.compile(r"(?<![A-Z_\\])(?<![a-z]{2})([MR](?:_?[A-Za-z]{1,4})?|V_?[sS]_?30|[A-ZΔ](?:_\w+)?)(?!\w)")
_NOT_FREE = {"x", "y", "g", "σ", "ε", "Y", "X"}


def find_equations(passages: Sequence[Passage]) -> tuple[list[FoundEquation], list[str]]:
    """Each equation once, and a sentence on each that looks like one but could not be read."""
    found: list[FoundEquation] = []
    unread = []
    for passage, following in zip_longest(passages, passages[1:]):
        for equals in re.finditer("=", passage.text):
            if (left := _left_side(passage.text[max(0, equals.start() - 60) : equals.start()])) is None:
                continue
            right = passage.text[equals.end() : equals.end() + _REACH].strip()
            after = f" {END} {following.text[:_REACH]}" if following and len(right) < _REACH - 1 else ""
            if equation := _equation(left, right + after, passage, passage.where(equals.start())):
                found.append(equation)
            elif _links_intensity_and_motion(left, right):
                shown = re.split(rf"{END}|[.,;] ", f"{left} = {right}".replace(NEW_LINE, ""))[0][:90]
                unread.append(
                    say("draft.unread_equation", where=passage.where(equals.start()), text=" ".join(shown.split()))
                )
    return without_general_forms(merged(found)), list(dict.fromkeys(unread))


def _vocabulary(left: str, right: str) -> Vocabulary:
    """Any short symbol is allowed: capitals as parameters, small letters as coefficients."""
    usual = Vocabulary(log="log10")
    text = f"{left} = {right.partition(END)[0]}"
    named = [t.meaning.measure for t in tokens_of(_sentence(text), usual) if t.meaning and t.meaning.measure]
    symbol = "" if named else _own_motion(_sentence(text))
    measure = named[0] if named else Measure.declared("Y", "")

    def is_free(name: str) -> bool:
        is_euler = name == "e" and re.search(r"\be ?\^", text)
        return not (name in _NOT_FREE or name == symbol or is_euler or usual.meaning(name))

    coefficients = [name for pair in _COEFFICIENT.findall(text) for name in pair if name and is_free(name)]
    parameters = {name for name in _PARAMETER.findall(text) if is_free(name) and name not in coefficients}
    # Mw and R_epi are the catalogue's M and R.
    plain_names = Vocabulary(parameters=("M", "R"))
    parameters = {meaning.node.name if (meaning := plain_names.meaning(name)) else name for name in parameters}
    constants = {canonical(name): Constant(Printed("1.0"), canonical(name)) for name in coefficients}
    return Vocabulary(measure, log="log10", parameters=sorted(parameters), constants=constants, symbol=symbol)


def _own_motion(equation: str) -> str:
    """A symbol that also stands outside the logarithms, as in `I = a + b log a`, is not taken."""
    uses = _OWN_MOTION.findall(equation)
    return uses[0] if uses and len(re.findall(rf"\b{uses[0]}\b", equation)) == uses.count(uses[0]) else ""


def _sentence(text: str) -> str:
    return re.split(rf"{END}|[.;] |, (?![^()]*\))| (?:{LINKING}) ", text)[0]


def _left_side(before: str) -> str | None:
    """The longest end of `before` that is an intensity, a motion, or the logarithm of one."""
    before = before.rstrip(f" {NEW_LINE}")
    for start in re.finditer(r"(?<!\w)[^\W\d]|(?<![\w)])\(", before):
        left, earlier = before[start.start() :], before[: start.start()].rstrip()
        own = _OWN_MOTION.search(left)
        vocabulary = Vocabulary(Measure.declared("Y", ""), log="log10", symbol=own[1] if own else "")
        tokens = list(tokens_of(left, vocabulary))
        if any(token.kind == "unknown" for token in tokens):
            continue
        with suppress(AtlasError):
            node = Parser(left, without_argument(tokens), vocabulary).whole()
            is_a_term = re.search(r"(?:[\w)] ?[+*/^]|(?:\b\w|\d|\)) ?-|\d\.\d+|[Δδσ]|_\()$", earlier)
            if len(node.variables) == 1 and solve(node, node) and not is_a_term:
                return left
    return None


def _links_intensity_and_motion(left: str, right: str) -> bool:
    sides = [list(tokens_of(_sentence(side), Vocabulary(Measure.declared("Y", "")))) for side in (left, right)]
    kinds = [{bool(token.meaning.measure) for token in side if token.meaning} for side in sides]
    is_formula = any(token.kind == "function" or token.text in "*^+" for token in (*sides[0], *sides[1][:12]))
    is_hidden = UNREADABLE in right[:12]
    return is_hidden or (is_formula and any(other != kind for kind in kinds[0] for other in kinds[1]))


def _equation(left: str, right: str, passage: Passage, where: str) -> FoundEquation | None:
    joined = right.replace(NEW_LINE, " ")
    vocabulary = _vocabulary(left, joined)
    readable = tokens_of(re.sub(r"(?<=\d),(?=\d)", ".", joined), vocabulary)
    tokens = list(takewhile(lambda token: token.kind != "unknown" and token.text != "=", readable))
    for last in reversed(tokens):
        before, rest = right[: last.start].rstrip(), right[last.end :]
        # In "... - 1.66 a relation" and "... - 1.66 ↵ PGA is", a sentence has begun.
        follows_operand = re.search(rf"[\d)] ?{NEW_LINE if last.text not in ('a', 'A') else ''}$", before)
        starts_sentence = last.kind == "name" and follows_operand and re.match(r" [a-z]{2}", rest)
        if not starts_sentence and shows_the_end(rest, vocabulary, last.kind != "name" and last.text != ")"):
            with suppress(AtlasError):
                found = _read(left, " ".join(joined[: last.end].split()), vocabulary, passage, where)
                return with_following_facts(found, " ".join(joined[last.end :].split()))
    return None


def _unit(written: Sequence[str], vocabulary: Vocabulary) -> str | None:
    """Of the units in an equation, the first that fits its measure."""
    for unit in written:
        with suppress(AtlasError):
            return vocabulary.measure.unit_name(unit) if vocabulary.measure else None
    return None


def _read(left: str, right: str, vocabulary: Vocabulary, passage: Passage, where: str) -> FoundEquation:
    text = with_points(f"{left} = {right}")
    tokens = list(tokens_of(text, vocabulary))
    functions = {token.text for token in tokens if token.kind == "function"}
    bare_log = (
        next(name for name in ("log10", "ln", "log2") if name not in functions or name == "log2")
        if "log" in functions
        else None
    )
    units = [token.text for token in tokens if token.kind == "unit" and token.text != "km"]
    equation = parse_equation(text, replace(vocabulary, log=bare_log))
    scales = [token.meaning.scale for token in tokens if token.meaning and token.meaning.scale]
    return FoundEquation(
        passage.as_printed(left, right),
        where,
        equation,
        vocabulary,
        bare_log,
        _unit(units, vocabulary),
        scales[0] if scales else None,
    )
