"""A manuscript as one run of plain text, with the way back to its lines and to what was printed."""

import re
from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from gmice_atlas.authoring.draft.lines import END, FIGURE, UNREADABLE, TextLine
from gmice_atlas.authoring.draft.terms import EQUATION_NUMBER, PROSE_WORD, UNIT, respelled
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.math_text import linear
from gmice_atlas.grouping import collected
from gmice_atlas.relations.forms.segments import split_cases

NEW_LINE = "↵"
_DISPLAYS = r"(?:equation|align|eqnarray|multline|gather)\*?"
_MATHEMATICS = re.compile(
    rf"(\$\$.+?\$\$|\\\[.+?\\\]|\\begin\{{{_DISPLAYS}\}}.+?\\end\{{{_DISPLAYS}\}})|(\$[^$]+\$|\\\(.+?\\\))"
)
# Word's brace before some cases has no partner.
_BRACE = r"\\left\\\{(?=.*\\right ?\.)"
# How many lines of footnotes, figures and tables may interrupt an equation.
_INTERRUPTION = 80
_SMALL_PRINT = 0.93


class Flow:
    def __init__(self, lines: Sequence[TextLine], in_tables: Collection[TextLine]) -> None:
        self._in_tables = in_tables
        runs = groupby(_rejoined(lines, in_tables), lambda line: bool(line.text.strip()))
        paragraphs = [list(run) for has_text, run in runs if has_text]
        self.lines = [line for paragraph in paragraphs for line in paragraph]
        # In the notation of `linear`.
        text = f" {END} {NEW_LINE} ".join(_plain(self._printed(paragraph)) for paragraph in paragraphs)
        self.text = _with_limits_as_numbers(_unbroken(text))
        self._line_ends = [mark.start() for mark in re.finditer(NEW_LINE, self.text)]

    def lines_between(self, start: int, end: int) -> list[TextLine]:
        """The manuscript's lines that hold this stretch of the running text."""
        first, last = (min(bisect_left(self._line_ends, each), len(self.lines) - 1) for each in (start, end))
        return self.lines[first : last + 1]

    def places(self) -> Iterator[tuple[TextLine, int, int]]:
        """Each line, with where it starts and ends in `text`."""
        return zip(
            self.lines, [0, *(end + 1 for end in self._line_ends)], [*self._line_ends, len(self.text)], strict=False
        )

    def as_printed(self, start: int, end: int, left: str, right: str) -> str:
        """The printed text, between two places of `text`, whose two sides read as `left` and `right`."""
        printed = self._printed(self.lines_between(start, end))
        for equals in re.finditer("[=≈]", printed):
            starts = range(equals.start() - 1, max(-1, equals.start() - 100), -1)
            first = next((s for s in starts if _reads_as(printed[s : equals.start()], left)), None)
            ends = range(equals.end() + len(right) // 3, min(len(printed), equals.end() + 4 * len(right) + 40) + 1)
            if first is not None and (
                last := next((e for e in ends if _reads_as(printed[equals.end() : e], right)), None)
            ):
                # A command such as \text belongs to the brace after it.
                backslash = re.search(r"\\[a-z]*$", printed[:first])
                return unmarked(printed[backslash.start() if backslash else first : last].replace("$", ""))
        return f"{left} = {right}"

    def _printed(self, lines: Sequence[TextLine]) -> str:
        texts = (_in_cells(line) if line in self._in_tables else line.text for line in lines)
        return f" {NEW_LINE} ".join(text.replace(NEW_LINE, " ").replace("\t", f" {END} ") for text in texts)


def _in_cells(row: TextLine) -> str:
    """In a table, even a narrow gap ends an equation."""
    return re.sub(r"(?<![-+−=\s])  +(?![+=\s])", "\t", row.text) if row.box else row.text


def unmarked(text: str) -> str:
    """The text with plain spaces for the marks of where lines end."""
    return " ".join(re.sub(f"[{END}{NEW_LINE}]", " ", text).split())


def _unbroken(text: str) -> str:
    """Without what stands between two lines of one equation: the end of a formula, or the equation's number."""
    term = r"[-+] ?[\d.]+ ?\*? ?\(?(?:[A-Z]\w?\b|[A-Z]_|log|ln|lg)"
    text = re.sub(rf"(?:{END} )+(?=(?:{NEW_LINE} )*{term})", "", text)
    number = rf"(?:{END} )?(?P<number>{EQUATION_NUMBER}) {NEW_LINE} "
    for pattern in (rf"(?<=[-+=*] ){number}", rf"{number}(?={term})"):
        text = re.sub(rf"{pattern}(?P<rest>[^{NEW_LINE}=]*)(?={NEW_LINE}|$)", rf"{NEW_LINE} \g<rest> \g<number> ", text)
    # Some languages repeat the sign on the next line.
    return re.sub(rf"([-+=*])( {NEW_LINE}) \1", r"\1\2", text)


def _with_limits_as_numbers(text: str) -> str:
    """In "PGA ≤ PGA_t", where the paper gives that name one value."""
    name = r"(?:PG[AVD]|Y)_(?:\([^()]{1,9}\)|\w+)"
    given = re.findall(
        rf"({name}) ?= ?(?:10\^\S+ ?= ?)?(\d+(?:\.\d+)?)(?![\d^]|[.,]\d| ?[-+*/])[ {END}]*({UNIT.pattern})?", text
    )
    for named, values in collected((named, f"{number} {unit}".strip()) for named, number, unit in given).items():
        if len(set(values)) == 1:
            limit = rf"(?<=[<>≤≥]) ?{re.escape(named)}(?!\w)|{re.escape(named)} ?(?=[<>≤≥])"
            text = re.sub(limit, f" {values[0]} ", text)
    return re.sub("  +", " ", text) if given else text


def _rejoined(lines: Sequence[TextLine], in_tables: Collection[TextLine]) -> list[TextLine]:
    """The rest of an equation follows its start, though footnotes, a figure or a table lie between them."""
    ordered = list(lines)
    for index in range(len(ordered)):
        line, previous = ordered[index], ordered[max(0, index - 1)]
        is_equation = "=" in line.text or (is_rest_of_equation(line.text) and "=" in previous.text)
        if line.box and is_equation and _is_open(line.text) and line not in in_tables:
            following = ordered[index + 1 : index + _INTERRUPTION]
            if (rest := _rest_of(line, following, in_tables)) is not None:
                # With the lines that go on from it, which may say what its symbols are.
                end = index + 1 + min(rest + 4, len(following))
                ordered[index + 1 : end] = ordered[index + 1 + rest : end] + following[:rest]
    return ordered


def _is_open(text: str) -> bool:
    return not (re.search(rf"[.,;]$|\s{EQUATION_NUMBER}$", text) or PROSE_WORD.search(text.rpartition("=")[2]))


def _rest_of(start: TextLine, following: Sequence[TextLine], in_tables: Collection[TextLine]) -> int | None:
    """Which of the following lines goes on with it, if that is not the first."""
    has_broken_off = is_running_text = False
    for index, line in enumerate(following):
        has_broken_off |= line.sheet != start.sheet or line.depth < start.depth - 3 * start.em or line in in_tables
        if line in in_tables or line.em < _SMALL_PRINT * start.em:
            continue
        # A caption may be in the type of the text, and then only a sign shows the rest of the equation.
        if is_rest_of_equation(line.text) or (has_broken_off and not is_running_text and not FIGURE.match(line.text)):
            return index
        if not has_broken_off or "=" in line.text:
            return None
        is_running_text = True
    return None


def is_rest_of_equation(text: str) -> bool:
    """Whether a line opens with a sign and a term, and so carries on the equation above."""
    start = re.split(r"[,;]|\. ", PROSE_WORD.split(text)[0])[0]
    return "=" not in start and len(start) > 4 and bool(re.match(r"\+ ?[\w(]|[-−–] [\w(]|[-−–][\d.]+ ?[A-Zl]", start))


def _reads_as(printed: str, text: str) -> bool:
    try:
        return re.sub(r"[\s,.]", "", respelled(unmarked(linear(printed)))) == re.sub(r"[\s,.]", "", text)
    except AtlasError:
        return False


def _plain(printed: str) -> str:
    parts, start = [], 0
    for formula in _MATHEMATICS.finditer(printed):
        is_whole = formula[1] or re.search(r"=.*[\w)}] *(\$|\\\))$", formula[0])
        parts += [_prose(printed[start : formula.start()]), _formula(formula[0]), END if is_whole else ""]
        start = formula.end()
    text = " ".join([*parts, _prose(printed[start:])])
    # A script may stand in a formula of its own, as in PGA$_{h}$.
    return respelled(re.sub(r" +(?=_\w|\^\()", "", " ".join(text.split())))


def _prose(printed: str) -> str:
    """Line by line, so that one stray brace spoils no more than its own."""
    return f" {NEW_LINE} ".join(map(_or_unreadable, printed.split(NEW_LINE)))


def _formula(printed: str) -> str:
    # Cases that are only one term of an equation are not read.
    opened = re.sub(rf"(?<=[-+\d)]) ?(?={_BRACE}|\\begin\{{cases)", f" {UNREADABLE} ", printed.replace(NEW_LINE, " "))
    opened = re.sub(_BRACE, "", opened)
    # What is defined beside the cases is none of them.
    parts = re.split(r"(?<=\\end\{cases\})(?=[\s,;]*\\q?quad.*=)", opened)
    lines = [line for part in parts for line in split_cases(_or_unreadable(part))]
    return f" {END} ".join(lines) + f" {NEW_LINE}" * printed.count(NEW_LINE)


def _or_unreadable(printed: str) -> str:
    try:
        return linear(printed)
    except AtlasError:
        return printed.replace("=", f"= {UNREADABLE}")
