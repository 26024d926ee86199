"""A table's cell as LaTeX, with the room that it needs. Widths are in em, and err on the wide side."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from pylatexenc.latexencode import RULE_DICT, UnicodeToLatexConversionRule, UnicodeToLatexEncoder

from gmice_atlas.pages.blocks import Cell, Lines, Part

_WIDTHS = {
    0.28: "il.,:;![]’‘",
    0.34: " fj-",
    0.4: "rst()I",
    0.5: '0123456789acegozJ/–“”†²³?*"',
    0.56: "bdhknpquvxyS",
    0.79: "wABCDEFGHKLNOPQRTUVXYZ&+=<>−±×≤≥σ",
}
_WIDTH_OF = {character: width for width, characters in _WIDTHS.items() for character in characters}
_WIDEST = 1.05
# A longer word may be broken, after a sign if it has one.
_LONGEST_WORD = 7.5
_CITATION = 2.0
_PLAIN = re.compile(r"[A-Za-z0-9 .,;:()/+=-]*")
_LACKING = {"ᵃ": r"\textsuperscript{a}", "ᵇ": r"\textsuperscript{b}", "ᶜ": r"\textsuperscript{c}"}
_ENCODER = UnicodeToLatexEncoder(
    conversion_rules=[
        UnicodeToLatexConversionRule(RULE_DICT, {ord(sign): tex for sign, tex in _LACKING.items()}),
        "defaults",
    ],
    unknown_char_warning=False,
)


class SetCell(NamedTuple):
    tex: str
    # Of each line, if none is wrapped.
    widths: list[float]
    # The narrowest column that holds it.
    least: float

    def lines_in(self, column: float) -> int:
        """How many it takes in a column of this width. Ragged lines are not full."""
        return sum(1 if width <= column else math.ceil(1.25 * width / column) for width in self.widths)


@lru_cache(maxsize=1 << 14)
def escaped(text: str) -> str:
    """The text as LaTeX that prints it, on one line."""
    return text if _PLAIN.fullmatch(text) else str(_ENCODER.unicode_to_latex(" ".join(text.split())))


def with_spelt_letters(tex: str) -> str:
    """Without \\usepackage[T2A]{fontenc}, a Cyrillic letter is spelt in Latin ones."""
    letters = sorted(set(re.findall(r"\\((?:cyr|CYR)[A-Za-z]+)", tex)))
    return "".join(f"\\providecommand{{\\{letter}}}{{{letter[3:]}}}\n" for letter in letters) + tex


def width_of(text: str) -> float:
    return sum(_WIDTH_OF.get(character, _WIDEST) for character in text)


def _pieces(word: str) -> list[str]:
    if width_of(word) <= _LONGEST_WORD:
        return [word]
    pieces = re.findall(r"[^/_,-]*[/_,-]+|[^/_,-]+", word) if re.search(r"[/_,-]\w", word) else [word]
    return [
        part
        for piece in pieces
        for part in ([piece] if width_of(piece) <= _LONGEST_WORD + 2 else re.findall(".{1,8}", piece))
    ]


def _set_text(text: str) -> SetCell:
    words = [_pieces(word) for word in text.split()]
    tex = " ".join(r"\allowbreak{}".join(map(escaped, pieces)) for pieces in words)
    return SetCell(tex, [width_of(text)], max((width_of(piece) for pieces in words for piece in pieces), default=0))


def _set_part(part: Part) -> SetCell:
    text, space = _set_text(part.text), " " * part.text.startswith(" ")
    if part.tex:
        # Without packages, and without the brackets inside which LaTeX cannot break a line.
        formula = re.sub(r"\\(left|right)(?=[()])", "", part.tex).replace(r"\text{", r"\mathrm{")
        longest_term = max(map(width_of, re.split(r"(?<= [-+=] )", part.head)))
        width = 1.1 * width_of(part.head) + text.widths[0]
        return SetCell(f"${formula}${space}{text.tex}", [width], max(longest_term, text.least))
    whole = _set_text(part.head + part.text)
    return (
        whole._replace(tex=rf"{whole.tex} \cite{{{part.cite}}}", widths=[whole.widths[0] + _CITATION])
        if part.cite
        else whole
    )


def set_cell(cell: Cell) -> SetCell:
    """Its LaTeX and its widths."""
    lines = list(map(_set_part, cell.parts)) if isinstance(cell, Lines) else [_set_text(str(cell))]
    widths = [line.widths[0] for line in lines]
    return SetCell(r"\newline ".join(line.tex for line in lines), widths, max(line.least for line in lines))
