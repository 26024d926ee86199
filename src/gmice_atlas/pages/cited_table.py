"""The compared relations as a LaTeX table for a manuscript, with the BibTeX entries that it cites."""

import re
from collections.abc import Iterable, Sequence

from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.text import MARK
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.table_files import escaped, latex_table
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.records import definition, formulas, parameter_text
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.wording import paragraph, say

_WRITTEN_BY = "% Written by gmice-atlas."
# Each heading, with its share of the line.
_COLUMNS = {"Relation": 0.17, "Equation": 0.37, "Unit": 0.11, "Scale": 0.09, "Range": 0.1, r"$\sigma$": 0.08}
# How many characters of a cell fit on a line of a one-column page.
_LINE = 85


def cited_table(catalogue: Catalogue, relations: Iterable[Gmice], styles: Styles) -> tuple[str, str]:
    """The .tex and the .bib."""
    listed = distinct(relations)
    cites = {relation: _cite(catalogue, relation) for relation in listed}
    rows = [_cells(relation, cites[relation], styles) for relation in listed]
    columns = (
        "@{}" + r"@{\hspace{0.015\linewidth}}".join(rf"p{{{share}\linewidth}}" for share in _COLUMNS.values()) + "@{}"
    )
    height = sum(map(_height, rows))
    table = latex_table(columns, _caption(listed, styles), _row(_COLUMNS), list(map(_row, rows)), height, is_wide=True)
    return f"{_WRITTEN_BY}\n{table}", f"{_WRITTEN_BY}\n{catalogue.bibliography.published(filter(None, cites.values()))}"


def _cite(catalogue: Catalogue, relation: Gmice) -> str | None:
    cite = catalogue.sources[relation.source].cite
    return cite if cite and not re.search(r"[%#~\\]", cite) else None


def _row(cells: Iterable[str]) -> str:
    return " & ".join(rf"\raggedright{{}}{cell}" for cell in cells) + r" \tabularnewline[3pt]"


def _height(cells: Sequence[str]) -> int:
    """In lines, roughly."""
    return max(
        sum(1 + int(len(re.sub(r"\\[a-z]+|[{}$]", "", line)) / (share * _LINE)) for line in cell.split(r"\newline"))
        for cell, share in zip(cells, _COLUMNS.values(), strict=True)
    )


def _cells(relation: Gmice, cite: str | None, styles: Styles) -> list[str]:
    equations = [_equation(formula, scope) for formula, scope in formulas(relation, tex=True)]
    parameters = [escaped(relation.worded(parameter_text(*each))) for each in relation.parameters.items()]
    unit = pretty_unit(relation.printed_unit or "") + " (assumed)" * relation.entry.unit_assumed
    return [
        escaped(styles.name(relation)) + (rf" \cite{{{cite}}}" if cite else ""),
        r"\newline ".join([*(equations or [escaped(definition(relation))]), *parameters]),
        escaped(f"{relation.measure}, {unit}".rstrip(", ")),
        escaped(relation.scale_words),
        escaped(relation.range_words),
        r"\newline ".join(map(_sigma, relation.sigmas)) or "--",
    ]


def _equation(formula: str, scope: str) -> str:
    """With its condition. It needs no package."""
    plain = formula.replace(r"\text{", r"\mathrm{")
    return f"${plain}$ {escaped(scope.partition(';')[0])}".strip()


def _kind(sigma: Sigma) -> str:
    """The letter of its footnote, or none for the scatter of observations."""
    return "b" if sigma.inflated else {"observations": "", "bin means": "a"}.get(sigma.kind, "c")


def _sigma(sigma: Sigma) -> str:
    of = {"intensity": "", "log10 motion": r" ($\log_{10}$)", "ln motion": r" ($\ln$)"}[sigma.of]
    return f"{sigma.value}{_mark(_kind(sigma))}{of}" + (f" for {escaped(sigma.scope)}" if sigma.scope else "")


def _mark(letter: str) -> str:
    return rf"\textsuperscript{{{letter}}}" if letter else ""


def _caption(relations: Sequence[Gmice], styles: Styles) -> str:
    kinds = {_kind(sigma) for relation in relations for sigma in relation.sigmas}
    keys = {"a": "cited.of_means", "b": "cited.inflated", "c": "cited.kind_unknown"}
    notes = [_mark(letter) + escaped(say(key)) for letter, key in keys.items() if letter in kinds]
    is_marked = any(relation.id in styles.marked for relation in relations)
    return paragraph(
        escaped(say("cited.caption")), *notes, escaped(say("cited.marked", mark=MARK)) if is_marked else ""
    )
