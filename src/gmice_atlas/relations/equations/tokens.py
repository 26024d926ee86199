"""An equation's text, cut into numbers, names, functions and signs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from gmice_atlas.files.math_text import linear
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.relations.equations.expression import NAME
from gmice_atlas.relations.equations.vocabulary import Meaning, Vocabulary
from gmice_atlas.relations.measures import is_unit

Kind = Literal["number", "name", "function", "e", "x", "sign", "unit", "unknown"]
_FUNCTION = re.compile(
    r"(?i:(?P<log>log)(?: ?_ ?)?(?P<base>10(?![\d.])|2(?![\d.])|e(?![a-z]))|(?P<other>log|lg|ln|exp|sqrt))"
)
_BASES = {"10": "log10", "2": "log2", "e": "ln"}
_UNIT = re.compile(r"(?:/ ?)?\((?:in )?((?:[^()]|\([^()]*\)){1,20})\)|/ ?(g)(?!\w)")
_SIGNS = "+-*/^()=±"
_OTHER_SIGNS = {"÷": "/", "·": "*"}
_NUMBER = re.compile(UNSIGNED)


@dataclass(frozen=True)
class Token:
    kind: Kind
    # A function's canonical name, a unit without its brackets, or else the text as it stands.
    text: str
    start: int
    end: int
    meaning: Meaning | None = None


def tokens_of(text: str, vocabulary: Vocabulary) -> Iterator[Token]:
    """`text` is as `linear` gives it. What cannot be read is a token of the kind `unknown`."""
    start, follows_operand = 0, False
    while start < len(text):
        if text[start] == " ":
            start += 1
            continue
        token = (follows_operand and _unit(text, start, vocabulary)) or _next(text, start, vocabulary)
        yield from token
        start, follows_operand = token[-1].end, token[-1].kind in ("name", "number") or token[-1].text == ")"


def _unit(text: str, start: int, vocabulary: Vocabulary) -> list[Token]:
    """The (g) of PGA(g), the /g of PGA/g, or the (km) of R (km)."""
    if not (match := _UNIT.match(text, start)):
        return []
    unit = (match[1] or match[2]).strip()
    is_known = is_unit(unit) or unit == "km" or unit in map(linear, vocabulary.units.values())
    words = re.findall(NAME, unit)
    return [Token("unit", unit, start, match.end())] if is_known and not all(map(vocabulary.declared, words)) else []


def _next(text: str, start: int, vocabulary: Vocabulary) -> list[Token]:
    if number := _NUMBER.match(text, start):
        return [Token("number", number[0], start, number.end())]
    if text[start] in _SIGNS or text[start] in _OTHER_SIGNS:
        return [Token("sign", _OTHER_SIGNS.get(text[start], text[start]), start, start + 1)]
    word = re.match(rf"\\?{NAME}|.", text[start:])
    assert word
    return _word(text, start, vocabulary) or [Token("unknown", word[0], start, start + word.end())]


def _word(text: str, start: int, vocabulary: Vocabulary, depth: int = 0) -> list[Token]:
    """One name or function, or a run such as `c2logPGA` in which coefficients and functions lead."""
    rest = text[start : start + 80]
    if meaning := vocabulary.meaning(rest):
        return [Token("name", rest[: meaning.length], start, start + meaning.length, meaning)]
    if depth > 3:
        return []
    readings = []
    for first in _leading(rest, start, vocabulary):
        if not re.match(r"[^\W\d]" if first.kind in ("function", "x") else r"\w", text[first.end :]):
            return [first]
        if others := _word(text, first.end, vocabulary, depth + 1):
            readings.append([first, *others])
    return readings[0] if len(readings) == 1 else []


def _leading(rest: str, start: int, vocabulary: Vocabulary) -> Iterator[Token]:
    if match := _FUNCTION.match(rest):
        name = _BASES[match["base"].lower()] if match["log"] else match["other"].lower().replace("lg", "log10")
        yield Token("function", name, start, start + match.end())
    if re.match(r"e ?\^", rest):
        yield Token("e", "e", start, start + 1)
    if rest[:1] in ("x", "X") and not vocabulary.declared(rest[0]):
        yield Token("x", rest[0], start, start + 1)
    word = re.match(NAME, rest)
    for length in range(1, len(word[0]) if word else 0):
        node = vocabulary.declared(rest[:length])
        if node and node.constant:
            yield Token("name", rest[:length], start, start + length, Meaning(node, length))
