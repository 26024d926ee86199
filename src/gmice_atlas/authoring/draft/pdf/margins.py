"""Line numbers, running heads and footers, which are told by their position. Distances are in ems."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from statistics import median

from gmice_atlas.authoring.draft.lines import CAPTION, TextLine
from gmice_atlas.authoring.draft.pdf.words import Piece

# The share of a page's height, at its top and at its bottom, in which a head or a footer may stand.
_MARGIN = 0.2
_OUTER_MARGIN = 0.08
# Between a line's number and its text.
_WIDEST_MARGIN = 7
_PAGE_NUMBER = re.compile(r"[-–\s]*(?:Page )?\d{1,5}(?: ?(?:of|/) ?\d+)?[-–\s]*")
Style = tuple[str, float]


def without_line_numbers(sheets: Sequence[list[Piece]]) -> list[list[Piece]]:
    """A column of rising whole numbers beside prose, in a margin or in a type that nothing else has."""
    other_styles = {_style(piece) for pieces in sheets for piece in pieces if not _is_whole_number(piece)}
    columns = [list(_columns(pieces)) for pieces in sheets]
    places = {
        place
        for pieces, sheet_columns in zip(sheets, columns, strict=True)
        for place, column in sheet_columns
        if _counts(column)
        and _numbers_prose(column, pieces)
        and (place[0] not in other_styles or _is_clear(column, pieces))
    }
    # Once a place is known, it also holds on a page with only a table or a last line.
    numbers = {
        piece
        for pieces, sheet_columns in zip(sheets, columns, strict=True)
        for (style, side, edge), column in sheet_columns
        if any((style, side, edge + step) in places for step in (-1, 0, 1))
        and (style not in other_styles or _is_clear(column, pieces))
        for piece in column
    }
    return [[piece for piece in pieces if piece not in numbers] for pieces in sheets]


def _style(piece: Piece) -> Style:
    return piece.letters[0].font, round(piece.size, 1)


def _is_whole_number(piece: Piece) -> bool:
    return len(piece.letters) < 6 and piece.plain.isascii() and piece.plain.isdigit()


def _columns(pieces: Sequence[Piece]) -> Iterator[tuple[tuple[Style, str, int], list[Piece]]]:
    """Whole numbers of one style that share their left or their right edge."""
    for side in ("left", "right"):
        columns: dict[tuple[Style, str, int], list[Piece]] = defaultdict(list)
        for piece in filter(_is_whole_number, pieces):
            style, edge = _style(piece), round(getattr(piece, side))
            edge = next((each for each in (edge - 1, edge + 1) if (style, side, each) in columns), edge)
            columns[style, side, edge].append(piece)
        yield from ((place, sorted(column, key=lambda piece: piece.baseline)) for place, column in columns.items())


def _counts(column: Sequence[Piece]) -> bool:
    """By ones, or by fives or the like if only some lines have their number."""
    numbers = [int(piece.plain) for piece in column]
    steps = Counter(
        below - above for above, below in pairwise(numbers) if below > above and above % (below - above) == 0
    )
    return any(steps[step] >= max(1, 0.7 * (len(column) - 1)) for step in (1, 2, 3, 4, 5, 10))


def _numbers_prose(column: Sequence[Piece], pieces: Sequence[Piece]) -> bool:
    """Whether they stand at the edge of some prose. A table's rows may be numbered too, and so are footnotes."""
    prose = [piece for piece in pieces if sum(letter.text.islower() for letter in piece.letters) > 5]

    def is_beside(number: Piece, words: Piece) -> bool:
        gap = max(words.left - number.right, number.left - words.right) / words.size
        return abs(words.baseline - number.baseline) < 0.1 * words.size and 0.25 < gap < _WIDEST_MARGIN

    beside_prose = sum(any(is_beside(number, words) for words in prose) for number in column)
    return beside_prose >= max(1, len(column) / 4)


def _is_clear(column: Sequence[Piece], pieces: Sequence[Piece]) -> bool:
    """Whether nothing else stands among them, or just above them as a table's heading does."""
    left, right, em = min(each.left for each in column), max(each.right for each in column), column[0].size
    top, bottom = column[0].baseline - 2.2 * em, column[-1].baseline + 0.5 * em
    return not any(
        piece.left < right + 0.3 * em and left - 0.3 * em < piece.right and top < piece.baseline < bottom
        for piece in pieces
        if piece not in column
    )


def without_heads_and_footers(sheets: Sequence[list[TextLine]], heights: Sequence[float]) -> list[list[TextLine]]:
    """A page's outermost lines, if they are set apart and are its number, recur on other pages, or lie far out."""
    # Double spacing sets every line apart.
    steps = [step for lines in sheets for a, b in pairwise(lines) if (step := b.depth - a.depth) > 0.9 * a.em]
    leading = median(steps or [0])
    outer = {
        line: height
        for lines, height in zip(sheets, heights, strict=True)
        for line in _outermost(lines, height, leading)
    }
    recurring = Counter(map(_pattern, outer))
    depths = {round(line.depth) for line in outer if recurring[_pattern(line)] > 1 or _is_page_number(line)}
    aside = {line for line in outer if round(line.depth) in depths or _lies_far_out(line, outer)}
    return [[line for line in lines if line not in aside] for lines in sheets]


def _pattern(line: TextLine) -> tuple[str, int]:
    return re.sub(r"[\d\s]+", "", line.text), round(line.depth)


def _is_page_number(line: TextLine) -> bool:
    return bool(_PAGE_NUMBER.fullmatch(line.text))


def _lies_far_out(line: TextLine, heights: Mapping[TextLine, float]) -> bool:
    is_words = bool(re.search(r"[^\W\d]{4}", line.text)) and not re.search(r"(?<!al)[.,:]$", line.text)
    return is_words and not _OUTER_MARGIN < line.depth / heights[line] < 1 - _OUTER_MARGIN


def _outermost(lines: Sequence[TextLine], height: float, leading: float) -> Iterator[TextLine]:
    """At each end, up to three levels of lines with a gap between them and the rest."""
    for edge in (0, height):
        inward = sorted(lines, key=lambda line: abs(line.depth - edge))
        end = 0
        for index, line in enumerate(inward[:6]):
            if abs(line.depth - edge) > _MARGIN * height or not _may_be_furniture(line):
                break
            gap = abs(inward[index + 1].depth - line.depth) if index + 1 < len(inward) else height
            is_in_a_table = 0.9 * line.em < gap < 2.4 * line.em and len(inward[index + 1].spans) > 2
            if is_in_a_table:
                break
            if gap > 1.5 * line.em and (gap > 1.3 * leading or _is_page_number(line)):
                end = index + 1
                # A page's number may have a line of its own, beyond the footer.
                if not _is_page_number(line):
                    break
        yield from inward[:end]


def _may_be_furniture(line: TextLine) -> bool:
    is_mathematics = re.search(r"=|^[-+−–] ?\d*[.,]\d|\blog|\d[.,]\d+ +[-−]?\d+[.,]\d", line.text)
    return not (CAPTION.match(line.text) or (is_mathematics and not re.search("http|doi", line.text)))
