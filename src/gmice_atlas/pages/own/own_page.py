"""One of a project's own pages, computed and checked."""

from collections.abc import Iterator, Sequence

from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.pandoc_tree import Element, element, text_of, words
from gmice_atlas.files.text import MARK
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.blocks import Link
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.own.cross_references import cited_keys, numbered
from gmice_atlas.pages.own.exhibits import Exhibits
from gmice_atlas.pages.own.filling import filled
from gmice_atlas.pages.own.live_values import LiveValues
from gmice_atlas.pages.own.page_text import PageText
from gmice_atlas.pages.own.page_tree import PageTree
from gmice_atlas.project import PAGES
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import listing, paragraph, say


class OwnPage:
    def __init__(
        self, text: PageText, comparisons: Sequence[ComparisonPage], catalogue: Catalogue, styles: Styles
    ) -> None:
        self.id, self.text, self.catalogue = text.id, text, catalogue
        text.refuse_programs()
        values = LiveValues(catalogue, styles)
        exhibits = Exhibits(comparisons, catalogue, styles, values)
        markdown = filled(text, values.functions | exhibits.functions)
        self.relations, self.figures, self.tables = distinct(values.used), exhibits.figures, exhibits.tables
        self.tree = tree = PageTree(text, markdown, catalogue.project, [f"{each.path}.svg" for each in self.figures])
        self.blocks = tree.blocks + list(self._doubts(styles))
        self.targets = numbered(self.blocks, text)
        self.cited = cited_keys([tree.title, self.blocks], self.targets, catalogue.bibliography.keys, text)

    @property
    def path(self) -> str:
        """From the site's root, without a suffix."""
        return f"{PAGES}/{self.id}"

    @property
    def link(self) -> Link:
        return Link(text_of(self.tree.title), f"{self.path}.qmd")

    def _doubts(self, styles: Styles) -> Iterator[Element]:
        """What the marks on its values mean. A sum or a ratio of values has no mark, so the relations are named."""
        flagged = {
            "pages.unverified": [each for each in self.relations if each.evidence == "unverified"],
            "pages.doubtful": [each for each in self.relations if each.doubtful],
            "pages.marked": [each for each in self.relations if each.id in styles.marked],
        }
        sentences = [
            say(key, names=listing(distinct(each.label for each in relations)), mark=MARK)
            for key, relations in flagged.items()
            if relations
        ]
        if sentences:
            yield element("Div", ["", ["note"], []], [element("Para", words(paragraph(*sentences)))])
