"""A manuscript's paragraphs as plain text, with the way back to what was printed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from gmice_atlas.authoring.draft.lines import UNREADABLE, TextLine
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.math_text import linear
from gmice_atlas.relations.forms.segments import split_cases

# Marks the end of a displayed formula or of a cell, and the end of a printed line.
END, NEW_LINE = "¦", "↵"
_MATHEMATICS = re.compile(
    r"(\$\$.+?\$\$|\\\[.+?\\\]|\\begin\{(?:equation|align|eqnarray)\*?\}.+?\\end\{(?:equation|align|eqnarray)\*?\})|(\$[^$]+\$|\\\(.+?\\\))"
)


@dataclass(frozen=True)
class Passage:
    printed: str
    # In the notation of `linear`.
    text: str
    # Where each of its lines is.
    places: Sequence[str]

    def where(self, position: int) -> str:
        return self.places[min(self.text.count(NEW_LINE, 0, position), len(self.places) - 1)]

    def as_printed(self, left: str, right: str) -> str:
        """The printed text whose two sides read as `left` and `right`."""
        for equals in re.finditer("[=≈]", self.printed):
            starts = range(equals.start() - 1, max(-1, equals.start() - 100), -1)
            start = next((s for s in starts if _reads_as(self.printed[s : equals.start()], left)), None)
            ends = range(equals.end() + len(right) // 3, min(len(self.printed), equals.end() + 4 * len(right) + 40) + 1)
            if start is not None and (
                end := next((e for e in ends if _reads_as(self.printed[equals.end() : e], right)), None)
            ):
                # A command such as \text belongs to the brace after it.
                backslash = re.search(r"\\[a-z]*$", self.printed[:start])
                return " ".join(
                    self.printed[backslash.start() if backslash else start : end]
                    .replace(NEW_LINE, " ")
                    .replace("$", "")
                    .split()
                )
        return f"{left} = {right}"


def _reads_as(printed: str, text: str) -> bool:
    try:
        return re.sub(rf"[\s{NEW_LINE}]", "", linear(printed)).replace(",", ".") == re.sub(r"\s", "", text).replace(
            ",", "."
        )
    except AtlasError:
        return False


def passages(lines: Sequence[TextLine]) -> list[Passage]:
    found = []
    for has_text, run in groupby(lines, lambda line: bool(line.text.strip())):
        if has_text:
            own = list(run)
            printed = f" {NEW_LINE} ".join(line.text.replace("\t", f" {END} ") for line in own)
            found.append(Passage(printed, _plain(printed), [line.where for line in own]))
    return found


def _plain(printed: str) -> str:
    parts, start = [], 0
    for formula in _MATHEMATICS.finditer(printed):
        is_whole = formula[1] or re.search(r"=.*[\w)}] *(\$|\\\))$", formula[0])
        parts += [_or_unreadable(printed[start : formula.start()]), _formula(formula[0]), END if is_whole else ""]
        start = formula.end()
    text = " ".join([*parts, _or_unreadable(printed[start:])])
    # A script may stand in a formula of its own, as in PGA$_{h}$.
    return re.sub(r" +(?=_\w|\^\()", "", " ".join(text.split()))


def _formula(printed: str) -> str:
    lines = split_cases(_or_unreadable(printed.replace(NEW_LINE, " ")))
    return NEW_LINE * printed.count(NEW_LINE) + f" {END} ".join(lines)


def _or_unreadable(printed: str) -> str:
    try:
        return linear(printed)
    except AtlasError:
        return printed.replace("=", f"= {UNREADABLE}")
