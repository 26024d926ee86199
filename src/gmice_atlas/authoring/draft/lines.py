"""What every kind of manuscript is read into."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple


class Span(NamedTuple):
    """Text that is set apart on its line, and where it starts and ends across the page."""

    text: str
    start: float
    end: float


@dataclass(frozen=True)
class TextLine:
    """A line, or a whole paragraph. An empty one parts paragraphs. Tabs part the cells of a table's row."""

    text: str
    where: str
    # Where only gaps may show a table.
    spans: Sequence[Span] = ()


@dataclass(frozen=True)
class Manuscript:
    lines: list[TextLine]
    # What could not be read.
    unread: list[str] = field(default_factory=list)


def clean(text: str) -> str:
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]", " ", text).replace("\u00ad", "")


def without_line_numbers(lines: list[TextLine]) -> list[TextLine]:
    """Manuscripts for review often number their lines, which would read as part of an equation."""
    numbers = [re.match(r"\s*(\d+)(?: +|$)", line.text) for line in lines]
    values = [int(number[1][:9]) for number in numbers if number]
    counting = sum(b == a + 1 for a, b in pairwise(values))
    if counting < max(5, sum(bool(line.text.strip()) for line in lines) / 2):
        return lines
    return [
        replace(
            line,
            text=line.text[number.end() :],
            spans=line.spans[1:] if line.spans and line.spans[0].text == number[1] else line.spans,
        )
        if number
        else line
        for line, number in zip(lines, numbers, strict=True)
    ]


# Stands where a picture, a stacked fraction or a root may be part of an equation.
UNREADABLE = "◌"
CAPTION = re.compile(
    r"[\s#*_]*(?:Table|TABLE|Tab\.)\s+(?P<number>[IVX]+|[A-Z]?\d+(?:\.\d+)?[a-z]?)(?:[\s*_]*$|\s*[.:|–—*]+|\s{2,}|\s(?=[A-Z]))(?P<title>.*)"
)
