"""A manuscript's tables. One whose cells cannot be told apart surely is reported, not read."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from gmice_atlas.authoring.draft.lines import CAPTION, FIGURE, UNREADABLE, TextLine, Unread, enclosing
from gmice_atlas.authoring.draft.tables.grid import Grid, Level, grid_of, is_data, is_number, levels_of, with_rows_above
from gmice_atlas.authoring.draft.terms import MOTION_SYMBOL, names_both
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.pasted import cell_text, with_decimal_points
from gmice_atlas.wording import listing, say

# How many lines may lie between a caption and a table with tabs.
_CAPTION_REACH = 5
_FOOTNOTE_LINES = 12
# In ems: how far one line of a table may lie above or below the one that was set before it.
_TALLEST_CELL = 9
_CONTINUED = re.compile(r"(?i)\W*cont(inued|'?d|\.)")


@dataclass(frozen=True, eq=False)
class FoundTable:
    where: str
    title: str
    columns: list[str]
    rows: list[list[str]]
    lines: Sequence[TextLine]

    def record(self) -> dict[str, object]:
        """Its entry in `draft --json`."""
        return {key: getattr(self, key) for key in ("where", "title", "columns", "rows")}


@dataclass(frozen=True)
class _Block:
    """A grid, the places of its first and last lines in the manuscript, and any title that it found above itself."""

    grid: Grid
    first: int
    last: int
    title: Sequence[TextLine] = ()


def find_tables(lines: Sequence[TextLine]) -> tuple[list[FoundTable], list[Unread]]:
    """The tables that could be read, and a notice for each that could not."""
    lines = [line for line in lines if line.text.strip() or not line.spans]
    captions = {
        i: match
        for i, line in enumerate(lines)
        if "\t" not in line.text.strip() and (match := CAPTION.match(line.text))
    }
    with_tabs = list(_blocks_with_tabs(lines))
    owned = _by_caption(lines, captions, with_tabs)
    blocks: dict[int, tuple[_Block, int | None]] = {
        block.first: (block, None) for block in (*with_tabs, *_without_caption(lines, [*with_tabs, *owned.values()]))
    }
    blocks |= {block.first: (block, caption) for caption, block in owned.items()}
    tables: list[FoundTable] = []
    previous_end = 0
    for _, (block, caption) in sorted(blocks.items()):
        table = _table(block, lines, caption, captions)
        between = [line for line in lines[previous_end + 1 : block.first] if line.text.strip()]
        if tables and _continues(tables[-1], table, caption is not None, between):
            tables[-1] = replace(tables[-1], rows=tables[-1].rows + table.rows, lines=[*tables[-1].lines, *table.lines])
        else:
            tables.append(table)
        previous_end = block.last
    return tables, [*_unknown_signs(tables), *_missed(lines, captions, {table.where for table in tables})]


def _blocks_with_tabs(lines: Sequence[TextLine]) -> Iterator[_Block]:
    for has_tabs, run in groupby(range(len(lines)), lambda index: "\t" in lines[index].text.lstrip()):
        places = list(run)
        rows = [[_cell(text) for text in lines[index].text.split("\t")] for index in places] if has_tabs else []
        rows = [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]
        if len(rows) > 1 and any(map(is_data, rows)):
            first = next(index for index, row in enumerate(rows) if is_data(row))
            # Degrees as headings.
            first += first == 0 and not is_number(rows[0][0]) and not re.search(r"\d", "".join(rows[0]))
            head = rows[: (first := with_rows_above(rows, first))]
            # A heading also covers the empty cells to its right that have a heading below them.
            for upper, lower in pairwise(head):
                for place in range(1, len(upper)):
                    upper[place] = upper[place] or (upper[place - 1] if lower[place] and lower[place - 1] else "")
            yield _Block(Grid(head, rows[first:], lines[places[0] : places[-1] + 1]), places[0], places[-1])


def _without_caption(lines: Sequence[TextLine], known: Sequence[_Block]) -> Iterator[_Block]:
    """Only one that is headed by intensity and motion, and has a number in every cell, can be told from a figure."""
    taken = {line for block in known for line in block.grid.lines}
    for index, line in enumerate(lines):
        is_heading = len(line.spans) > 1 and "=" not in line.text and names_both(line.text)
        if (
            not is_heading
            or line in taken
            or any(CAPTION.match(above.text) for above in lines[max(0, index - 8) : index])
        ):
            continue
        levels = levels_of(_run(lines, index, 1))
        grid = grid_of(levels) if levels and line in levels[0].lines and not _is_prose(levels[0]) else None
        is_full = grid and len(grid.body) > 2 and all(is_number(cell) for row in grid.body for cell in row)
        if grid and is_full and taken.isdisjoint(grid.lines):
            taken |= set(grid.lines)
            yield _block(grid, lines)


def _by_caption(
    lines: Sequence[TextLine], captions: Mapping[int, re.Match[str]], with_tabs: Sequence[_Block]
) -> dict[int, _Block]:
    """A journal puts all its captions above, or all below. Tables with a caption on one side only show which."""
    below, above = {}, {}
    for caption, match in captions.items():
        after = [block for block in with_tabs if 0 < block.first - caption <= _CAPTION_REACH]
        if after and not any(caption < other < after[0].first for other in captions):
            below[caption] = replace(after[0], title=lines[caption + 1 : after[0].first])
        elif block := _below(lines, caption, match["title"]):
            below[caption] = block
        before = [block for block in with_tabs if 0 < caption - block.last <= _CAPTION_REACH]
        if before and not any(before[-1].last < other < caption for other in captions):
            above[caption] = before[-1]
        elif block := _above(lines, caption):
            above[caption] = block
    owned: dict[int, _Block] = {}
    for side in (above, below) if len(above) > len(below) else (below, above):
        for caption, block in side.items():
            is_free = all(set(other.grid.lines).isdisjoint(block.grid.lines) for other in owned.values())
            if is_free and caption not in owned:
                owned[caption] = block
    return owned


def _run(lines: Sequence[TextLine], start: int, step: int) -> list[TextLine]:
    """The lines from `start` on that may be one table's: up to a caption, a wide gap, or the end of the column."""
    run: list[TextLine] = []
    for line in (lines[index] for index in range(start, len(lines) if step > 0 else -1, step)):
        if not line.text.strip():
            continue
        is_elsewhere = run and (line.sheet != run[0].sheet or abs(line.depth - run[-1].depth) > _TALLEST_CELL * line.em)
        if is_elsewhere or not line.spans or CAPTION.match(line.text) or FIGURE.match(line.text):
            break
        run.append(line)
    return run


def _is_prose(level: Level) -> bool:
    words = [len(text.split()) for text in level.texts]
    gaps = [after.start - before.end for before, after in pairwise(level.spans)]
    is_running = max(words) > 7 or (sum(words) > 3 and max(gaps, default=0) < level.em)
    return is_running and sum(map(is_number, level.texts)) < 2


def _below(lines: Sequence[TextLine], caption: int, title: str) -> _Block | None:
    run = _run(lines, caption + 1, 1)
    levels = levels_of(
        [line for line in run if line.sheet != lines[caption].sheet or line.depth > lines[caption].depth]
    )
    title_lines: list[TextLine] = []
    depth = lines[caption].depth
    while levels and len(title_lines) < 12:
        level = levels[0]
        follows = level.depth - depth < 1.35 * level.em or level.texts[0].endswith(".")
        goes_on = not title.strip() or (follows and not title.rstrip().endswith("."))
        if not (_is_prose(level) or (len(level.spans) == 1 and goes_on)):
            break
        title_lines += levels.pop(0).lines
        title, depth = level.texts[-1], level.depth
    if (grid := _whole_grid(levels, lines)) is None:
        return None
    return _with_overleaf(lines, replace(_block(grid, lines), title=title_lines))


def _above(lines: Sequence[TextLine], caption: int) -> _Block | None:
    levels = levels_of([line for line in _run(lines, caption - 1, -1) if line.sheet == lines[caption].sheet])
    # Up from the last row, past the others and their headings.
    last = next((i for i in range(len(levels) - 1, max(-1, len(levels) - 4), -1) if is_data(levels[i].texts)), None)
    if last is None:
        return None
    first = last
    while (
        first
        and not _is_prose(levels[first - 1])
        and len(levels[first - 1].spans) > 1
        and "=" not in levels[first - 1].texts[0]
    ):
        first -= 1
    grid = _whole_grid(levels[first:], lines)
    return _block(grid, lines) if grid and levels[last].lines[0] in grid.lines else None


def _whole_grid(levels: Sequence[Level], lines: Sequence[TextLine]) -> Grid | None:
    """With any cells that lie inside its frame, though they were set elsewhere."""
    if not (grid := grid_of(levels)) or not (boxes := [line.box for line in grid.lines if line.box]):
        return grid
    frame, known = enclosing(boxes), {line for level in levels for line in level.lines}
    inside = [
        line
        for line in lines
        if line.box and line.sheet == frame[:2] and line not in known
        if frame.top + 0.7 * line.em < line.depth < frame.bottom
        and line.box.left < frame.right
        and frame.left < line.box.right
    ]
    return grid_of(levels_of([*grid.lines, *inside])) if inside else grid


def _block(grid: Grid, lines: Sequence[TextLine]) -> _Block:
    in_grid = set(grid.lines)
    places = [index for index, line in enumerate(lines) if line in in_grid]
    return _Block(grid, places[0], places[-1])


def _with_overleaf(lines: Sequence[TextLine], block: _Block) -> _Block:
    """A table that ends a page goes on if the next one starts with the same columns, under no other headings."""
    # Past any footnotes.
    later = range(block.last + 1, min(len(lines), block.last + _FOOTNOTE_LINES))
    following = next(
        (i for i in later if lines[i].sheet != lines[block.last].sheet or CAPTION.match(lines[i].text)), None
    )
    if following is None:
        return block
    following += bool(_CONTINUED.match(lines[following].text))
    first_part, more = block.grid, grid_of(levels_of(_run(lines, following, 1)), needs_head=False)
    is_alike = more and len(more.body[0]) == len(first_part.body[0]) and more.head in ([], first_part.head)
    if not (more and is_alike) or more.body[0][0] == first_part.body[0][0] != "":
        return block
    whole = Grid(first_part.head, first_part.body + more.body, [*first_part.lines, *more.lines])
    return _with_overleaf(lines, replace(block, grid=whole, last=_block(more, lines).last))


def _table(
    block: _Block, lines: Sequence[TextLine], caption: int | None, captions: Mapping[int, re.Match[str]]
) -> FoundTable:
    grid = block.grid
    used = [place for place in range(len(grid.body[0])) if any(row[place] for row in grid.head + grid.body)]
    names = [_cell(" ".join(filter(None, (row[place] for row in grid.head)))) for place in used]
    columns = [name if name and names.count(name) == 1 else f"{name} ({n})".lstrip() for n, name in enumerate(names, 1)]
    rows = with_decimal_points([[_cell(row[place]) for place in used] for row in grid.body])
    if caption is None:
        return FoundTable(lines[block.first].where, "", columns, rows, grid.lines)
    title = " ".join(_cell(" ".join([captions[caption]["title"], *(line.text for line in block.title)])).split())
    own_lines = [line for line in (lines[caption], *block.title, *grid.lines) if line.text.strip()]
    return FoundTable(_name(captions[caption]), title.strip(" *")[:300], columns, rows, own_lines)


def _name(caption: re.Match[str]) -> str:
    return f"Table {caption['number']}"


def _cell(text: str) -> str:
    text = re.sub(r"^([−–]) (?=\d)|^([-+]) (?=\d+[.,]\d)", r"\1\2", " ".join(text.split()))
    text = re.sub(r"(?<![\d.])(\d+)·(\d+)(?![\d.^⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", r"\1.\2", text)
    try:
        return cell_text(text)
    except AtlasError:
        return text


def _continues(table: FoundTable, other: FoundTable, has_caption: bool, between: Sequence[TextLine]) -> bool:
    """It has the same caption, or follows at once. Two tables that start with the same label are two."""
    follows = other.where == table.where if has_caption else not any(len(line.text.split()) > 2 for line in between)
    starts_again = other.rows[0][0] == table.rows[0][0]
    return follows and other.columns == table.columns and not starts_again


def _unknown_signs(tables: Sequence[FoundTable]) -> Iterator[Unread]:
    for table in tables:
        cells = [cell for row in table.rows for cell in row if UNREADABLE in cell and re.search(r"\d", cell)]
        if cells and _may_matter(table.lines):
            yield Unread(say("draft.unknown_signs", table=table.where, sign=UNREADABLE), table.lines)


def _may_matter(lines: Sequence[TextLine]) -> bool:
    text = " ".join(line.text for line in lines)
    return names_both(text) or bool(MOTION_SYMBOL.search(text) and re.search(r"(?i)coeff|mean", text))


def _missed(lines: Sequence[TextLine], captions: Mapping[int, re.Match[str]], read: set[str]) -> Iterator[Unread]:
    """Those that name neither intensity nor motion share one sentence."""
    others: dict[str, TextLine] = {}
    for name, index in {_name(match): index for index, match in captions.items() if _name(match) not in read}.items():
        nearby = [lines[index], *_run(lines, index + 1, 1)[:30]]
        if _may_matter(nearby):
            yield Unread(say("draft.unread_table", table=name, where=lines[index].where), nearby)
        else:
            others[f"{name} ({lines[index].where})"] = lines[index]
    if others:
        yield Unread(say("draft.unread_tables", tables=listing(list(others))), list(others.values()))
