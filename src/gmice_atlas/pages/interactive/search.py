"""What the search page lists, with the words by which each entry is found."""

from collections.abc import Sequence
from typing import NamedTuple

from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.pages.blocks import Link, source_page
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.relations.source import Source


class Found(NamedTuple):
    link: Link
    words: str


def search_entries(pages: Sequence[ComparisonPage], sources: Sequence[Source]) -> dict[str, list[Found]]:
    """The links of the search page, each with the words that find it, under their headings."""
    return {
        "Comparisons": [Found(page.link, _of_page(page)) for page in pages],
        "Sources": [Found(Link(source.label, source_page(source.id)), _of_source(source)) for source in sources],
    }


def _of_page(page: ComparisonPage) -> str:
    return " ".join([f"{page.group}.", *page.commentary[:1]])


def _of_source(source: Source) -> str:
    relations = source.relations.values()
    words = [source.entry.region, *(r.region for r in relations), *(r.scale for r in relations)]
    words += [*(relation.measure for relation in relations), source.evidence, source.id]
    return "; ".join(word for word in dict.fromkeys(words) if word != NOT_STATED)
