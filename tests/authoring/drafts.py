"""Manuscripts made for a test, and what `draft` finds in them."""

import typst
from conftest import write


def pdf(path, source):
    return write(path, typst.compile(source.encode(), ignore_system_fonts=True))


def drafted(cli, folder, text, name="paper.txt"):
    """A name ending in .pdf has the text set by Typst."""
    path = pdf(folder / name, text) if name.endswith(".pdf") else write(folder / name, text)
    return cli("draft", path, "--json").json


def equations(found):
    return [each["equation"] for each in found["equations"]]


def cells(table):
    return [[cell.replace("−", "-") for cell in row] for row in table["rows"]]
