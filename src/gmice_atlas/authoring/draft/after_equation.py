"""What stands next to an equation: whether it shows the equation's end, and its number, sigma and condition."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from gmice_atlas.authoring.draft.flow import NEW_LINE, unmarked
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.lines import END, UNREADABLE
from gmice_atlas.authoring.draft.terms import EQUATION_NUMBER, FOR, WHERE
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import with_points
from gmice_atlas.relations.equations.conditions import parse_condition
from gmice_atlas.relations.equations.vocabulary import Vocabulary

LINKING = f"{FOR}|{WHERE}|and|or|otherwise|respectively"
_DECIMAL = r"\d*[.,]?\d+"
SIGMA = rf"σ(?:\w|_\([^=]{{1,20}}\))* ?= ?({_DECIMAL})(?![\d{UNREADABLE}]|[.,]\d)"
_SIGMA = rf"\(? ?(?:with )?{SIGMA} ?\)?"
_PLUS_MINUS = rf"± ?({_DECIMAL})"
_CONDITION = re.compile(
    rf"\(? ?(?:(?:valid )?(?:{FOR})(?: the)?(?: interval| range)?(?: of)? )?((?:[^{END}=,;]|,\d){{1,60}})"
)
_RESIDUAL = r"\+ ?ε(?:_\((?:[^()]|\([^()]*\))*\)|\w*)"
_STATISTIC = rf"\(?[rRnN](?:\^\(?2\)?)? ?= ?{_DECIMAL}(?![\d{UNREADABLE}])"
_STOP = rf"$|{END}|[.,;:)。](?![\d{UNREADABLE}])|{EQUATION_NUMBER}"
_CLEAR_ENDS = (
    _STOP,
    r"\(? ?(?:σ\w*|[rRnN](?:\^\(?2\)?)?|SD) ?=|σ_\(",  # a statistic
    rf"(?:{_RESIDUAL}|± ?(?:σ\w*|{_DECIMAL})) ?(?:{_STOP}|(?:{LINKING})\b)",
    rf"\(? ?(?:{LINKING})\b",
    r"\( ?(?:Eq|Fig|Tab|(?![Ll]og|exp|sqrt)[A-Z]?[a-z]{3,}[ ,])",  # a remark in brackets
    # Prose. One unknown word before "where" may be a variable.
    rf"(?!(?:log|lg|ln|exp|sqrt|x)\b)(?:[a-zà-ÿ]+ (?!(?:{LINKING})\b)[^\W\d_]+\b|(?:is|in|at|of|to|on|by|as|from) )",
    r"\(?(?:[а-яё]{3}|и |[\u4e00-\u9fff])",
)
# What may start an item of a list.
_ITEM = rf"[ {END}]*(?:(?:\d\d?\.|\(?[a-z\d]\)) )?"
# A sentence, a heading, a page number or the next equation.
_OWN_LINE = re.compile(
    r"(?:\d+(?:\.\d+)*\.? )?(?!(?i:log|exp|sqrt))(?:[^\W\d_]{3,}|(?:We|I[nt]|A[nst]?|To|By|On) [a-z]{2}|If )"
    rf"|\d{{1,3}}(?: {END})?(?: {NEW_LINE}|$)|[^-+*/={UNREADABLE}][^=]{{0,25}}="
)


def shows_the_end(rest: str, vocabulary: Vocabulary, after_number: bool) -> bool:
    """Whether `rest`, with its line breaks, is plainly no part of the equation before it."""
    joined = " ".join(rest.replace(NEW_LINE, " ").split())
    if joined[:1] in ("<", ">", "≤", "≥"):
        return False
    if rest.lstrip().startswith(NEW_LINE) and _OWN_LINE.match(rest.lstrip(f" {NEW_LINE}")):
        return True
    # After a number, a last word may be a variable that the number multiplies.
    if not after_number and re.match(r" [a-z]{4,}[.,]", rest):
        return True
    is_apart = not re.match("[A-Za-z0-9]", rest)
    return is_apart and (any(re.match(end, joined) for end in _CLEAR_ENDS) or bool(condition_at(joined, vocabulary)))


def with_following_facts(equation: FoundEquation, rest: str) -> FoundEquation:
    """Adds the equation's number, sigma and condition, in any order, and moves its end past them."""
    marked, rest, place = rest, rest.replace(NEW_LINE, " "), 0
    start = equation.end
    while True:
        gap = re.match(rf"(?:[\s{END},.;)]|{_RESIDUAL}|{_STATISTIC})*", rest[place:])
        place += gap.end() if gap else 0
        for key, pattern in (("number", EQUATION_NUMBER), ("sigma", _SIGMA), ("plus_minus", _PLUS_MINUS)):
            if not getattr(equation, key) and (match := re.match(pattern, rest[place:])):
                fact: dict[str, Any] = {key: match[1].replace(",", ".")}
                place += match.end()
                equation = replace(equation, **fact, end=start + place)
                break
        else:
            if equation.condition or not (condition := condition_at(rest[place:], equation.vocabulary)):
                return equation
            opening = rest.index(condition, place)
            place = opening + len(condition)
            if _leads_the_next(marked[:opening], marked[place:]):
                return equation
            equation = replace(equation, condition=" ".join(condition.split()), end=start + place)


def _leads_the_next(before: str, after: str) -> bool:
    """Whether a condition between these texts stands in front of another equation."""
    starts_a_line = re.search(rf"{NEW_LINE}{_ITEM}$", before)
    return bool(
        re.match(r"\)? ?:[^=]{1,30}=", after) or (starts_a_line and re.match(rf"[^={NEW_LINE}.;]{{1,30}}=", after))
    )


def condition_at(rest: str, vocabulary: Vocabulary) -> str | None:
    """The longest condition at the start of `rest`."""
    text = match[1] if (match := _CONDITION.match(rest)) else ""
    for end in reversed([gap.start() for gap in re.finditer(r"[ ()]|\.(?!\d)|$", text)]):
        if is_condition(text[:end], vocabulary) and not re.match(rf" ?(?:[<>≤≥*/^{UNREADABLE}]|[-+] ?\d)", text[end:]):
            return text[:end].strip()
    return None


def words_before(text: str) -> dict[str, int]:
    """Those that may be the condition of an equation after this text, each with its length if it has a line to itself.

    As in "for V ≤ I ≤ VIII, I = ...", "weak motion (I < V): I = ..." and "I < V: I = ...".
    """
    opening, prose = rf"\b(?i:{FOR}|with|range)\b", unmarked(text)[-70:]
    after_a_word = re.search(rf"{opening}(?!.*{opening}) ?(?:of )?(.{{3,50}}?) ?(?:[,:]|,? then)$", prose)
    in_brackets = re.search(r" \((.{3,50})\) ?:$", prose)
    phrases = {each[1]: 0 for each in (after_a_word, in_brackets) if each}
    link = rf"[ {END}]*(?::[ {END}{NEW_LINE}]*|(?:[,→⇒⟹]|->|,? then)?[ {END}]*)$"
    alone = re.search(rf"(?:^|{NEW_LINE}|;){_ITEM}((?:(?i:{FOR}) )?)([^{NEW_LINE};]{{3,50}}?){link}", end := text[-70:])
    return phrases | ({unmarked(alone[2]): len(end) - alone.start(1)} if alone else {})


def condition_otherwise(rest: str, previous: str | None) -> str | None:
    """The opposite of the previous case's condition, if `rest` starts with "otherwise"."""
    if previous and re.match(rf"[\s{END}{NEW_LINE},(]*(?:otherwise|else)\b", rest):
        opposite = previous.translate(str.maketrans("<>≤≥", "≥≤><"))
        return opposite if len(re.findall("[<>≤≥]", previous)) == 1 else None
    return None


def is_condition(text: str, vocabulary: Vocabulary) -> bool:
    """Whether the text can be read as a limit on motion or intensity, like `PGA > 50`."""
    with suppress(AtlasError):
        is_whole = text.count("(") == text.count(")") and not re.search(rf"\d ?{EQUATION_NUMBER}", text)
        if is_whole and re.search("[<>≤≥]|[IVX] ?(?:-|to) ?[IVX]", text):
            return bool(parse_condition(" ".join(with_points(text).split()), vocabulary))
    return False
