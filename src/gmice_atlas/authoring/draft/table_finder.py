"""A manuscript's tables. One whose cells cannot be told apart surely is reported, not read."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from gmice_atlas.authoring.draft.lines import CAPTION, UNREADABLE, Span, TextLine
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.pasted import cell_text, with_decimal_points
from gmice_atlas.files.text import plain
from gmice_atlas.wording import say

# How many lines may lie between a caption and its table.
_CAPTION_REACH = 5
_WRAPPED_LINES = 10
_NUMBER = re.compile(r"[<>≤≥(\s]*[-+]?(\d|\.\d)[^A-Za-z]*|[IVX]+([-÷/ ]+[IVX]+)?\+?")


@dataclass(frozen=True)
class FoundTable:
    where: str
    title: str
    columns: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class _Block:
    """Lines `start` up to `end`, which look like rows."""

    start: int
    end: int
    has_tabs: bool


def find_tables(lines: Sequence[TextLine]) -> tuple[list[FoundTable], list[str]]:
    """The tables, and a sentence on each that was not read."""
    captions = {
        index: match
        for index, line in enumerate(lines)
        if "\t" not in line.text.strip() and (match := CAPTION.match(line.text))
    }
    blocks = [block for block in _blocks(lines, captions) if any(map(_is_data, _cell_texts(lines, block)))]
    owners = _captions_of(blocks, sorted(captions))
    tables: list[FoundTable] = []
    read = set()
    for block in blocks:
        caption = owners.get(block)
        if caption is None and not block.has_tabs:
            continue
        if (grid := _cell_texts(lines, block) if block.has_tabs else _aligned(lines, block)) is None:
            continue
        where, title = lines[block.start].where, ""
        if caption is not None:
            name = f"Table {captions[caption]['number']}"
            where, title = name, _title(lines, caption, block, captions[caption]["title"])
            read.add(name)
        columns, rows = _headed(grid)
        if tables and columns == tables[-1].columns and (caption is None or where == tables[-1].where):
            # The table goes on, on another page.
            tables[-1].rows.extend(rows)
        else:
            tables.append(FoundTable(where, title, columns, rows))
    missed = {f"Table {match['number']}": lines[index].where for index, match in captions.items()}
    return tables, [
        say("draft.unread_table", table=name, where=where) for name, where in missed.items() if name not in read
    ]


def _blocks(lines: Sequence[TextLine], captions: Collection[int]) -> Iterator[_Block]:
    def kind(index: int) -> str:
        line = lines[index]
        return "tabs" if "\t" in line.text.lstrip() else "gaps" if len(line.spans) > 1 and index not in captions else ""

    for found, run in groupby(range(len(lines)), kind):
        if found and len(indexes := list(run)) > 1:
            yield _Block(indexes[0], indexes[-1] + 1, found == "tabs")


def _cell_texts(lines: Sequence[TextLine], block: _Block) -> list[list[str]]:
    own = lines[block.start : block.end]
    rows = [line.text.split("\t") if block.has_tabs else [span.text for span in line.spans] for line in own]
    return [[_cell(text) for text in row] + [""] * (max(map(len, rows)) - len(row)) for row in rows]


def _cell(text: str) -> str:
    try:
        return cell_text(text)
    except AtlasError:
        return text.strip()


def _is_data(row: Sequence[str]) -> bool:
    return any(_NUMBER.fullmatch(plain(cell)) for cell in row[1:])


def _captions_of(blocks: Sequence[_Block], captions: Sequence[int]) -> dict[_Block, int]:
    """A journal puts all its captions above, or all below. Tables with a caption on one side only show which."""
    above = {b: c for b in blocks for c in captions if 0 < b.start - c <= _CAPTION_REACH}
    below = {b: c for b in blocks for c in reversed(captions) if 0 <= c - b.end < _CAPTION_REACH}
    owners: dict[_Block, int] = {}
    for side in (below, above) if len(below) > len(above) else (above, below):
        for block, caption in side.items():
            if block not in owners and caption not in owners.values():
                owners[block] = caption
    return owners


def _title(lines: Sequence[TextLine], caption: int, block: _Block, own: str) -> str:
    between = [line.text for line in lines[caption + 1 : block.start]]
    return " ".join(_cell(" ".join([own, *between])).split()).strip(" *")[:300]


def _aligned(lines: Sequence[TextLine], block: _Block) -> list[list[str]] | None:
    """The cells by the columns in which they stand; None unless those are plain to see."""
    own = lines[block.start : block.end]
    first = next(index for index, row in enumerate(_cell_texts(lines, block)) if _is_data(row))
    if first == 0 or _goes_on(lines[block.end : block.end + _WRAPPED_LINES], own):
        return None
    columns = _columns([span for line in own[first:] for span in line.spans])
    grid = []
    for index, line in enumerate(own):
        row = [""] * len(columns)
        for span in line.spans:
            places = [place for place, (start, end) in enumerate(columns) if span.start < end and start < span.end]
            places = places or [
                min(range(len(columns)), key=lambda place: abs(sum(columns[place]) - span.start - span.end))
            ]
            runs_together = index >= first and re.search(r"\d [-+−]?\d", span.text)
            if row[places[0]] or runs_together or UNREADABLE in span.text or (len(places) > 1 and index >= first - 1):
                return None
            row[places[0]] = _cell(span.text)
        grid.append(row)
    return grid


def _goes_on(following: Sequence[TextLine], own: Sequence[TextLine]) -> bool:
    """Whether a wrapped cell or a page break has ended the block before its table ends."""
    width = max(line.spans[-1].end - line.spans[0].start for line in own)
    for line in following:
        texts = [span.text for span in line.spans]
        if (
            CAPTION.match(line.text)
            or "=" in line.text
            or (len(texts) == 1 and line.spans[0].end - line.spans[0].start > width)
        ):
            return False
        if _is_data(texts):
            return True
    return False


def _columns(spans: Sequence[Span]) -> list[tuple[float, float]]:
    columns: list[tuple[float, float]] = []
    for span in sorted(spans, key=lambda span: span.start):
        if columns and span.start < columns[-1][1]:
            columns[-1] = (columns[-1][0], max(columns[-1][1], span.end))
        else:
            columns.append((span.start, span.end))
    return columns


def _headed(grid: list[list[str]]) -> tuple[list[str], list[list[str]]]:
    """The headings, one to a column and each different, and the rows below them."""
    first = next(index for index, row in enumerate(grid) if _is_data(row))
    if (
        first == 0
        and not any(map(_NUMBER.fullmatch, grid[0][:1]))
        and len(grid) > 1
        and not any(re.search(r"\d", cell) for cell in grid[0])
    ):
        # Degrees as headings.
        first = 1
    used = [column for column in range(len(grid[0])) if any(row[column] for row in grid)]
    head, body = ([[row[column] for column in used] for row in rows] for rows in (grid[:first], grid[first:]))
    # A heading also covers the empty cells to its right that have a heading below them.
    for upper, lower in pairwise(head):
        for column in range(1, len(used)):
            upper[column] = upper[column] or (upper[column - 1] if lower[column] and lower[column - 1] else "")
    names = [" ".join(filter(None, (row[column] for row in head))) for column in range(len(used))]
    columns = [
        name if name and names.count(name) == 1 else f"{name} ({place})".lstrip() for place, name in enumerate(names, 1)
    ]
    return columns, with_decimal_points(body)
