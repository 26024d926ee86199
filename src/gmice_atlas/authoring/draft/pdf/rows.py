"""A sheet's pieces as lines of text. Distances are in ems."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from gmice_atlas.authoring.draft.lines import END, UNREADABLE, Box, Span, TextLine, enclosing
from gmice_atlas.authoring.draft.pdf.sheets import Letter, Sheet
from gmice_atlas.authoring.draft.pdf.words import CELL_GAP, Piece, in_order, joined, written
from gmice_atlas.authoring.draft.terms import EQUATION_NUMBER, PROSE_WORD

_SAME_LINE = 0.3
# Lines of text are further apart than this.
_STACKED = 0.9
_GAP_BETWEEN_NUMBERS = 0.4
_SIGNS = "+-−–=±×·*/^("
_CONDITION = re.compile(r"[<>≤≥⩽⩾]|otherwise|else")


@dataclass(eq=False)
class Row:
    pieces: list[Piece]

    @property
    def main(self) -> Piece:
        """The piece with the most letters, which sets the row's baseline."""
        return max(self.pieces, key=lambda piece: len(piece.letters))

    @property
    def left(self) -> float:
        return min(piece.left for piece in self.pieces)

    @property
    def right(self) -> float:
        return max(piece.right for piece in self.pieces)

    @property
    def equals(self) -> Letter | None:
        """Its last equals sign."""
        signs = [letter for piece in self.pieces for letter in piece.letters if letter.text == "="]
        return max(signs, key=lambda letter: letter.left, default=None)

    def drop_to(self, piece: Piece) -> float:
        """How far the piece lies below its baseline."""
        return (piece.baseline - self.pieces[0].baseline) / max(piece.size, self.pieces[0].size)


def lines_of(pieces: Sequence[Piece], sheet: Sheet) -> list[TextLine]:
    """The pieces as lines of text, with fractions and the cases of an equation put together."""
    rows = _rows(pieces)
    lines: dict[Row, list[TextLine]] = {}
    for index, row in enumerate(rows):
        if row in lines:
            continue
        near = [other for other in rows[max(0, index - 5) : index + 6] if other is not row] if row.equals else []
        if (equals := row.equals) and (cases := _cases(row, equals, near)):
            lines |= {other: [] for other in cases}
            lines[row] = _lines_of_cases(row, equals, cases, sheet)
        else:
            lines[row] = [_line([*row.pieces, *_stacked(row, near)], sheet)]
    return [line for row in rows for line in lines[row]]


def _rows(pieces: Sequence[Piece]) -> list[Row]:
    """The order in which the pieces were set keeps a page's columns apart. A formula may come back to a line."""
    rows: list[Row] = []
    for piece in pieces:
        level = [row for row in rows[:-6:-1] if abs(row.drop_to(piece)) < _SAME_LINE]
        if level and (level[0] is rows[-1] or _comes_back(piece, level[0], rows[rows.index(level[0]) + 1 :])):
            level[0].pieces.append(piece)
        else:
            rows.append(Row([piece]))
    return rows


def _comes_back(piece: Piece, row: Row, since: Sequence[Row]) -> bool:
    if row.left - 0.6 * piece.size < piece.right and piece.left < row.right + 0.6 * piece.size:
        return True
    # Past a stack or some cases, as against in the next column.
    return all(other.left > row.left + piece.size for other in since) and piece.left > row.right and bool(row.equals)


def _cases(row: Row, equals: Letter, near: Sequence[Row]) -> list[Row]:
    """The rows that stand one above the other to the right of its equals sign, with their conditions."""
    stack = [
        other
        for other in near
        if 0 < (other.left - equals.right) / equals.size < 2.5
        and abs(row.drop_to(other.main)) < 3.3
        and not other.equals
    ]
    drops = [row.drop_to(other.main) for other in stack]
    is_centred = drops and min(drops) < 0 < max(drops) and abs(min(drops) + max(drops)) < 0.8
    return stack if is_centred and any(_CONDITION.search(written(other.pieces)) for other in stack) else []


def _lines_of_cases(row: Row, equals: Letter, cases: Sequence[Row], sheet: Sheet) -> list[TextLine]:
    """Each case as an equation of its own."""
    left = [piece for piece in row.pieces if piece.left <= equals.left]
    rest = [piece for piece in row.pieces if piece not in left]
    beyond = [piece for piece in rest if piece.left > max(case.right for case in cases)]
    number = beyond if beyond and re.fullmatch(EQUATION_NUMBER, written(beyond).strip(".,; ")) else []
    # What lies before the cases is their brace.
    start = min(case.left for case in cases) - 0.2 * equals.size
    middle = [piece for piece in rest if piece.left > start and piece not in number]
    middle = middle if written(middle or left).strip(".,; ") else []
    ordered = sorted([*cases, *([Row(middle)] if middle else [])], key=lambda case: case.main.baseline)
    lines = [_line([*left, *case.pieces, *number], sheet) for case in ordered]
    box = enclosing(line.box for line in lines if line.box)
    return [replace(line, box=box) for line in lines]


def _stacked(row: Row, near: Sequence[Row]) -> list[Piece]:
    """A mark for whatever is half a line above or below an equation and was not understood."""
    return [
        Piece.of(Letter(f" {UNREADABLE} ", piece.left, piece.right, row.main.baseline, row.main.size, ""))
        for other in near
        for piece in other.pieces
        if abs(row.drop_to(piece)) < _STACKED and row.left < piece.left < row.right + CELL_GAP * row.main.size
    ]


def _line(pieces: Sequence[Piece], sheet: Sheet) -> TextLine:
    main, letters = Row(list(pieces)).main, in_order(pieces)
    cells, right = [[letters[0]]], letters[0].right
    for previous, letter in pairwise(letters):
        parts_numbers = previous.text.isdigit() and (letter.text.isdigit() or letter.text in "-−–")
        if letter.left - right > (_GAP_BETWEEN_NUMBERS if parts_numbers else CELL_GAP) * main.size:
            cells.append([])
        cells[-1].append(letter)
        right = max(right, letter.right)
    spans = [Span(joined(cell).strip(), cell[0].left, max(letter.right for letter in cell)) for cell in cells]
    top = min(piece.baseline - piece.reach - piece.size for piece in pieces)
    bottom = max(piece.baseline + piece.reach + 0.35 * piece.size for piece in pieces)
    box = Box(sheet.page, sheet.quarter_turns, spans[0].start, top, right, bottom)
    text = _text(spans, letters, main.size)
    # Some journals set an equation's number on its left.
    if (number := re.match(rf"{EQUATION_NUMBER} +(?=[-+−]|[^=]{{1,20}}=)", text)) and not PROSE_WORD.search(text):
        text = f"{text[number.end() :]}  {number[0].strip()}"
    return TextLine(text, f"p. {sheet.page}", spans, main.baseline, main.size, box, sheet.is_scanned)


def _text(spans: Sequence[Span], letters: Sequence[Letter], em: float) -> str:
    """A gap ends an equation if it is far wider than the spaces of a justified line, and no sign bridges it."""
    gaps = [gap for before, after in pairwise(letters) if (gap := after.left - before.right) > 0.15 * em]
    wide, text = max(1.5 * em, 3 * median(gaps or [0])), spans[0].text
    for before, after in pairwise(spans):
        is_bridged = before.text[-1:] in _SIGNS or after.text[:1] in _SIGNS + UNREADABLE
        text += f"  {END} " if after.start - before.end > wide and "=" in text and not is_bridged else "  "
        text += after.text
    return text
