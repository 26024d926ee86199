"""The cells of a table that only gaps show, from where its spans stand. Distances are in ems."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile

from gmice_atlas.authoring.draft.lines import UNREADABLE, Span, TextLine
from gmice_atlas.files.text import is_missing, plain

_NUMBER = re.compile(rf"[<>≤≥(\s{UNREADABLE}]*[-+]? ?(\d|\.\d)[\W\d_]*(?:[eE][-+]?\d+|[a-d*])?")
_DEGREE = re.compile(r"[<>≤≥ ]*[IVX]+([-÷/ ]+[IVX]+)?\+?")
_LETTER = re.compile(r"[^\W\dIVX](_\{\w\}|\d)?")
# How many lines a table's headings may have, and how many lines without a number may lie between two rows.
_MOST_HEADINGS, _MOST_WRAPPED = 6, 5
_MOST_WORDS = 14
Column = tuple[float, float]


@dataclass(frozen=True)
class Level:
    """The lines that stand side by side, whatever the order in which they were set."""

    spans: Sequence[Span]
    lines: Sequence[TextLine]

    @property
    def depth(self) -> float:
        """How far down the page it stands."""
        return self.lines[0].depth

    @property
    def em(self) -> float:
        """The size of its type, by which gaps are measured."""
        return self.lines[0].em

    @property
    def texts(self) -> list[str]:
        return [span.text for span in self.spans]


@dataclass(frozen=True)
class Grid:
    # A heading stands in every column that it covers.
    head: list[list[str]]
    body: list[list[str]]
    lines: Sequence[TextLine]


def is_number(cell: str) -> bool:
    """Whether a cell holds a number or a degree."""
    return bool(_NUMBER.fullmatch(plain(cell)) or _DEGREE.fullmatch(plain(cell)))


def is_data(row: Sequence[str]) -> bool:
    """A lone I or V is more often a heading than a degree."""
    numbers = [cell for cell in row[1:] if is_number(cell) and cell not in ("I", "V", "X")]
    is_numbered_equation = len(numbers) == 1 and "=" in row[0] and row[-1].startswith("(")
    return bool(numbers) and not is_numbered_equation


def with_rows_above(rows: Sequence[Sequence[str]], first: int) -> int:
    """The first row of data, if those above it start with a degree or have only marks for missing numbers."""

    def lacks_numbers(row: Sequence[str], below: Sequence[str]) -> bool:
        starts_alike = is_number(row[0]) and is_number(below[0]) and (row[0] != "I" or below[0] in ("II", "2"))
        return starts_alike or bool(
            row[0] and any(row[1:]) and all(map(is_missing, row[1:])) and not is_missing(row[0])
        )

    while first > 1 and lacks_numbers(rows[first - 1], rows[first]):
        first -= 1
    return first


def levels_of(lines: Sequence[TextLine]) -> list[Level]:
    """From top to bottom, with the lines that stand at one height joined."""
    levels: list[Level] = []
    for line in sorted(lines, key=lambda line: line.depth):
        if levels and line.depth - levels[-1].depth < 0.3 * line.em:
            spans = sorted([*levels[-1].spans, *line.spans], key=lambda span: span.start)
            levels[-1] = Level(spans, [*levels[-1].lines, line])
        else:
            levels.append(Level(line.spans, [line]))
    return levels


def grid_of(levels: Sequence[Level], needs_head: bool = True) -> Grid | None:
    """The table that starts at the first level; None unless its columns are plain to see."""
    data = [index for index, level in enumerate(levels) if is_data(level.texts)]
    # Periods or degrees as headings: nothing stands above them, or nothing to their left.
    if len(data) > 1 and 3 * len(levels[data[0]].spans) <= len(levels[data[1]].spans):
        data = data[1:]
    if needs_head and len(data) > 1:
        first_cell = levels[data[0]].spans[0]
        # A coefficient's row is indented too if the label that it shares with others stands lower.
        is_indented = first_cell.start > levels[data[1]].spans[0].end and not _LETTER.fullmatch(first_cell.text)
        is_labelled = data[0] == 0 and len(levels[0].spans) > 2 and not is_number(levels[0].texts[0])
        data = data[1:] if is_labelled or is_indented else data
    if not data or (first := data[0]) > _MOST_HEADINGS or (needs_head and first == 0):
        return None
    first = with_rows_above([level.texts for level in levels], first)
    if (table_body := _body(levels[first:])) is None:
        return None
    body, columns = table_body
    columns = _with_empty_columns(columns, levels[first - 1].spans if first else ())
    if (rows := _rows(body, columns)) is None or not _is_plain(body, rows, levels[first + len(body) :], columns):
        return None
    lines = [line for level in (*levels[:first], *body) for line in level.lines]
    return Grid(_head(levels[:first], columns), rows, lines)


def _is_plain(
    body: Sequence[Level], rows: Sequence[Sequence[str]], following: Sequence[Level], columns: Sequence[Column]
) -> bool:
    """Whether it is whole, and of numbers. In a table of sentences, no gap shows where a row ends."""
    is_cut_short = any(
        is_data(level.texts)
        and len(level.spans) == len(columns)
        and all(len(_under(s, columns)) == 1 for s in level.spans)
        for level in takewhile(lambda level: "=" not in level.texts[0], following[:_MOST_WRAPPED])
        if level.depth - body[-1].depth < 5 * level.em
    )
    is_wordy = any(len(cell.split()) > _MOST_WORDS for row in rows for cell in row)
    # OCR drops some cells, and makes letters of others.
    is_garbled = body[0].lines[0].is_scanned and not all(is_number(cell) for row in rows for cell in row[1:])
    return len(columns) > 1 and not (is_cut_short or is_wordy or is_garbled)


def _under(span: Span, columns: Sequence[Column]) -> list[int]:
    return [place for place, (start, end) in enumerate(columns) if span.start < end and start < span.end]


def _body(levels: Sequence[Level]) -> tuple[list[Level], list[Column]] | None:
    """The levels up to the table's end, and its columns."""
    body: list[Level] = []
    columns: list[Column] = []
    waiting: list[Level] = []
    for level in levels:
        crossing = [span for span in level.spans if len(_under(span, columns)) > 1]
        if body and not is_data(level.texts):
            is_prose = any(len(span.text.split()) > 5 or "=" in span.text for span in crossing)
            if is_prose or len(waiting) == _MOST_WRAPPED:
                break
            waiting.append(level)
            continue
        fits = 2 * sum(len(_under(span, columns)) == 1 for span in level.spans) > len(level.spans)
        runs_together = any(is_number(span.text) for span in crossing)
        pitch = max((b.depth - a.depth for a, b in pairwise(body)), default=math.inf)
        is_next = not body or (not waiting and level.depth - body[-1].depth < 1.3 * pitch)
        if runs_together and is_next:
            return None
        # What stands further off and does not fit is something else, like a figure's ticks.
        if not is_next and (runs_together or not fits):
            break
        # A subheading like "T = 0.3 s" stands close above its rows. An equation does not.
        if waiting and "=" in waiting[-1].texts[0] and level.depth - waiting[-1].depth > 1.5 * pitch:
            break
        body += [*waiting, level]
        waiting = []
        columns = _widened(columns, [span for span in level.spans if span not in crossing])
    if not body:
        return None
    # The last row may wrap too.
    for level in waiting:
        is_inside = all(len(_under(span, columns)) == 1 for span in level.spans)
        if not (is_inside and _goes_on(level) and level.depth - body[-1].depth < 1.4 * level.em):
            break
        body.append(level)
    return body, columns


def _widened(columns: Sequence[Column], spans: Sequence[Span]) -> list[Column]:
    wider: list[Column] = []
    for start, end in sorted([*columns, *((span.start, span.end) for span in spans)]):
        if wider and start < wider[-1][1]:
            wider[-1] = (wider[-1][0], max(wider[-1][1], end))
        else:
            wider.append((start, end))
    return wider


def _with_empty_columns(columns: Sequence[Column], headings: Sequence[Span]) -> list[Column]:
    """A heading with nothing below it must not pass for part of its neighbour."""
    headed = {place for span in headings for place in _under(span, columns)}
    return _widened(
        columns, [span for span in headings if not _under(span, columns) and _nearest(span, columns) in headed]
    )


def _goes_on(level: Level) -> bool:
    return level.texts[0][:1].islower() or level.texts[0].startswith("(")


def _nearest(span: Span, columns: Sequence[Column]) -> int:
    return min(range(len(columns)), key=lambda place: abs(sum(columns[place]) - span.start - span.end))


def _rows(body: Sequence[Level], columns: Sequence[Column]) -> list[list[str]] | None:
    """A level without a number is a row of its own, unless it plainly holds the wrapped part of a cell."""
    cells = {}
    for index, level in enumerate(body):
        cells[index] = row = [""] * len(columns)
        for span in level.spans:
            place = (_under(span, columns) or [_nearest(span, columns)])[0]
            if is_number(span.text) and (is_number(row[place]) or re.search(r"\d[.,]\d+ [-+−]?\d+[.,]\d", span.text)):
                return None
            row[place] = f"{row[place]} {span.text}".strip()
    data = [index for index, level in enumerate(body) if index == 0 or is_data(level.texts)]
    for index in sorted(set(cells) - set(data)):
        owner = _owner(index, body, data, cells)
        if owner is not None and not any(
            part and is_number(cell) for part, cell in zip(cells[index], cells[owner], strict=True)
        ):
            parts = zip(*(cells[each] for each in sorted((owner, index))), strict=True)
            cells[owner] = [" ".join(filter(None, both)) for both in parts]
            del cells[index]
    return list(cells.values())


def _owner(index: int, body: Sequence[Level], data: Sequence[int], cells: Mapping[int, Sequence[str]]) -> int | None:
    """The row whose cells wrap onto this level. None for a subheading, or a row of dashes."""
    above, below = (
        max(each for each in data if each < index),
        min((each for each in data if each > index), default=None),
    )
    if any(plain(cell) in ("-", "--") for cell in cells[index]):
        return None
    if below is None:
        return above
    gap_above, gap_below = (body[each + 1].depth - body[each].depth for each in (index - 1, index))
    is_unlabelled = not cells[below][0] or cells[below][0][0].islower()
    if cells[index][0] and not _goes_on(body[index]) and index + 1 == below and is_unlabelled:
        return below
    if gap_below < 0.85 * gap_above:
        return below if gap_below < body[index].em or not cells[index][0] else None
    is_wrapped = _goes_on(body[index]) or not cells[index][0] or index - 1 not in cells or gap_above < 0.85 * gap_below
    return above if is_wrapped else None


def _head(levels: Sequence[Level], columns: Sequence[Column]) -> list[list[str]]:
    """From the lowest level up, since the headings below show which columns one above them covers."""
    head: list[list[str]] = []
    for level in reversed(levels):
        row = [""] * len(columns)
        spans = level.spans if head else _split(level.spans, columns)
        places = [_under(span, columns) or [_nearest(span, columns)] for span in spans]
        for group in _repeating_groups([" ".join(cells).strip() for cells in zip(*head, strict=True)]):
            if (
                len(over := [index for index, columns_below in enumerate(places) if set(columns_below) & set(group)])
                == 1
            ):
                places[over[0]] = sorted({*places[over[0]], *group})
        for span, columns_below in zip(spans, places, strict=True):
            for place in columns_below:
                row[place] = f"{row[place]} {span.text}".strip()
        head.insert(0, row)
    return head


def _repeating_groups(headings: Sequence[str]) -> list[range]:
    """In `I N mean sd mean sd`, the third and fourth columns, and the fifth and sixth."""
    last = next((heading for heading in reversed(headings) if heading and headings.count(heading) > 1), None)
    ends = [place for place, heading in enumerate(headings) if heading == last]
    widths = {after - before for before, after in pairwise(ends)}
    # Each pair may start with a unit of its own.
    is_regular = widths == {2} or (len(widths) == 1 and len({headings[end - 1] for end in ends}) < len(ends))
    return [range(max(0, end - min(widths) + 1), end + 1) for end in ends] if is_regular else []


def _split(spans: Sequence[Span], columns: Sequence[Column]) -> list[Span]:
    """Headings that run together, word by word."""
    parts = []
    for span in spans:
        width = (span.end - span.start) / max(1, len(span.text))
        words = [
            Span(w[0], span.start + w.start() * width, span.start + w.end() * width)
            for w in re.finditer(r"\S+", span.text)
        ]
        is_split = len(words) >= len(_under(span, columns)) > 1
        parts += [Span(word.text, *columns[_nearest(word, columns)]) for word in words] if is_split else [span]
    return parts
