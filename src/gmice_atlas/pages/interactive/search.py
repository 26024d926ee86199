"""What the search page lists, with the words by which each entry is found."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.blocks import Link, source_page
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.regions import places_with_data
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import paragraph

_IN_FULL = {
    "mmi": "Modified Mercalli",
    "mcs": "Mercalli Cancani Sieberg",
    "msk": "Medvedev Sponheuer Karnik",
    "ems": "European Macroseismic Scale",
    "jma": "Japan Meteorological Agency shindo",
    "pga": "peak ground acceleration",
    "pgv": "peak ground velocity",
    "pgd": "peak ground displacement",
    "sa": "spectral acceleration PSA",
    "ia": "Arias",
    "ih": "Housner",
    "cav": "cumulative absolute velocity",
}


class Found(NamedTuple):
    link: Link
    words: str


def search_entries(
    own: Sequence[Link], pages: Sequence[ComparisonPage], sources: Sequence[Source]
) -> dict[str, list[Found]]:
    """The links of the search page, each with the words that find it, under their headings."""
    return {
        "Pages": [Found(link, "") for link in own],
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


def search_data(sources: Sequence[Source], catalogue: Catalogue) -> dict[str, object]:
    """What finds a source without standing on the page: its authors, its title and its places."""
    regions = {
        source.id: distinct([source.entry.region, *(r.region for r in source.relations.values())]) for source in sources
    }
    by_source = {
        source.id: {
            "words": paragraph(
                source.label, catalogue.bibliography.authors_and_title(source.cite) if source.cite else ""
            ),
            "regions": regions[source.id],
        }
        for source in sources
    }
    places = {region: sorted(places_with_data(region)) for region in distinct(chain.from_iterable(regions.values()))}
    return {"sources": by_source, "places": places, "inFull": _IN_FULL}
