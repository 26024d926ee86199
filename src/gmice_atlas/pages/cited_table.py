"""The cited table of some relations, for the PDF and as LaTeX for a manuscript."""

import re
from collections.abc import Iterable, Sequence

from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.text import MARK
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.blocks import Cell, Lines, Part, Table
from gmice_atlas.pages.latex.latex_table import latex_table
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.records import definition, formulas, parameter_text
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.wording import paragraph, say

_WRITTEN_BY = "% Written by gmice-atlas."
# Each heading, with its share of the page in per cent.
_COLUMNS = {"Relation": 27, "Equation": 38, "Unit": 10, "Scale": 7, "Range": 7, "σ": 11}
_EVIDENCE = {
    "paper": "cited.paper",
    "abstract": "cited.abstract",
    "secondary": "cited.secondary",
    "own-fit": "cited.own_fit",
    "unverified": "cited.unverified",
}
_KINDS_OF_SIGMA = {"ᵃ": "cited.of_means", "ᵇ": "cited.inflated", "ᶜ": "cited.kind_unknown"}


def cited_table(catalogue: Catalogue, relations: Iterable[Gmice], styles: Styles) -> Table:
    """A row for each: its source and evidence, equation, unit, scale, range and σ."""
    listed = distinct(relations)
    rows = [_cells(relation, _cite(catalogue, relation), styles) for relation in listed]
    return Table(
        list(_COLUMNS),
        rows,
        say("cited.table"),
        "tbl-relations",
        _notes(catalogue, listed, styles),
        widths=list(_COLUMNS.values()),
    )


def manuscript_files(catalogue: Catalogue, relations: Sequence[Gmice], styles: Styles) -> tuple[str, str]:
    """That table's .tex, and the .bib that it cites."""
    references = catalogue.bibliography.published(filter(None, (_cite(catalogue, each) for each in relations)))
    return f"{_WRITTEN_BY}\n{latex_table(cited_table(catalogue, relations, styles))}", f"{_WRITTEN_BY}\n{references}"


def _cite(catalogue: Catalogue, relation: Gmice) -> str:
    cite = catalogue.sources[relation.source].cite
    return cite if cite and not re.search(r"[%#~\\]", cite) else ""


def _cells(relation: Gmice, cite: str, styles: Styles) -> list[Cell]:
    name = Part(styles.name(relation).removeprefix(relation.source_label), head=relation.source_label, cite=cite)
    # The name says so already if it is unverified.
    evidence = [Part(f"({relation.evidence})")] * (relation.evidence != "unverified")
    equations = [
        Part(f" {scope.partition(';')[0]}".rstrip(), tex, plain)
        for (tex, scope), (plain, _) in zip(formulas(relation, tex=True), formulas(relation), strict=True)
    ]
    parameters = [Part(relation.worded(parameter_text(*each))) for each in relation.parameters.items()]
    unit = pretty_unit(relation.printed_unit or "") + " (assumed)" * relation.entry.unit_assumed
    return [
        Lines([name, *evidence]),
        Lines([*(equations or [Part(definition(relation))]), *parameters]),
        f"{relation.measure}, {unit}".rstrip(", "),
        relation.scale_words,
        relation.range_words,
        Lines(list(map(_sigma, relation.sigmas)) or [Part("–")]),
    ]


def _kind(sigma: Sigma) -> str:
    """The letter of its footnote, or none for the scatter of observations."""
    return "ᵇ" if sigma.inflated else {"observations": "", "bin means": "ᵃ"}.get(sigma.kind, "ᶜ")


def _sigma(sigma: Sigma) -> Part:
    of = {"intensity": "", "log10 motion": " (log10)", "ln motion": " (ln)"}[sigma.of]
    return Part(f"{sigma.value}{_kind(sigma)}{of}" + (f" for {sigma.scope}" if sigma.scope else ""))


def _notes(catalogue: Catalogue, relations: Sequence[Gmice], styles: Styles) -> list[str]:
    """What the words and marks that occur in the table mean."""
    evidence = {relation.evidence for relation in relations}
    kinds = {_kind(sigma) for relation in relations for sigma in relation.sigmas}
    is_transcribed = any(catalogue.sources[relation.source].is_bundled for relation in relations)
    return [
        paragraph(
            say("cited.transcribed") if is_transcribed else "",
            *(say(key) for word, key in _EVIDENCE.items() if word in evidence),
            say("cited.sigma"),
            *(letter + say(key) for letter, key in _KINDS_OF_SIGMA.items() if letter in kinds),
            say("cited.marked", mark=MARK) if any(relation.id in styles.marked for relation in relations) else "",
        )
    ]
