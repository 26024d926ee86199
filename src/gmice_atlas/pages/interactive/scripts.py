"""The site's scripts. Each is some data, if it needs any, and then its files of templates/assets."""

import json
from collections.abc import Mapping, Sequence

from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.interactive import explorer
from gmice_atlas.pages.interactive.search import search_data
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source

_PARTS = {
    "explorer-data": ("tables", "lookup", "curves", "choosing", "plotting", "controls"),
    "explorer": ("own_line", "readout", "explorer"),
    "pair": ("pair",),
    "choose": ("choose",),
    "search": ("matching", "search"),
    "catalogue": ("matching", "catalogue"),
}


def assignment(name: str, data: Mapping[str, object]) -> str:
    """A line that sets `window.<name>`. No text in it can end a script."""
    return f"window.{name} = {json.dumps(data, separators=(',', ':'))};\n".replace("<", r"\u003c")


def scripts(
    catalogue: Catalogue,
    sources: Sequence[Source],
    comparisons: Sequence[Comparison],
    pages: Sequence[ComparisonPage],
    styles: Styles,
) -> dict[str, str]:
    """By their paths in the site."""
    entries = {r: each for source in sources for r, each in explorer.explorer_entries(source, styles).items()}
    near = explorer.places_near(sorted({relation.region for relation in entries}), explorer.regional_terms(entries))
    atlas = explorer.explorer_data(entries, explorer.opening_sources(comparisons), near)
    panels = {
        name: {
            "title": page.title,
            "page": page.id,
            "measure": curves[0].relation.measure_and_family,
            "relations": explorer.panel_entries(curves, styles),
        }
        for page in pages
        for name, curves in page.special_panels.items()
    }
    words = assignment("WORDS", search_data(sources, catalogue))
    data = {"explorer-data": assignment("ATLAS", atlas), "pair": assignment("PANELS", panels)}
    data |= {"search": words, "catalogue": words}

    def code(parts: Sequence[str]) -> str:
        return "".join(catalogue.project.template_text(f"assets/{part}.js") for part in parts)

    return {f"assets/{name}.js": data.get(name, "") + code(parts) for name, parts in _PARTS.items()}
