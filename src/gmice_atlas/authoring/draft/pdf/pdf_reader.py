"""A PDF's lines. A long file is skimmed first, and only the pages that may matter are looked at closely."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import pypdfium2

from gmice_atlas.authoring.draft.lines import CAPTION, UNREADABLE, Manuscript, Progress, TextLine, Unread
from gmice_atlas.authoring.draft.pdf.margins import without_heads_and_footers, without_line_numbers
from gmice_atlas.authoring.draft.pdf.rows import lines_of
from gmice_atlas.authoring.draft.pdf.sheets import Sheet, sheets_of
from gmice_atlas.authoring.draft.pdf.words import pieces_of, with_formulas
from gmice_atlas.authoring.draft.terms import may_matter
from gmice_atlas.errors import AtlasError
from gmice_atlas.wording import say

MAX_PAGES = 300
# A paper is read whole.
LONG = 40
_OVERLEAF = 300
# In ems: how far the baselines of one line differ in the text that OCR gives.
_JITTER = 0.25
# What OCR makes of an italic I, of lg, of a decimal comma and of the 3 in an equation's number.
_OCR_SLIPS = {
    r"(?<![\w)])(?:/|(?<![\w)] )[1l]) ?(?==)": "I ",
    r"\b[I1]([gn])(?= ?\(| P)": r"l\1",
    r"(?<=\d) ([.,]) ?(?=\d)": r"\1",
    r"(?<=\.)З(?=\))": "3",
}


def read_pdf(content: bytes, progress: Progress) -> Manuscript:
    """The lines of a PDF in reading order. A long one is read closely only on the pages that may hold relations."""
    try:
        texts = _skimmed(content)
        pages = _chosen(texts)
        sheets = []
        for done, parsed in enumerate(sheets_of(content, pages)):
            if len(texts) > LONG:
                progress("Reading pages", done, len(pages))
            sheets += parsed
    except AtlasError:
        raise
    except Exception:  # A damaged or locked file shows as many kinds of error.
        raise AtlasError("is a damaged or locked PDF", "Save it again, without a password.") from None
    blank = [number for number, text in enumerate(texts, 1) if not text.strip()]
    if len(blank) == len(texts) and not sheets:
        raise AtlasError("holds no text: it is probably a scan", "Run it through OCR first, or type the equations in.")
    unread = [Unread(say("draft.pages_without_text", pages=_ranges(blank)))] if blank else []
    if garbled := sorted({sheet.page for sheet in sheets if _is_garbled(sheet)}):
        unread.append(Unread(say("draft.pages_garbled", pages=_ranges(garbled))))
    if len(pages) < len(texts):
        unread.append(Unread(say("draft.pages_skimmed", skimmed=len(texts) - len(pages), pages=len(texts))))
    return Manuscript(_lines([sheet for sheet in sheets if not _is_garbled(sheet)]), unread)


def _skimmed(content: bytes) -> list[str]:
    """Each page's text, without its layout and with no care for its signs."""
    with pypdfium2.PdfDocument(content) as document:
        if len(document) > MAX_PAGES:
            raise AtlasError(f"has more than the limit of {MAX_PAGES} pages", "Give only the paper.")
        texts = []
        for page in document:
            texts.append(page.get_textpage().get_text_range())
            page.close()
        return texts


def _chosen(texts: Sequence[str]) -> set[int]:
    if len(texts) <= LONG:
        return set(range(1, len(texts) + 1))
    pages = set()
    for number, text in enumerate(texts, 1):
        has_table = any(map(CAPTION.match, text.splitlines()))
        # An equation or a table may go on overleaf.
        if may_matter(text + "".join(texts[number : number + 1])[:_OVERLEAF], has_table):
            pages |= {number, number + 1}
    return pages - {len(texts) + 1}


def _is_garbled(sheet: Sheet) -> bool:
    """No page of formulas has so many unknown signs."""
    return sum(letter.text == UNREADABLE for letter in sheet.letters) > max(100, len(sheet.letters) / 5)


def _ranges(numbers: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("–".join(map(str, run)) for run in runs)


def _lines(sheets: Sequence[Sheet]) -> list[TextLine]:
    pieces = [pieces_of(sheet.letters, _JITTER) if sheet.is_scanned else pieces_of(sheet.letters) for sheet in sheets]
    lines = [
        lines_of(with_formulas(on_sheet, sheet.bars), sheet)
        for on_sheet, sheet in zip(without_line_numbers(pieces), sheets, strict=True)
    ]
    kept = without_heads_and_footers(lines, [sheet.height for sheet in sheets])
    return [_without_slips(line) if line.is_scanned else line for on_sheet in kept for line in on_sheet]


def _without_slips(line: TextLine) -> TextLine:
    text = line.text
    for slip, meant in _OCR_SLIPS.items():
        text = re.sub(slip, meant, text)
    return replace(line, text=text)
