"""Letters joined into pieces, and pieces into scripts, fractions and roots. Distances are in ems."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from gmice_atlas.authoring.draft.lines import UNREADABLE
from gmice_atlas.authoring.draft.pdf.sheets import Bar, Letter
from gmice_atlas.grouping import grouped

WORD_GAP, CELL_GAP = 0.15, 0.7
# Less than any space between words.
_THIN_SPACE = 0.185
_POINTS = {":": ".", ";": ","}
_ON_THE_LINE, _SMALLER = 0.08, 0.9
# How far above the baseline a fraction's bar lies.
_AXIS = 0.27
_ACCENTS = "ˆ^¯˜¨´`ˇ˘˙˚¸\u0302\u0304"
BRACKETS = "()[]{}√"
# The scripts are written as in LaTeX, so a page's own text must not look like it.
_NOT_LATEX = str.maketrans({"{": "(", "}": ")", "\\": UNREADABLE, "$": "", "√": UNREADABLE})


@dataclass(eq=False)
class Piece:
    """Letters of one font and size that follow each other closely on one baseline."""

    letters: list[Letter]
    baseline: float
    size: float
    left: float
    # With its scripts.
    right: float
    scripts: list["Piece"] = field(default_factory=list)
    # How far a fraction reaches above and below a line of text, in points.
    reach: float = 0

    @classmethod
    def of(cls, letter: Letter) -> "Piece":
        """A piece that holds this letter alone."""
        return cls([letter], letter.baseline, letter.size, letter.left, letter.right)

    @property
    def plain(self) -> str:
        """Its letters without spaces or marks of scripts."""
        return "".join(letter.text for letter in self.letters)

    def with_scripts(self) -> list[Letter]:
        """Its letters, and each of its scripts as one more."""
        base_letters = (
            self.letters
            if self.reach
            else [each._replace(text=each.text.translate(_NOT_LATEX)) for each in self.letters]
        )

        def place(script: Piece) -> tuple[bool, bool]:
            return script.left < self.left, script.baseline < self.baseline

        scripts = []
        for (is_before, is_raised), run in groupby(sorted(self.scripts, key=place), place):
            parts = list(run)
            text = f"{'^' if is_raised else '_'}{{{written(parts)}}}"
            # A script keeps to its letter, whatever gap lies between them, and a subscript comes first.
            left = parts[0].left if is_before else base_letters[-1].right + is_raised / 100
            scripts.append(Letter(text, left, max(part.right for part in parts), self.baseline, self.size, ""))
        return base_letters + scripts


def written(pieces: Iterable[Piece]) -> str:
    """The text of these pieces, in their order."""
    return joined(in_order(pieces))


def in_order(pieces: Iterable[Piece]) -> list[Letter]:
    """An equation editor may set all the digits of a line first, then its letters, and then its signs."""
    return sorted((letter for piece in pieces for letter in piece.with_scripts()), key=lambda letter: letter.left)


def joined(letters: Sequence[Letter]) -> str:
    """The letters' text, with a space wherever they stand a word's gap apart."""
    text, right = "", letters[0].left
    for letter in letters:
        text += " " * (letter.left - right > WORD_GAP * letter.size) + letter.text
        right = max(right, letter.right)
    return text


def pieces_of(letters: Sequence[Letter], jitter: float = _ON_THE_LINE) -> list[Piece]:
    """Runs of letters that stand side by side on one baseline."""
    pieces: list[Piece] = []
    seen = set()
    for letter in _with_decimal_points(_without_padding(letters)):
        # Bold type may be faked by printing each letter twice.
        place = (letter.text, round(letter.left / letter.size * 8), round(letter.baseline / letter.size * 8))
        if letter.text.strip(f" \u00a0{_ACCENTS.replace('^', '')}") == "" or place in seen:
            continue
        seen.add(place)
        if pieces and _goes_on(pieces[-1], letter, jitter):
            pieces[-1].letters.append(letter)
            pieces[-1].right = letter.right
        else:
            pieces.append(Piece.of(letter))
    return pieces


def _without_padding(letters: Sequence[Letter]) -> list[Letter]:
    """Typesetters align a column with white digits and signs. White words stand on a dark ground."""
    runs = ((is_white, list(run)) for is_white, run in groupby(letters, lambda letter: letter.is_white))
    return [
        letter for is_white, run in runs if not is_white or any(each.text.isalpha() for each in run) for letter in run
    ]


def _with_decimal_points(letters: Sequence[Letter]) -> list[Letter]:
    """TeX takes a number's point from another font than its digits, and there it has the place of the colon.

    It also sets a thin space after a decimal comma, which is closed up.
    """
    mended = list(letters)
    for index, (before, sign, after) in enumerate(zip(letters, letters[1:], letters[2:], strict=False), 1):
        if not (before.text + after.text).isdigit():
            continue
        gap = max(sign.left - before.right, after.left - sign.right) / sign.size
        text = _POINTS.get(sign.text, sign.text) if sign.font != before.font and gap < _THIN_SPACE else sign.text
        earlier = "".join(each.text for each in mended[max(0, index - 6) : index] if each.baseline == sign.baseline)
        is_decimal_comma = text == "," and gap < _THIN_SPACE and not re.search(r"[.,]\d+$", earlier)
        mended[index] = sign._replace(text=text, right=after.left if is_decimal_comma else sign.right)
    return mended


def _goes_on(piece: Piece, letter: Letter, jitter: float) -> bool:
    return (
        letter.font == piece.letters[-1].font
        and abs(letter.size - piece.size) < jitter * piece.size
        and abs(letter.baseline - piece.baseline) < jitter * piece.size
        and -0.3 < (letter.left - piece.right) / piece.size < 0.4
    )


def with_formulas(pieces: list[Piece], bars: Iterable[Bar]) -> list[Piece]:
    """Each fraction and root becomes one piece, and each script joins the piece that it belongs to."""
    pieces = [piece for piece in pieces if not _is_lone_brace(piece, pieces)]
    # The shorter bar lies inside the longer.
    for bar in sorted(bars, key=lambda bar: bar.right - bar.left)[:300]:
        pieces = _with_root(pieces, bar) or _with_fraction(pieces, bar) or pieces
    _lower_brackets(pieces)
    return _with_scripts(pieces)


def _is_lone_brace(piece: Piece, pieces: Sequence[Piece]) -> bool:
    """The brace before some cases belongs to no one line."""
    if piece.plain == UNREADABLE:
        # A tall one is built from pieces, of which only one may have a meaning.
        return any(
            other.plain == "{"
            and abs(other.left - piece.left) < 0.1
            and abs(other.baseline - piece.baseline) < 5 * piece.size
            for other in pieces
        )
    return not piece.plain.strip("{") and not any(
        "}" in other.plain and other.left > piece.left and abs(other.baseline - piece.baseline) < 0.5 * piece.size
        for other in pieces
    )


def _along(pieces: Iterable[Piece], bar: Bar, nearest: float, furthest: float) -> list[Piece]:
    """Those within the bar's length whose baseline lies this far below it."""
    return [
        piece
        for piece in pieces
        if nearest < (piece.baseline - bar.depth) / piece.size < furthest
        and bar.left - 0.2 * piece.size < piece.left < piece.right < bar.right + 0.2 * piece.size
    ]


def _replaced(pieces: list[Piece], parts: Sequence[Piece], whole: Letter) -> list[Piece]:
    piece, first = Piece.of(whole), min(map(pieces.index, parts))
    piece.reach = max(abs(part.baseline - whole.baseline) + part.reach for part in parts) + 1
    return [*pieces[:first], piece, *(each for each in pieces[first:] if each not in parts)]


def _with_root(pieces: list[Piece], bar: Bar) -> list[Piece] | None:
    signs = [
        piece
        for piece in pieces
        if piece.letters[-1].text == "√"
        and abs(piece.right - bar.left) < 0.3 * piece.size
        and abs(piece.baseline - bar.depth) < 2.5 * piece.size
    ]
    if not (signs and len(signs[0].letters) == 1 and (under := _along(pieces, bar, 0.3, 1.7))):
        return None
    main = max(under, key=lambda piece: piece.size)
    text = f" sqrt({written(_with_scripts(under))})"
    return _replaced(pieces, [*signs[:1], *under], Letter(text, signs[0].left, bar.right, main.baseline, main.size, ""))


def _with_fraction(pieces: list[Piece], bar: Bar) -> list[Piece] | None:
    """A table's rule also has text above and below, but nothing stands level with it at either end."""
    beside = [
        piece.size
        for piece in pieces
        if abs((piece.baseline - bar.depth) / piece.size - _AXIS) < 0.13
        and -0.1 < max(bar.left - piece.right, piece.left - bar.right) / piece.size < 1
    ]
    if not (beside and (over := _along(pieces, bar, -1.2, 0)) and (under := _along(pieces, bar, 0.4, 1.7))):
        return None
    # What stands beside it may be a stretched bracket.
    size = min(beside) if min(beside) < 1.6 * over[0].size else over[0].size
    parts = [_next_to(bar, part) for part in (over, under)]
    for part in parts:
        off_centre = min(piece.left for piece in part) + max(piece.right for piece in part) - bar.left - bar.right
        if abs(off_centre) > 0.8 * size:
            return None
    top, bottom = (written(_with_scripts(part)) for part in parts)
    whole = Letter(f"(({top})/({bottom}))", bar.left, bar.right, bar.depth + _AXIS * size, size, "")
    return _replaced(pieces, parts[0] + parts[1], whole)


def _next_to(bar: Bar, pieces: Sequence[Piece]) -> list[Piece]:
    """In running text, the lines above and below come near too."""
    nearest = min(pieces, key=lambda piece: abs(piece.baseline - bar.depth))
    return [piece for piece in pieces if abs(piece.baseline - nearest.baseline) < 0.5 * max(piece.size, nearest.size)]


def _lower_brackets(pieces: Sequence[Piece]) -> None:
    """A stretched bracket has a size and a baseline of its own. It takes those of what it encloses."""
    for index, piece in enumerate(pieces):
        if piece.plain.strip("()[]"):
            continue
        near = [other for other in pieces[max(0, index - 30) : index + 30] if other.plain.strip(BRACKETS)]
        level = [other for other in near if abs(other.baseline - piece.baseline) < _ON_THE_LINE * piece.size]
        if any(_SMALLER < other.size / piece.size < 1 / _SMALLER for other in level):
            continue
        opens = piece.plain[0] in "(["
        inside = [
            other
            for other in near
            if -0.3 < (other.left - piece.right if opens else piece.left - other.right) / other.size < 2
            and abs(other.baseline - piece.baseline) < 0.45 * piece.size
        ]
        if main := max(inside, key=lambda other: other.size, default=None):
            piece.baseline, piece.size = main.baseline, main.size


def _with_scripts(pieces: Sequence[Piece]) -> list[Piece]:
    """From left to right, so that a piece has grown by one script when the next is tried."""
    hosts: dict[Piece, Piece] = {}
    by_depth = grouped(pieces, lambda piece: round(piece.baseline / 10))
    for piece in sorted(pieces, key=lambda piece: piece.left):
        level = round(piece.baseline / 10)
        near = [other for each in (level - 1, level, level + 1) for other in by_depth.get(each, ())]
        larger = [other for other in near if _is_script_sized(piece, other)]
        before = [other for other in larger if other.left < piece.left < other.right + 0.35 * other.size]
        # As in ¹⁰log.
        after = [other for other in larger if abs(other.left - piece.right) < WORD_GAP * other.size]
        after = after if len(piece.letters) < 3 and piece.plain.isalnum() else []
        if host := min(before or after, key=lambda other: (round(other.size), -other.left), default=None):
            hosts[piece] = host
            host.scripts.append(piece)
            while host:
                host.right, host = max(host.right, piece.right), hosts.get(host)
    return [piece for piece in pieces if piece not in hosts]


def _is_script_sized(piece: Piece, host: Piece) -> bool:
    raised = (host.baseline - piece.baseline) / host.size
    is_shifted = abs(raised) > _ON_THE_LINE and -0.45 < raised < 0.65 + host.reach / host.size
    return is_shifted and 0.4 < piece.size / host.size < _SMALLER and host.plain[-1] not in "([{√∑∏∫"
