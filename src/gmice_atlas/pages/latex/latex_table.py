"""A table as LaTeX that fits the line of a plain article on A4."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from gmice_atlas.pages.blocks import Lines, Table
from gmice_atlas.pages.latex.latex_cells import SetCell, escaped, set_cell, width_of, with_spelt_letters

# That line in em of each size, at 10, 11 or 12 points.
_LINE = {r"\footnotesize": 38.5, r"\scriptsize": 42.0}
# In em: between two columns, the least for a column of prose, and a cell that is never wrapped.
_GAP, _PROSE, _SHORT = 0.7, 8.0, 6.5
# What fits on a page, with the caption.
_MOST_LINES = 42
_CONTINUED, _SAME_NUMBER = "Continued.", "\\addtocounter{table}{-1}\n"


class Caption(NamedTuple):
    tex: str
    words: str


class Column(NamedTuple):
    # The heading comes first.
    cells: list[SetCell]
    is_numeric: bool
    has_breaks: bool

    @property
    def widest(self) -> float:
        """Its width if nothing is wrapped."""
        return max(width for cell in self.cells for width in cell.widths)

    @property
    def least(self) -> float:
        """Its width if all is wrapped, though prose keeps a readable line."""
        short = (min(cell.widths) for cell in self.cells[1:] if max(cell.widths) <= _SHORT)
        return max(*(cell.least for cell in self.cells), *short, min(_PROSE, self.widest / 4), 1)


def latex_table(table: Table, opening: str = "", label: str = "") -> str:
    """A table that fits on a page needs no package. Columns that do not fit side by side continue in a second one.

    `opening` is LaTeX to begin its caption with.
    """
    columns = [
        Column(list(map(set_cell, cells)), rule.endswith(":"), any(isinstance(cell, Lines) for cell in cells))
        for cells, rule in zip(zip(table.header, *table.rows, strict=True), table.rules, strict=True)
    ]
    words = " ".join([table.caption, *table.notes]).strip()
    caption = Caption(f"{opening} {escaped(words)}".strip() + rf"\label{{{label}}}" * bool(label), opening + words)
    first, *further = _side_by_side(columns)
    rest = [_SAME_NUMBER + _tabular(each, Caption(_CONTINUED, _CONTINUED)) for each in further]
    return with_spelt_letters("".join([_tabular(first, caption), *rest]))


def floating_tables(table: Table, opening: str, label: str) -> str:
    """As `latex_table`, but one that is too long for a page continues in further floats, and so needs no package."""
    for parts in range(1, len(table.rows) + 1):
        size = math.ceil(len(table.rows) / parts)
        first, *further = (table.rows[start : start + size] for start in range(0, len(table.rows), size))
        texts = [latex_table(replace(table, rows=first), opening, label)]
        texts += [_SAME_NUMBER + latex_table(replace(table, rows=rows, notes=[]), _CONTINUED) for rows in further]
        if not any(r"\begin{longtable}" in text for text in texts):
            break
    return "".join(texts)


def _spare(columns: Sequence[Column], size: str) -> float:
    return _LINE[size] - sum(column.least for column in columns) - _GAP * (len(columns) - 1)


def _side_by_side(columns: Sequence[Column]) -> list[list[Column]]:
    """In as few tables as hold them. Each begins with the first column."""
    tables = [[columns[0]]]
    for column in columns[1:]:
        if len(tables[-1]) > 1 and _spare([*tables[-1], column], r"\scriptsize") < 0:
            tables.append([columns[0]])
        tables[-1].append(column)
    return tables


def _widths(columns: Sequence[Column], spare: float) -> list[float]:
    """The spare room goes to each column by how much it lacks."""
    lacking = [max(0, column.widest - column.least) for column in columns]
    share = min(1, spare / (sum(lacking) or 1))
    return [column.least + share * lacks for column, lacks in zip(columns, lacking, strict=True)]


def _tabular(columns: Sequence[Column], caption: Caption) -> str:
    size = next((size for size in _LINE if _spare(columns, size) >= 0), r"\scriptsize")
    widths = _widths(columns, max(0, _spare(columns, size)))
    kinds, cells = [], []
    for column, width in zip(columns, widths, strict=True):
        is_wrapped = column.has_breaks or width < column.widest - 1e-9
        kinds.append(rf"p{{{width / _LINE[size]:.3f}\linewidth}}" if is_wrapped else "lr"[column.is_numeric])
        ragged = (r"\raggedright{}", r"\raggedleft{}")[column.is_numeric] if is_wrapped else ""
        cells.append([ragged + cell.tex for cell in column.cells])
    heights = [
        max(cell.lines_in(width + 1e-9) for cell, width in zip(row, widths, strict=True))
        for row in zip(*(column.cells for column in columns), strict=True)
    ]
    # Rows of several lines need space between them.
    is_spaced = max(heights[1:], default=1) > 1
    end = r" \tabularnewline" + r"\noalign{\smallskip}" * is_spaced
    # After a line's end, LaTeX would read a bracket or a star as an option.
    header, *rows = ("{}" * row[0].startswith(("[", "*")) + " & ".join(row) + end for row in zip(*cells, strict=True))
    height = sum(heights) + 0.35 * is_spaced * len(rows) + width_of(caption.words) / 24
    return _frame(f"@{{}}{''.join(kinds)}@{{}}", size, caption.tex, header, rows, height > _MOST_LINES)


def _frame(columns: str, size: str, caption: str, header: str, rows: list[str], is_long: bool) -> str:
    head = [r"\hline\noalign{\smallskip}", header, r"\hline\noalign{\smallskip}"]
    look = rf"{size}\setlength{{\tabcolsep}}{{{_GAP / 2}em}}"
    if is_long:
        start = [
            r"% It needs \usepackage{longtable}, and a page of one column.",
            rf"{{{look}\setlength{{\LTcapwidth}}{{\linewidth}}",
            rf"\begin{{longtable}}{{{columns}}}",
        ]
        heads = [rf"\caption{{{caption}}} \\", *head, r"\endfirsthead", *head, r"\endhead", r"\hline", r"\endfoot"]
        return "\n".join([*start, *heads, *rows, r"\end{longtable}}", ""])
    start = [r"\begin{table*}", rf"\centering\caption{{{caption}}}\smallskip", look, rf"\begin{{tabular}}{{{columns}}}"]
    return "\n".join([*start, *head, *rows, r"\hline", r"\end{tabular}", r"\end{table*}", ""])
