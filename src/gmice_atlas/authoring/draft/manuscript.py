"""A manuscript's file, recognised by what it holds."""

import io
import re
import zipfile
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from gmice_atlas.authoring.draft.lines import Manuscript, Progress, Span, TextLine, Unread, clean
from gmice_atlas.authoring.draft.pandoc_reader import read_with_pandoc
from gmice_atlas.authoring.draft.terms import INTENSITY_SYMBOL, MOTION_SYMBOL
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cells import text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.wording import say

MAX_BYTES = 50 << 20
MAX_UNPACKED_BYTES = 200 << 20
MAX_CHARACTERS = 2_000_000
# Of plain text, in characters.
_EM, _LEADING = 2, 2.4
_KINDS = "Give a PDF with text, or a Word (.docx), LaTeX, HTML, Markdown or plain text file."


def read_manuscript(path: Path, encoding: str | None, progress: Progress) -> Manuscript:
    """The lines of a PDF, or of a Word, LaTeX, HTML, Markdown or text file."""
    content = read_bytes(path, MAX_BYTES)
    try:
        manuscript = _read(content, path, encoding, progress)
    except AtlasError as error:
        raise error.or_at(path, None) from None
    _limit(sum(len(line.text) for line in manuscript.lines), path)
    if not (manuscript.unread or any(line.text.strip() for line in manuscript.lines)):
        raise AtlasError("holds no text", _KINDS, path)
    return manuscript


def _limit(characters: int, path: Path) -> None:
    if characters > MAX_CHARACTERS:
        raise AtlasError(f"holds more than the limit of {MAX_CHARACTERS:,} characters", "Give only the paper.", path)


def _read(content: bytes, path: Path, encoding: str | None, progress: Progress) -> Manuscript:
    if b"%PDF-" in content[:1024]:
        from gmice_atlas.authoring.draft.pdf.pdf_reader import read_pdf

        return read_pdf(content, progress)
    if content.startswith(b"PK\x03\x04"):
        return _word(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise AtlasError("is an old .doc or a protected document", "Save it as .docx, without a password.")
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")):
        raise AtlasError("is a picture, without text", "Run it through OCR first, or type the equations in.")
    text, suffix = text_of(content, path, encoding), path.suffix.lower()
    if "\0" in text:
        raise AtlasError("is not text", _KINDS)
    if suffix in (".html", ".htm", ".xhtml") or re.match(r"\s*<(!doctype html|html)", text, re.IGNORECASE):
        return read_with_pandoc(_with_plain_cells(text).encode(), "html+tex_math_dollars+tex_math_single_backslash")
    _limit(len(text), path)
    if suffix in (".tex", ".latex") or re.search(r"(?m)^\\(documentclass|begin\{document\})", text):
        included = re.findall(r"(?m)^[^%\n]*?\\(?:input|include|subfile)\b\s*\{?([^{}\s]+)", text)
        manuscript = read_with_pandoc(_with_plain_tables(text).encode(), "latex")
        return replace(manuscript, unread=[Unread(say("draft.included", name=clean(name))) for name in included])
    return _plain_text(text)


def _with_plain_cells(html: str) -> str:
    """Pandoc loses a table with unclosed cells, and cuts a heading's rowspan off where it takes the head to end."""
    html = re.sub(r"(?i)</?t(?:head|body|foot)\b[^>]*>", "", html)
    cell = r"(?is)<t[hd]\b([^>]*)>((?:(?!<table).)*?)(?:</t[hd]\s*>|(?=<t[hdr]\b|</t(?:r|able)\b))"
    html = re.sub(cell, r"<td\1>\2</td>", html)
    return re.sub(r"(?i)</td>\s*(?=<tr\b|</table)", "</td></tr>", html)


def _with_plain_tables(latex: str) -> str:
    """Pandoc loses the captions of other floats, and prints the arguments of rules."""
    latex = re.sub(r"\\(begin|end)\{(?:table\*|sidewaystable\*?|threeparttable\*)\}", r"\\\1{table}", latex)
    latex = re.sub(r"\\(?:begin|end)\{(?:threeparttable|adjustbox|landscape)\}(?:\{[^{}]*\})?", "", latex)
    tabular = r"\s*\\begin\{tabular(?s:.*?)\\end\{tabular\*?\}%?\s*"
    latex = re.sub(rf"\\resizebox\{{[^{{}}]*\}}\{{[^{{}}]*\}}\s*\{{%?({tabular})\}}", r"\1", latex)
    return re.sub(r"\\(?:cmidrule|cline)(?:\[[^]]*\])?(?:\([^)]*\))?\{[^}]*\}|\\(?:top|middle|bottom)hline", " ", latex)


def _word(content: bytes) -> Manuscript:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names, size = archive.namelist(), sum(member.file_size for member in archive.infolist())
    except zipfile.BadZipFile:
        raise AtlasError("is a damaged Word file", "Save it again as .docx.") from None
    if not any(name.startswith("word/") for name in names):
        raise AtlasError("is an archive, but no Word document", _KINDS)
    if size > MAX_UNPACKED_BYTES:
        raise AtlasError(f"unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MiB", "Remove its pictures.")
    has_objects = any(name.startswith("word/embeddings/") for name in names)
    return replace(read_with_pandoc(content, "docx"), unread=[Unread(say("draft.embedded"))] if has_objects else [])


def _plain_text(text: str) -> Manuscript:
    """Markdown is read here too: Pandoc would take the * of a product for emphasis."""
    lines = []
    text = re.sub(r"(?ms)^ *``` *(?:math|latex)\s*?$(.*?)^ *```", r"$$\1$$", text)
    for number, raw in enumerate(text.split("\n"), 1):
        line = _without_bullet(clean(raw))
        line = re.sub(r"(?<![\w*)])(\*{1,2}|_{1,2})([^\W_][^*_$\t]{0,40}?)(?<! )\1(?![^\W_])", r"\2", line)
        line = re.sub(r"(?<=\w)~(\w+)~", r"_{\1}", re.sub(r"\^([-\w.]+)\^", r"^(\1)", line)).replace("`", " ")
        if re.fullmatch(r"\s*[-=+|:_ ]{4,}\s*", line):
            continue
        if line.count("|") >= 2 and "$" not in line.partition("|")[0]:
            line = "\t".join(cell.strip() for cell in line.strip().strip("|").split("|"))
        spans = [Span(gap[0], gap.start(), gap.end()) for gap in re.finditer(r"\S+(?: \S+)*", line)]
        lines.append(TextLine(line, f"line {number}", spans, number * _LEADING, _EM))
    return Manuscript(_without_line_numbers(lines))


def _without_bullet(line: str) -> str:
    """It would pass for a sign or a number. A true sign, on the second line of an equation, is followed by a term."""
    item = re.match(r"( *(?:[-*+•]|\d\d?\.)) (?:[^=]*(?:[:→]|then) )?([^\d=,;][^=,;]{0,24})=", line)
    is_equation = item and (INTENSITY_SYMBOL.search(item[2]) or MOTION_SYMBOL.search(item[2]))
    return " " * len(item[1]) + line[item.end(1) :] if item and is_equation else line


def _without_line_numbers(lines: list[TextLine]) -> list[TextLine]:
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
