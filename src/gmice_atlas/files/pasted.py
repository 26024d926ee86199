"""A table as it is pasted from a spreadsheet, a PDF, Markdown or LaTeX."""

import csv
import re
from collections.abc import Callable, Iterable

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.files.math_text import linear
from gmice_atlas.files.numbers import has_decimal_commas, with_points

Rows = list[list[str]]
_RULE = re.compile(r"[-=+|:_\s]{3,}")
_LATEX_FRAME = re.compile(
    r"\\(hline|toprule|midrule|bottomrule|centering|addlinespace)\b|\\(cline|cmidrule)(\(\w+\))?\{.*?\}|\\(begin|end|caption|label)\b.*|(?<!\\)%.*"
)
# Spaces that lie inside one cell: 3.1 ± 0.2, III – IV, ≤ 15, SA (0.3 s), PGA (g).
_INSIDE_A_CELL = re.compile(
    r" ?[±÷] ?|(?<=[IVX]) [-–] (?=[IVX])|(?<=[<>≤≥]) |(?<=[A-Za-z)]) (?=\()| (?=[^()]*\))| (?=\(±)"
)


def pasted_rows(text: str, width: int | None = None) -> Rows:
    """The cells of each line. `width` is the number of columns, if known; else the first line decides."""
    lines = _lines(text)
    if not lines:
        raise AtlasError("the table has no rows", "Paste them below `rows: |`, indented.")
    split = _splitter([line for _, line in lines], width)
    rows = [split(line) for _, line in lines]
    width = width or len(rows[0])
    faults = Faults()
    for (number, _), row in zip(lines, rows, strict=True):
        if split is _at_tabs:
            # Editors drop the tabs of empty cells at the end of a line.
            row[width:] = [cell for cell in row[width:] if cell]
            row += [""] * (width - len(row))
        if len(row) != width:
            mend = "Put a tab or | between cells, and - for an empty one. Paste the rows below `rows: |`."
            faults.add(AtlasError(f"the row has {len(row)} cells for {width} columns", mend, below=number))
    faults.raise_any()
    return with_decimal_points(rows)


def with_decimal_points(rows: Rows) -> Rows:
    """Commas become points in cells of numbers, in a column or table that surely has decimal commas."""

    def numeric(cells: Iterable[str]) -> list[str]:
        return [cell for cell in cells if not re.search(r"[^\W\d_]", cell)]

    everywhere = has_decimal_commas(" ".join(numeric(cell for row in rows for cell in row)))
    decimal = [everywhere or has_decimal_commas(" ".join(numeric(column))) for column in zip(*rows, strict=True)]
    return [
        [
            with_points(cell, True) if commas and numeric([cell]) else cell
            for cell, commas in zip(row, decimal, strict=True)
        ]
        for row in rows
    ]


def _lines(text: str) -> list[tuple[int, str]]:
    """Each row's text, with its line number from 1."""
    lines = list(enumerate(text.split("\n"), 1))
    if "&" in text and "\\\\" in text:
        rows, start, pending = [], 1, ""
        for number, line in lines:
            start = start if pending.strip() else number
            *ended, pending = re.split(r"\\\\(?:\[.*?\])?", f"{pending} {_LATEX_FRAME.sub('', line)}")
            rows += [(start, row) for row in ended]
        lines = [*rows, (start, pending)]
    return [(number, line) for number, line in lines if line.strip() and not _RULE.fullmatch(line)]


def _splitter(lines: list[str], width: int | None) -> Callable[[str], list[str]]:
    for mark, split in (("\t", _at_tabs), ("&", _at_ampersands), ("|", _at_bars), (";", _at_semicolons)):
        if 2 * sum(mark in line for line in lines) > len(lines):
            return split

    def fitting(split: Callable[[str], list[str]]) -> int:
        expected = width or len(split(lines[0]))
        return sum(len(split(line)) == expected > 1 for line in lines)

    candidates = [_at_spaces, _at_gaps]
    # A comma with a digit on each side, beside spaces, is a decimal comma.
    if not any(re.search(r"\d,\d", line) and " " in line.strip() for line in lines[1:] or lines):
        candidates.insert(0, _at_commas)
    return max(candidates, key=fitting)


def _at_tabs(line: str) -> list[str]:
    return [cell.strip() for cell in line.split("\t")]


def _at_ampersands(line: str) -> list[str]:
    cells = []
    for cell in re.split(r"(?<!\\)&", line):
        spanning = re.fullmatch(r"\s*\\multicolumn\{(\d{1,2})\}\{.*?\}\{(.*)\}\s*", cell)
        cells += [cell_text(spanning[2]), *[""] * (int(spanning[1]) - 1)] if spanning else [cell_text(cell)]
    return cells


def cell_text(cell: str) -> str:
    """A cell without its LaTeX or HTML."""
    cell = re.sub(r"</?(i|b|em|strong)>|\*\*", "", cell).replace("--", "–").replace(" ²", "²").strip()
    if not re.search(r"[\\$]|\{,\}|<su[bp]>|[_^]\{", cell):
        return cell
    text = re.sub(r"\^\(?2\)?(?!\d)", "²", linear(re.sub(r" (?=[_^²³])", "", cell)))
    return re.sub(r"(?<=[-(/]) | (?=[)/])", "", text)


def _at_bars(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip().removeprefix("|").removesuffix("|").split("|")]


def _at_semicolons(line: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([line], delimiter=";"))]


def _at_commas(line: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([line], skipinitialspace=True))]


def _at_gaps(line: str) -> list[str]:
    return re.split(r"\s{2,}", line.strip())


def _at_spaces(line: str) -> list[str]:
    glued = _INSIDE_A_CELL.sub(lambda match: match[0].replace(" ", "\0"), " ".join(line.split()))
    return [cell.replace("\0", " ") for cell in glued.split(" ")]
