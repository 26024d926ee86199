"""What follows an equation in the text: whether it shows the equation's end, and what it says of it."""

import re
from contextlib import suppress
from dataclasses import replace

from gmice_atlas.authoring.draft.found import FoundEquation
from gmice_atlas.authoring.draft.passages import END, NEW_LINE
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import UNSIGNED, with_points
from gmice_atlas.relations.equations.conditions import parse_condition
from gmice_atlas.relations.equations.vocabulary import Vocabulary

LINKING = "for|if|when|where|with|and|or|otherwise|respectively"
_NUMBER = r"\( ?([1-9]\d?(?:\.\d\d?)?[a-z]?) ?\)"
_SIGMA = rf"\(? ?(?:with )?σ\w* ?= ?({UNSIGNED}) ?\)?"
_CONDITION = (
    rf"\(? ?(?:(?:valid )?(?:for|if|when)(?: the)?(?: interval| range)?(?: of)? )?((?:[^{END}=,;]|,\d){{1,60}})"
)
_RESIDUAL = r"\+ ?ε(?:_\((?:[^()]|\([^()]*\))*\)|\w*)"
_STOP = rf"$|{END}|[.,;:)](?!\d)|{_NUMBER}"
_CLEAR_ENDS = (
    _STOP,
    r"\(? ?(?:σ\w*|[rRnN](?:\^\(?2\)?)?|SD) ?=",  # a statistic
    rf"(?:{_RESIDUAL}|± ?(?:σ\w*|{UNSIGNED})) ?(?:{_STOP}|(?:{LINKING})\b)",
    rf"\(? ?(?:{LINKING})\b",
    r"\( ?(?:Eq|Fig|Tab|(?![Ll]og|exp|sqrt)[A-Z]?[a-z]{3,}[ ,])",  # a remark in brackets
    # Prose. One unknown word before "where" may be a variable.
    rf"(?!(?:log|lg|ln|exp|sqrt|x)\b)(?:[a-z]+ (?!(?:{LINKING})\b)[a-zA-Z]+\b|(?:is|in|at|of|to|on|by|as|from) )",
)
# A sentence, a heading, a page number or the next equation.
_OWN_LINE = re.compile(r"(?:\d+(?:\.\d+)*\.? )?(?!log|exp|sqrt)[A-Za-z]{3,}|\d{1,3}(?: ↵|$)|[^-+*/=][^=]{0,25}=")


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
    is_apart = not rest[:1].isalnum()
    return is_apart and (any(re.match(end, joined) for end in _CLEAR_ENDS) or bool(_condition(joined, vocabulary)))


def with_following_facts(found: FoundEquation, rest: str) -> FoundEquation:
    """Adds the equation's number, sigma and condition, in any order, and a unit in the sentence that goes on."""
    number = sigma = condition = None
    while rest := re.sub(rf"^(?:[\s{END}{NEW_LINE},.;)]|{_RESIDUAL})+", "", rest):
        if not number and (match := re.match(_NUMBER, rest)):
            number, rest = match[1], rest[match.end() :]
        elif not sigma and (match := re.match(_SIGMA, rest)):
            sigma, rest = match[1], rest[match.end() :]
        elif not condition and (condition := _condition(rest, found.vocabulary)):
            rest = rest.partition(condition)[2]
        else:
            break
    return replace(found, number=number, sigma=sigma, condition=condition, unit=found.unit or _unit_in(rest, found))


def _condition(rest: str, vocabulary: Vocabulary) -> str | None:
    """The longest condition at the start of `rest`."""
    text = match[1] if (match := re.match(_CONDITION, rest)) else ""
    for end in reversed([gap.start() for gap in re.finditer(r" |\)|\.(?!\d)|$", text)]):
        with suppress(AtlasError):
            if re.search("[<>≤≥]|[IVX] ?- ?[IVX]", text[:end]):
                parse_condition(with_points(text[:end]), vocabulary)
                return text[:end].strip()
    return None


def _unit_in(rest: str, found: FoundEquation) -> str | None:
    """From "where PGA is in cm/s²". A unit elsewhere in the paper may be that of a table or a figure."""
    sentence = re.split(r"\. [A-Z]|=", rest)[0]
    if not (found.measure and re.match(r"(where|with|in which)\b", sentence)):
        return None
    name = rf"\bP?{found.equation.symbol}\b(?:\([\d. s]+\))?"
    for match in re.finditer(
        rf"{name}(?:(?!PG[AVD]|[,;]| and ).){{0,60}}?(?:\bin (?:units of )?|\()(\S+)( s\S*)?", sentence
    ):
        for unit in (match[1] + (match[2] or ""), match[1]):
            with suppress(AtlasError):
                return found.measure.unit_name(unit.rstrip(".,;"))
    return None
