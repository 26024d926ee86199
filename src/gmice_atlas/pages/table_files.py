"""A table as CSV and as LaTeX, with the cells that the page shows."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from pylatexenc.latexencode import unicode_to_latex

from gmice_atlas.files.hashes import Files
from gmice_atlas.files.writing import csv_text
from gmice_atlas.pages.blocks import Table

# A column with longer text than this is set as a paragraph.
_LONGEST_LINE = 36
# What fits on a page below a caption.
_MOST_LINES = 36
_PLAIN = re.compile(r"[A-Za-z0-9 .,;:()/+=-]*")


def downloadable(table: Table, folder: str) -> Table:
    """The table with a place in `folder` for its CSV and LaTeX files."""
    return replace(table, download=f"{folder}/{table.anchor.removeprefix('tbl-')}")


def table_files(tables: Iterable[Table]) -> Files:
    """The CSV and LaTeX of each table, by their paths in the site."""
    files: dict[str, str] = {}
    for table in tables:
        rows = [[str(cell) for cell in row] for row in table.rows]
        files |= {f"{table.download}.csv": csv_text(table.header, rows), f"{table.download}.tex": _latex(table, rows)}
    return {name: text.encode() for name, text in files.items()}


@lru_cache(maxsize=1 << 14)
def escaped(text: str) -> str:
    """The text as LaTeX that prints it, on one line."""
    if _PLAIN.fullmatch(text):
        return text
    return str(unicode_to_latex(" ".join(text.split()), unknown_char_warning=False))


def _latex(table: Table, rows: list[list[str]]) -> str:
    def line(cells: list[str]) -> str:
        # After a line's end, LaTeX would read a bracket or a star as an option.
        return "{}" * cells[0].startswith(("[", "*")) + " & ".join(map(escaped, cells)) + r" \\"

    lengths = [max(map(len, column)) for column in zip(table.header, *rows, strict=True)]
    share = 0.5 / max(1, sum(length > _LONGEST_LINE for length in lengths))
    columns = "".join(
        rf"p{{{share:.2f}\linewidth}}" if length > _LONGEST_LINE else "r" if rule.endswith(":") else "l"
        for length, rule in zip(lengths, table.rules, strict=True)
    )
    caption = escaped(" ".join([table.caption, *table.notes]))
    # A paragraph's column holds some 70 characters across a whole line.
    height = sum(math.ceil(max(*map(len, row), 1) / (70 * share)) for row in rows)
    return latex_table(columns, caption, line(list(table.header)), list(map(line, rows)), height)


def latex_table(columns: str, caption: str, header: str, rows: list[str], height: int, is_wide: bool = False) -> str:
    """`height` is in lines. A table that fits on a page needs no package, and a longer one breaks across pages."""
    size, head = r"\footnotesize" if is_wide else r"\small", [r"\hline", header, r"\hline"]
    head = [r"\hline\noalign{\smallskip}", header, r"\hline\noalign{\smallskip}"] if is_wide else head
    notes = [r"% Its Cyrillic letters need \usepackage[T2A]{fontenc}."] * bool(
        re.search(r"(?i)\\cyr", caption + "".join(rows))
    )
    if height > _MOST_LINES:
        start = [
            r"% It needs \usepackage{longtable}, and a page of one column.",
            f"{{{size}",
            rf"\begin{{longtable}}{{{columns}}}",
        ]
        heads = [rf"\caption{{{caption}}} \\", *head, r"\endfirsthead", *head, r"\endhead", r"\hline", r"\endfoot"]
        return "\n".join([*notes, *start, *heads, *rows, r"\end{longtable}}", ""])
    kind = "table*" if is_wide else "table"
    start = [rf"\begin{{{kind}}}", rf"\centering{size}", rf"\caption{{{caption}}}", rf"\begin{{tabular}}{{{columns}}}"]
    return "\n".join([*notes, *start, *head, *rows, r"\hline", r"\end{tabular}", rf"\end{{{kind}}}", ""])
