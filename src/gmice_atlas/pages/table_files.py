"""A table as CSV and as LaTeX, with the cells that the page shows."""

from collections.abc import Iterable
from dataclasses import replace

from gmice_atlas.files.hashes import Files
from gmice_atlas.files.writing import csv_text
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.latex.latex_table import latex_table


def downloadable(table: Table, folder: str) -> Table:
    """The table with a place in `folder` for its CSV and LaTeX files."""
    return replace(table, download=f"{folder}/{table.anchor.removeprefix('tbl-')}")


def table_files(tables: Iterable[Table]) -> Files:
    """The CSV and LaTeX of each table that has a `download`, by their paths in the site."""
    files: dict[str, str] = {}
    for table in (table for table in tables if table.download):
        rows = [[str(cell) for cell in row] for row in table.rows]
        files |= {f"{table.download}.csv": csv_text(table.header, rows), f"{table.download}.tex": latex_table(table)}
    return {name: text.encode() for name, text in files.items()}
