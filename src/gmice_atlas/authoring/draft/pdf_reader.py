"""A PDF's lines, rebuilt from where its letters stand. Distances are in ems, the size of the line's type."""

import io
import logging
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import pdfplumber

from gmice_atlas.authoring.draft.lines import UNREADABLE, Manuscript, Span, TextLine, clean, without_line_numbers
from gmice_atlas.errors import AtlasError
from gmice_atlas.wording import say

MAX_PAGES = 300
_WORD_GAP, _CELL_GAP = 0.15, 0.7
# A letter that is further than this above or below the baseline is on another line.
_OTHER_LINE = 0.95
_SHIFTED, _SMALLER = 0.08, 0.88


class Letter(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float


def read_pdf(content: bytes) -> Manuscript:
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    lines, without_text = [], []
    for number, letters in enumerate(_pages(content), 1):
        lines += [_line(row, f"p. {number}") for row in _rows(letters)]
        without_text += [] if letters else [str(number)]
    if not lines:
        raise AtlasError("holds no text: it is probably a scan", "Run it through OCR first, or type the equations in.")
    unread = [say("draft.pages_without_text", pages=", ".join(without_text))] if without_text else []
    return Manuscript(without_line_numbers(lines), unread)


def _pages(content: bytes) -> Iterator[list[Letter]]:
    try:
        with pdfplumber.open(io.BytesIO(content)) as pdf:
            if len(pdf.pages) > MAX_PAGES:
                raise AtlasError(f"has more than the limit of {MAX_PAGES} pages", "Give only the paper.")
            for page in pdf.pages:
                upright = (char for char in page.chars if char["upright"] and char["text"].strip() and char["size"] > 0)
                yield [Letter(clean(c["text"]), c["x0"], c["x1"], c["matrix"][5], c["size"]) for c in upright]
                page.close()
    except AtlasError:
        raise
    except Exception:  # A damaged or locked file shows as many kinds of error.
        raise AtlasError("is a damaged or locked PDF", "Save it again, without a password.") from None


def _rows(letters: list[Letter]) -> list[list[Letter]]:
    """The letters are taken in the order in which they were set, which keeps a page's columns apart."""
    rows: list[list[Letter]] = []
    main = letters[0] if letters else Letter("", 0, 0, 0, 0)
    for letter in letters:
        em = max(main.size, letter.size)
        if not rows or abs(letter.baseline - main.baseline) > _OTHER_LINE * em:
            rows.append([])
        if not rows[-1] or letter.size > main.size:
            main = letter
        rows[-1].append(letter)
    return rows


def _line(letters: list[Letter], where: str) -> TextLine:
    main = max(letters, key=lambda letter: round(letter.size, 1))
    cells = [[letters[0]]]
    for previous, letter in pairwise(letters):
        if letter.left - previous.right > _CELL_GAP * main.size:
            cells.append([])
        cells[-1].append(letter)
    spans = [Span(_text(cell, main), cell[0].left, cell[-1].right) for cell in cells]
    return TextLine("  ".join(span.text for span in spans), where, spans)


def _text(letters: list[Letter], main: Letter) -> str:
    text, previous = "", letters[0]
    for level, run in groupby(letters, lambda letter: _level(letter, main)):
        written = ""
        for letter in run:
            written += (" " if letter.left - previous.right > _WORD_GAP * main.size else "") + letter.text
            previous = letter
        if level in ("sub", "sup"):
            text += f"<{level}>{written.strip()}</{level}>"
        else:
            # The bar of a root, which shows how far it reaches, is not text.
            text += written.replace("√", UNREADABLE) if level == "line" else f" {UNREADABLE}{written} "
    return text.replace("$", "")


def _level(letter: Letter, main: Letter) -> str:
    shift = (letter.baseline - main.baseline) / main.size
    if abs(shift) < _SHIFTED:
        return "line"
    if letter.size < _SMALLER * main.size:
        return "sup" if shift > 0 else "sub"
    return "stacked" if abs(shift) > 0.3 else "line"
