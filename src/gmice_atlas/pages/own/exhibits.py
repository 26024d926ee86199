"""The figures, tables and equations that a page asks for, as Markdown."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from gmice_atlas.errors import AtlasError, not_among, quoted
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.blocks import Figure, Table, anchor
from gmice_atlas.pages.cited_table import cited_table
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.markdown import Templates, escape
from gmice_atlas.pages.own.live_values import LiveValues
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.records import formulas
from gmice_atlas.wording import paragraph

_CITED_TABLE = "relations"


class Exhibits:
    """`figures` and `tables` are those that have been asked for so far; the tables by their labels."""

    def __init__(
        self, comparisons: Sequence[ComparisonPage], catalogue: Catalogue, styles: Styles, values: LiveValues
    ) -> None:
        self._comparisons = {page.id: page for page in comparisons}
        self._catalogue, self._styles, self._values = catalogue, styles, values
        self._templates = Templates(catalogue.project)
        self.figures: list[Figure] = []
        self.tables: dict[str, Table] = {}

    @property
    def functions(self) -> dict[str, Callable[..., Any]]:
        return {"figure": self.figure, "table": self.table, "equation": self.equation}

    def _comparison(self, name: str) -> ComparisonPage:
        if name not in self._comparisons:
            raise not_among("comparison", str(name), self._comparisons)
        return self._comparisons[name]

    def figure(self, comparison: str, name: str = "", caption: str = "", label: str = "") -> Markup:
        """By default the comparison's first. A `caption` is the author's own Markdown."""
        page = self._comparison(comparison)
        figures = {each.path.rpartition("/")[2]: each for each in (*page.figures, *page.unshown)}
        if not (figure := figures.get(name) if name else page.thumbnail):
            raise not_among("figure", str(name), figures)
        self.figures.append(figure)
        # A paper has nowhere to fold the settings away.
        caption = caption or escape(paragraph(figure.caption, figure.note))
        label = _label("fig", label, comparison, name)
        return self._block(figure=figure, table=None, caption=" ".join(caption.split()), label=label)

    def table(self, comparison: str, name: str = _CITED_TABLE, caption: str = "", label: str = "") -> Markup:
        """By default the cited table of the comparison's relations."""
        page = self._comparison(comparison)
        listed = (table for section in page.sections for table in section.tables if table.rows)
        tables = {table.anchor.removeprefix(f"{page.table_anchor()}-"): table for table in listed}
        if page.drawn:
            tables[_CITED_TABLE] = cited_table(self._catalogue, page.relations or page.drawn, self._styles)
        if name not in tables:
            raise not_among("table", str(name), tables)
        # The note on a matrix is about its links.
        table = replace(tables[name], notes=[]) if tables[name].is_matrix else tables[name]
        self.tables[label := _label("tbl", label, comparison, name)] = table
        return self._block(
            figure=None, table=table, caption=" ".join(caption.split()) or escape(table.caption), label=label
        )

    def equation(self, relation_id: str, label: str = "") -> Markup:
        """Displayed, with its numbers filled in. With a `label` it is numbered."""
        relation = self._values.take(relation_id)
        if not (lines := formulas(relation, tex=True)):
            raise AtlasError(f"{relation.id} is not an equation", "Show it with `table`.")
        formulas_and_words = [(tex, scope.partition(";")[0] + self._values.marks(relation)) for tex, scope in lines]
        rows = [[tex, rf"\quad\mbox{{{words.strip()}}}"] if words else [tex] for tex, words in formulas_and_words]
        tex = " ".join(rows[0])
        if len(rows) > 1:
            tex = r"\begin{array}{ll} " + r" \\ ".join(" & ".join(row) for row in rows) + r" \end{array}"
        return Markup(f"$${tex}$$" + (f" {{#{_label('eq', label)}}}" if label else ""))

    def _block(self, **parts: object) -> Markup:
        return Markup(f"\n\n{self._templates.render('parts/exhibit.qmd', root='', pdf=True, **parts).strip()}\n\n")


def _label(kind: str, given: str, *parts: str) -> str:
    if not given:
        return anchor(kind, *filter(None, parts))
    if not re.fullmatch(r"[A-Za-z0-9]+([_-][A-Za-z0-9]+)*", given):
        raise AtlasError(f"{quoted(given)} cannot be a label", f"Write it like {kind}-ours.")
    return f"{kind}-{given.removeprefix(f'{kind}-')}"
