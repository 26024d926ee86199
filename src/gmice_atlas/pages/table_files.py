"""A table as CSV and as LaTeX, with the cells that the page shows."""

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
_PLAIN = re.compile(r"[A-Za-z0-9 .,;:()/+=-]*")


def downloadable(table: Table, folder: str) -> Table:
    return replace(table, download=f"{folder}/{table.anchor.removeprefix('tbl-')}")


def table_files(tables: Iterable[Table]) -> Files:
    files: dict[str, str] = {}
    for table in tables:
        rows = [[str(cell) for cell in row] for row in table.rows]
        files |= {f"{table.download}.csv": csv_text(table.header, rows), f"{table.download}.tex": _latex(table, rows)}
    return {name: text.encode() for name, text in files.items()}


@lru_cache(maxsize=1 << 14)
def _escaped(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return str(unicode_to_latex(" ".join(text.split()), unknown_char_warning=False))


def _latex(table: Table, rows: list[list[str]]) -> str:
    """It needs no package."""

    def line(cells: list[str]) -> str:
        # After a line's end, LaTeX would read a bracket or a star as an option.
        return "{}" * cells[0].startswith(("[", "*")) + " & ".join(map(_escaped, cells)) + r" \\"

    lengths = [max(map(len, column)) for column in zip(table.header, *rows, strict=True)]
    share = 0.5 / max(1, sum(length > _LONGEST_LINE for length in lengths))
    columns = "".join(
        rf"p{{{share:.2f}\linewidth}}" if length > _LONGEST_LINE else "r" if rule.endswith(":") else "l"
        for length, rule in zip(lengths, table.rules, strict=True)
    )
    caption = _escaped(" ".join([table.caption, *table.notes]))
    head = [r"\begin{table}", r"\centering\small", rf"\caption{{{caption}}}", rf"\begin{{tabular}}{{{columns}}}"]
    body = [r"\hline", line(list(table.header)), r"\hline", *map(line, rows), r"\hline"]
    return "\n".join([*head, *body, r"\end{tabular}", r"\end{table}", ""])
