"""From a project to the files of a Quarto project. Figures are described here and drawn elsewhere."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.audit import audit, marked
from gmice_atlas.audit.borrowed import borrowed_by
from gmice_atlas.audit.results import Result
from gmice_atlas.figures.styles import MARK, Styles
from gmice_atlas.files.decoding import decode
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import PLOTLY, font_files
from gmice_atlas.files.strict_json import json_text
from gmice_atlas.pages import downloads
from gmice_atlas.pages.about import About
from gmice_atlas.pages.blocks import Figure, Link, Table
from gmice_atlas.pages.comparison.observation_files import ObservationFiles
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.comparison.views import comparison_page
from gmice_atlas.pages.consistency import Consistency, consistency
from gmice_atlas.pages.interactive.explorer import explorer_data, explorer_entries, opening_sources
from gmice_atlas.pages.interactive.search import search_entries
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.pages.source_pages import build_source_page, catalogue_table
from gmice_atlas.pages.table_files import table_files
from gmice_atlas.pages.wanted import starting_file, wanted_sections, wants
from gmice_atlas.project import COMPARISONS, SOURCES, Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.scales import DEFAULT_WINDOW

REPORT = "report.qmd"
_TOP_PAGES = ("index", "comparisons", "choose", "search", "catalogue", "explorer", "consistency", "wanted", "methods")
_ASSETS = ("assets/site.css", "assets/explorer.js", "assets/catalogue.js", "assets/choose.js", "assets/search.js")
FEWEST_FOR_CONTENTS = 4


class Site:
    """The analyses run at once. The files are made on demand, so that figures can be drawn meanwhile."""

    def __init__(self, project: Project, formats: Sequence[str], date: str | None) -> None:
        self.project, self.formats, self.date, self.templates = project, formats, date, Templates(project)
        self.catalogue = catalogue = Catalogue(project)
        own = catalogue.own_sources
        others = catalogue.sources.keys() - {source.id for source in own}
        comparisons = (Comparison(path, catalogue) for path in project.own(COMPARISONS).values())
        self.comparisons = sorted(comparisons, key=lambda comparison: (comparison.entry.order, comparison.id))
        self.results = audit(catalogue, own)
        borrowed = borrowed_by(catalogue)
        self.styles = Styles(catalogue, marked(self.results) | borrowed.marked)
        observations = ObservationFiles(project)
        self.comparison_pages = [comparison_page(each, self.styles, observations) for each in self.comparisons]
        self.observation_digests = dict(sorted(observations.digests.items()))
        unused = others.difference(*(page.sources for page in self.comparison_pages))
        self.sources = [source for name, source in catalogue.sources.items() if name not in unused]
        self.about = About(catalogue, self.sources, date)
        self.wants = wants(self.sources, self.comparison_pages)
        self.wanted, self.catalogue_table = wanted_sections(self.wants), catalogue_table(self.sources, self.styles)
        self.consistency = consistency(self.results, catalogue, self.styles)
        # Sources that are only compared against are audited for their own pages, not for the chapter.
        by_source: dict[str, list[Result]] = defaultdict(list)
        for result in self.results:
            by_source[result.source].append(result)
        by_source |= {source.id: borrowed.results(source) for source in self.sources if source.id in others}
        self.source_pages = [build_source_page(source, by_source[source.id], self.styles) for source in self.sources]

    @property
    def has_html(self) -> bool:
        return "html" in self.formats

    @property
    def figures(self) -> list[Figure]:
        figures = [figure for page in self.comparison_pages for figure in page.figures]
        if self.has_html:
            figures += [each for page in self.comparison_pages for each in page.unshown if isinstance(each, Figure)]
        figures += [figure for section in self.consistency.sections for figure in section.figures]
        return figures + [page.figure for page in self.source_pages if page.figure and self.has_html]

    @cached_property
    def _context(self) -> dict[str, object]:
        pages = self.comparison_pages
        featured = [page for page in pages if page.featured] or pages[:3]
        main = [page for page in pages if page.featured or page.original] or pages
        return {
            "comparisons": pages,
            "groups": _grouped(pages),
            "main_groups": _grouped(main),
            "other_comparisons": [page for page in pages if not any(page is each for each in main)],
            "findings": _findings(featured, self.consistency),
            "search": search_entries(pages, self.sources),
            "featured": featured,
            "consistency": self.consistency,
            "sources": self.source_pages,
            "relations": {view.id: view for page in self.source_pages for view in page.relations},
            "catalogue": self.catalogue_table,
            "extent": self.about.extent,
            "about": self.about,
            "wanted": self.wanted,
            "caveats": caveats.meanings(),
            "window": DEFAULT_WINDOW,
            "formats": self.formats,
            "date": self.date,
        }

    def _render(self, name: str, root: str = "", **own: object) -> bytes:
        text = self.templates.render(name, **self._context, root=root, pdf=name == REPORT, **own)
        return (text if name in (REPORT, "_quarto.yml") else _finished(text, name)).encode()

    @property
    def _tables(self) -> list[Table]:
        sections = [*self.consistency.sections, *self.wanted, *(s for p in self.comparison_pages for s in p.sections)]
        tables = [self.catalogue_table, self.consistency.overview, *(table for s in sections for table in s.tables)]
        return tables + [table for page in self.source_pages for table in (*page.tables, page.audit) if table]

    @cached_property
    def report(self) -> Files:
        return {REPORT: self._render(REPORT)} if "pdf" in self.formats else {}

    @cached_property
    def pages(self) -> Files:
        """The .qmd files of the HTML site."""
        if not self.has_html:
            return {}
        pages = {f"{name}.qmd": self._render(f"{name}.qmd") for name in _TOP_PAGES}
        for page in self.comparison_pages:
            pages[f"comparisons/{page.id}.qmd"] = self._render("comparison.qmd", "../", page=page)
        for source in self.source_pages:
            used_in = [page for page in self.comparison_pages if source.id in page.sources]
            pages[f"sources/{source.id}.qmd"] = self._render("source.qmd", "../", source=source, used_in=used_in)
        return pages

    @cached_property
    def support(self) -> Files:
        """Files that only the engines read."""
        files = {"_quarto.yml": self._render("_quarto.yml")}
        files["references.bib"] = downloads.bibliography(self.catalogue, self.sources).encode()
        if self.report:
            files["style.typ"] = self.project.template("style.typ").read_bytes()
            files |= font_files()
        return files

    @cached_property
    def resources(self) -> Files:
        """Files that are published as they are."""
        if not self.has_html:
            return {}
        texts = downloads.catalogue_files(self.catalogue, self.sources, self.styles.marked) | schemas()
        for page in self.comparison_pages:
            texts |= {f"comparisons/{page.id}/{name}": make() for name, make in page.downloads.items()}
        texts |= {f"inputs/{SOURCES}/{source.id}.yaml": _text(source.path) for source in self.sources}
        texts |= {f"inputs/{COMPARISONS}/{each.id}.yaml": _text(each.path) for each in self.comparisons}
        texts |= {want.file: starting_file(want) for want in self.wants}
        texts["audit.json"] = json_text([result.record() for result in self.results])
        entries = {
            name: each for source in self.sources for name, each in explorer_entries(source, self.styles).items()
        }
        by_relation = {self.catalogue[name]: entry for name, entry in entries.items()}
        texts["assets/explorer-data.js"] = explorer_data(by_relation, opening_sources(self.comparisons))
        texts["assets/explorer-data.js"] += _text(self.project.template("assets/lookup.js"))
        for table in self._tables:
            texts |= table_files(table)
        files = {name: self.project.template(name).read_bytes() for name in _ASSETS}
        files["assets/plotly.min.js"] = PLOTLY.read_bytes()
        return files | {name: text.encode() for name, text in texts.items()}


def _grouped(pages: Sequence[ComparisonPage]) -> dict[str, list[ComparisonPage]]:
    groups: dict[str, list[ComparisonPage]] = defaultdict(list)
    for page in pages:
        groups[page.group].append(page)
    return dict(groups)


def _findings(featured: Sequence[ComparisonPage], audited: Consistency) -> list[tuple[str, Link]]:
    """Three, of which the audit has one if it has anything to say."""
    found = [
        (page.findings[place], Link(page.title, f"comparisons/{page.id}.qmd"))
        for place in range(3)
        for page in featured
        if place < len(page.findings)
    ]
    return [*found[:2], (audited.headline, Link("Consistency", "consistency.qmd"))] if audited.headline else found[:3]


def _finished(page: str, name: str) -> str:
    """What depends on a page's whole text: contents if it is long, and no legend for a mark that it lacks."""
    if name != "index.qmd" and page.count("\n## ") >= FEWEST_FOR_CONTENTS:
        page = page.replace("---\n", "---\ntoc: true\ntoc-depth: 2\ntoc-location: body\ntoc-title: Contents\n", 1)
    if page.count(MARK) == 1 and name not in ("explorer.qmd", "choose.qmd"):
        page = re.sub(f"::: {{.note}}\n{MARK}.*\n:::", "", page)
    return page


def _text(path: Path) -> str:
    return decode(path.read_bytes(), path)
