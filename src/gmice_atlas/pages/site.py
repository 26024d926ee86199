"""From a project to the files of a Quarto project. Figures are described here and drawn elsewhere."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property

from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.analysis.groups import CONFOUNDING_SHARE, FEWEST_TO_COMPARE
from gmice_atlas.analysis.medians import FAR_DEGREES, FAR_FACTOR, FEWEST_FOR_QUARTILES, FEWEST_SOURCES
from gmice_atlas.analysis.observed.residuals import RESAMPLES
from gmice_atlas.analysis.stale_fits import require_current_fits
from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.checks.peers import PEER_FACTOR
from gmice_atlas.audit.checks.statements import PARALLEL_WITHIN, SHARE
from gmice_atlas.audit.doubted import marked, marked_relations
from gmice_atlas.audit.results import MINOR, TOLERANCE, TOO_COARSE, Result
from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import PLOTLY
from gmice_atlas.files.text import MARK
from gmice_atlas.files.writing import json_text
from gmice_atlas.grouping import grouped
from gmice_atlas.pages import downloads
from gmice_atlas.pages.about import About
from gmice_atlas.pages.blocks import Figure, Link
from gmice_atlas.pages.cited_table import cited_table
from gmice_atlas.pages.comparison.observation_files import ObservationFiles
from gmice_atlas.pages.comparison.page import Answer, ComparisonPage
from gmice_atlas.pages.comparison.views import comparison_page
from gmice_atlas.pages.consistency import Consistency, consistency
from gmice_atlas.pages.input_copies import input_copies, public_paths
from gmice_atlas.pages.interactive.controls import require_controls
from gmice_atlas.pages.interactive.scripts import scripts
from gmice_atlas.pages.interactive.search import search_entries
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.pages.manuscripts import catalogue_to_publish
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.pages.own.own_page import OwnPage
from gmice_atlas.pages.own.page_formats import site_markdown
from gmice_atlas.pages.own.page_text import PageText, page_texts
from gmice_atlas.pages.pairs import DifferencesFromOthers
from gmice_atlas.pages.source_pages import SourcePage, build_source_page, catalogue_table
from gmice_atlas.pages.table_files import table_files
from gmice_atlas.pages.wanted import starting_file, wanted_sections, wants
from gmice_atlas.project import COMPARISONS, Project
from gmice_atlas.relations.conditions.components import ratios_citation
from gmice_atlas.relations.conditions.sites import ROCK_VS30
from gmice_atlas.relations.scales import DEFAULT_WINDOW
from gmice_atlas.relations.scatter import LEAST_SCATTER
from gmice_atlas.relations.source import Source

_DOCUMENTS = ("report.qmd", "supplement.qmd")
_TOP_PAGES = (
    "index",
    "comparisons",
    "choose",
    "search",
    "catalogue",
    "explorer",
    "pair",
    "consistency",
    "wanted",
    "methods",
)
# These have a legend of the mark, which goes if nothing bears it. On any other page, a lone mark is somebody's text.
_WITH_LEGEND = ("index.qmd", "comparisons.qmd", "comparison.qmd", "catalogue.qmd", *_DOCUMENTS)
FEWEST_FOR_CONTENTS, MOST_ANSWERS = 4, 2
# The thresholds that the Methods page states.
_RULES = {
    "tolerance": TOLERANCE,
    "too_coarse": TOO_COARSE,
    "share": f"{100 * SHARE:g}",
    "parallel": f"{100 * PARALLEL_WITHIN:g}",
    "peer_factor": f"{PEER_FACTOR:g}",
    "confidence": CONFIDENCE,
    "resamples": f"{RESAMPLES:,}",
    "minor": MINOR,
    "fewest_sources": FEWEST_SOURCES,
    "fewest_for_quartiles": FEWEST_FOR_QUARTILES,
    "fewest_to_compare": FEWEST_TO_COMPARE,
    "confounding": f"{100 * CONFOUNDING_SHARE:g}",
    "far_factor": f"{FAR_FACTOR:g}",
    "far_degrees": FAR_DEGREES,
    "least_scatter": LEAST_SCATTER,
    "rock_vs30": f"{ROCK_VS30:g}",
}


class Site:
    """The analyses run at once, and each figure goes to `draw` as soon as it is described."""

    def __init__(
        self,
        project: Project,
        formats: Sequence[str],
        date: str | None,
        draw: Callable[[Figure], object] = lambda figure: None,
    ) -> None:
        self.project, self.formats, self.date, self.has_html = project, formats, date, "html" in formats
        self.draw, self.templates = draw, Templates(project)
        texts = page_texts(project)
        self.catalogue = catalogue = catalogue_to_publish(
            project, {name for text in texts for name in text.named_sources}
        )
        catalogue.warn_of_misreadings(catalogue.own_ids)
        require_current_fits(catalogue, catalogue.values())
        others = catalogue.sources.keys() - catalogue.own_ids
        comparisons = (Comparison(path, catalogue) for path in project.own_files(COMPARISONS).values())
        self.comparisons = sorted(comparisons, key=lambda comparison: (comparison.entry.order, comparison.id))
        data = [name for each in self.comparisons for name in each.entry.files]
        data += [name for each in catalogue.values() if each.entry.fit for name in each.entry.fit.files]
        self.public_paths = public_paths(project, data)
        self.results = audit(catalogue, catalogue.own_sources)
        self.styles = Styles(catalogue, marked(self.results) | marked_relations(catalogue, others))
        # The downloads and tables of the comparisons' and the sources' pages.
        self._page_files: Files = {}
        self.comparison_pages = [self._comparison_page(each) for each in self.comparisons]
        self.own_pages = [self._own_page(text) for text in texts]
        unused = others.difference(*(page.sources for page in self.comparison_pages))
        unused -= {relation.source for page in self.own_pages for relation in page.relations}
        self.sources = [source for name, source in catalogue.sources.items() if name not in unused]
        self.about = About(catalogue, self.sources, date)
        self.wants = wants(self.sources, self.comparison_pages)
        self.wanted, self.catalogue_table = wanted_sections(self.wants), catalogue_table(self.sources, self.styles)
        self.consistency = consistency(self.results, catalogue, self.styles)
        for figure in (figure for section in self.consistency.sections for figure in section.figures):
            draw(figure)
        # Sources that are only compared against are audited for their own pages, not for the chapter.
        borrowed = audit(catalogue.literature, [s for s in self.sources if s.id in others])
        by_source = grouped(self.results + borrowed, lambda result: result.source)
        self._differences = DifferencesFromOthers(self.sources if self.has_html else [], self.styles)
        self.source_pages = [self._source_page(source, by_source.get(source.id, [])) for source in self.sources]

    def _comparison_page(self, comparison: Comparison) -> ComparisonPage:
        page = comparison_page(comparison, self.styles, ObservationFiles(self.project))
        for selection in comparison.selections:
            selection.forget_pairs()
        self._page_files |= {f"comparisons/{page.id}/{name}": content for name, content in page.downloads.items()}
        self._page_files |= table_files(table for section in page.sections for table in section.tables)
        narrow = [figure.narrow for figure in page.figures if figure.narrow]
        for figure in page.figures + (page.unshown + narrow if self.has_html else []):
            self.draw(figure)
        return page

    def _own_page(self, text: PageText) -> OwnPage:
        page = OwnPage(text, self.comparison_pages, self.catalogue, self.styles)
        for figure in page.figures:
            self.draw(figure)
        return page

    def _source_page(self, source: Source, results: list[Result]) -> SourcePage:
        page = build_source_page(source, results, self.catalogue, self.styles, self._differences.tables(source))
        self._page_files |= table_files(filter(None, [*page.tables, page.audit]))
        if page.figure and self.has_html:
            self.draw(page.figure)
        return page

    @cached_property
    def _context(self) -> dict[str, object]:
        pages = self.comparison_pages
        subject_ids = [] if self.about.is_whole_atlas else self.catalogue.own_ids
        subject_first = sorted(pages, key=lambda page: page.sources.isdisjoint(subject_ids))
        featured = [page for page in pages if page.featured] or subject_first[:3]
        main = [page for page in pages if page.featured or page.original] or pages
        answers = [answer for page in featured for answer in page.answers][:MOST_ANSWERS]
        drawn = [relation for page in main for relation in page.drawn]
        return {
            "comparisons": pages,
            "own_pages": [page.link for page in self.own_pages],
            "groups": grouped(pages, lambda page: page.group),
            "main_groups": grouped(main, lambda page: page.group),
            "explanation": next((page for page in pages if page.explains), None),
            "subjects": [page for page in self.source_pages if page.id in subject_ids],
            "other_comparisons": [page for page in pages if not any(page is each for each in main)],
            "answers": answers,
            "findings": _findings(featured, self.consistency, answers),
            "cited": cited_table(self.catalogue, sorted(drawn, key=lambda r: (r.quantity.order, r.label)), self.styles),
            "search": search_entries([page.link for page in self.own_pages], pages, self.sources),
            # The first gives the home page its figure, which should show curves.
            "featured": sorted(featured, key=lambda page: page.explains),
            "consistency": self.consistency,
            "sources": self.source_pages,
            "relations": {view.id: view for page in self.source_pages for view in page.relations},
            "catalogue": self.catalogue_table,
            "extent": self.about.extent,
            "about": self.about,
            "wanted": self.wanted,
            "caveats": caveats.meanings(),
            "rules": _RULES | {"ratios": ratios_citation()},
            "window": str(DEFAULT_WINDOW),
            "formats": self.formats,
            "date": self.date,
        }

    def _render(self, name: str, root: str = "", **of_page: object) -> bytes:
        text = self.templates.render(name, **self._context, root=root, pdf=name in _DOCUMENTS, **of_page)
        require_controls(self.project, text)
        return (text if name == "_quarto.yml" else _finished(text, name)).encode()

    @cached_property
    def report(self) -> Files:
        """The .qmd files of the PDFs."""
        return {name: self._render(name) for name in _DOCUMENTS if "pdf" in self.formats}

    @cached_property
    def pages(self) -> Files:
        """The .qmd files of the HTML site."""
        if not self.has_html:
            return {}
        pages = {f"{name}.qmd": self._render(f"{name}.qmd") for name in _TOP_PAGES}
        for page in self.comparison_pages:
            pages[page.link.page] = self._render("comparison.qmd", "../", page=page)
        for source in self.source_pages:
            used_in = [page for page in self.comparison_pages if source.id in page.sources]
            pages[f"sources/{source.id}.qmd"] = self._render("source.qmd", "../", source=source, used_in=used_in)
        for own in self.own_pages:
            parts = {"title": own.link.text, "path": own.path, "body": site_markdown(own)}
            pages[own.link.page] = self._render("page.qmd", "../", **parts)
        return pages

    @cached_property
    def _references(self) -> str:
        """With only the public fields of each entry."""
        keys = [source.cite for source in self.sources] + [key for page in self.own_pages for key in page.cited]
        return self.catalogue.bibliography.published(filter(None, keys))

    @property
    def private_inputs(self) -> set[str]:
        """The sources, pages and pictures that are left out, by their paths in the project."""
        shown = {path for page in self.own_pages for path in (page.text.path, *page.tree.picture_files)}
        paths = [path for path in self.project.page_files if path not in shown]
        paths += [source.path for source in self.catalogue.withheld.values()]
        return {path.relative_to(self.project.root).as_posix() for path in paths}

    @cached_property
    def support(self) -> Files:
        """Files that only the engines read."""
        files = {"_quarto.yml": self._render("_quarto.yml")}
        files["references.bib"] = self._references.encode()
        if self.report:
            files["style.typ"] = self.project.template_text("style.typ").encode()
        return files

    def resources(self) -> Files:
        """Files that are published as they are."""
        pictures = {name: content for page in self.own_pages for name, content in page.tree.pictures.items()}
        if not self.has_html:
            return pictures
        texts = downloads.catalogue_files(self.catalogue, self.sources, self.styles.marked) | schemas()
        texts |= input_copies(self.catalogue, self.sources, self.comparisons, self.public_paths)
        texts |= {want.file: starting_file(want) for want in self.wants}
        texts["references.bib"] = self._references
        texts["audit.json"] = json_text([result.record() for result in self.results])
        texts |= scripts(self.catalogue, self.sources, self.comparisons, self.comparison_pages, self.styles)
        tables = [table for section in (*self.consistency.sections, *self.wanted) for table in section.tables]
        files = table_files([self.catalogue_table, self.consistency.overview, *tables]) | self._page_files | pictures
        files["assets/site.css"] = self.project.template("assets/site.css").read_bytes()
        files["assets/plotly.min.js"] = PLOTLY.read_bytes()
        return files | {name: text.encode() for name, text in texts.items()}


def _findings(
    featured: Sequence[ComparisonPage], audited: Consistency, answers: Sequence[Answer]
) -> list[tuple[str, Link]]:
    """Three: from the page that explains the differences if there is one, and one from the audit if it has any."""
    featured = [page for page in featured if page.explains and page.findings] or featured
    findings = [
        (text, page.link) for place in range(3) for page in featured for text in page.findings[place : place + 1]
    ]
    findings = [each for each in findings if each[0] not in (answer.in_degrees for answer in answers)]
    return (
        [*findings[:2], (audited.headline, Link("Consistency", "consistency.qmd"))]
        if audited.headline
        else findings[:3]
    )


def _finished(page: str, name: str) -> str:
    """What depends on a page's whole text: contents if it is long, and no legend for a mark that it lacks."""
    if name not in ("index.qmd", *_DOCUMENTS) and page.count("\n## ") >= FEWEST_FOR_CONTENTS:
        page = page.replace("---\n", "---\ntoc: true\ntoc-depth: 2\ntoc-location: body\ntoc-title: Contents\n", 1)
    if name in _WITH_LEGEND and page.count(MARK) == 1:
        page = re.sub(f"::: {{.note}}\n{MARK}.*\n:::|^{MARK}.*", "", page, flags=re.MULTILINE)
    return page
