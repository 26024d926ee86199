"""Draws a site's figures and renders its pages."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from gmice_atlas.files.cache import Cache
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.pandoc_tree import text_of
from gmice_atlas.files.typefaces import font_files, warn_of_undrawable
from gmice_atlas.files.writing import write_files
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project
from gmice_atlas.publishing.engines import embedded, quarto
from gmice_atlas.publishing.figure_cache import SiteFigures
from gmice_atlas.publishing.own_documents import own_documents
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.vetting import vetted
from gmice_atlas.publishing.workers import Progress, Workers, wait_for
from gmice_atlas.wording import wording_of


class Rendered(NamedTuple):
    quarto_project: Files
    published: Files
    # The project's files that are left out, by their paths in it.
    private_inputs: Collection[str]
    # What the site calls each file of observations.
    public_paths: dict[str, str]
    lacks_glyphs: bool


def render(
    project: Project, settings: Settings, folder: Path, cache: Cache, workers: Workers, progress: Progress
) -> Rendered:
    """The files of the Quarto project and of the site. `folder` is scratch space, and `cache` holds figures."""
    figures = SiteFigures(cache, workers)
    with wording_of(project):
        site = Site(project, settings.formats, settings.date, figures.add)
        sources = {
            name: vetted(project, name, content) if name.endswith((".qmd", ".yml", ".typ")) else content
            for name, content in (site.report | site.pages | site.support).items()
        }
        printed = _printed_text(site) if site.report else ""
        lacks_glyphs = warn_of_undrawable(figures.labels, printed)
        sources |= font_files("".join([printed, *figures.labels])) if site.report else {}
        assets = site.resources() | figures.files(progress)
        write_files(folder, sources | assets | embedded.engine_files(project))
        # As assets they are in the Quarto project too, so that Quarto publishes them when it is run by hand.
        assets |= own_documents(site.own_pages, assets, folder, settings, workers, progress)

    if settings.engine == "quarto":
        progress("Rendering with Quarto", 0, 1)
        rendered = quarto.render(folder)
    else:
        # The PDFs take longest, so they go first.
        jobs = {
            _named(page, "pdf"): workers.submit(embedded.render_pdf, folder, page, settings.epoch)
            for page in site.report
        }
        jobs |= {_named(page, "html"): workers.submit(embedded.render_page, folder, page) for page in site.pages}
        wait_for(jobs.values(), "Rendering pages", progress)
        rendered = {name: job.result() for name, job in jobs.items()}
    published = rendered | assets
    if not site.has_html:
        pdfs = [*(_named(page, "pdf") for page in site.report), *(f"{page.path}.pdf" for page in site.own_pages)]
        published = {name: published[name] for name in pdfs}
    return Rendered(sources | assets, published, site.private_inputs, site.public_paths, lacks_glyphs)


def _printed_text(site: Site) -> str:
    """All that the PDFs need glyphs for."""
    own = [text_of([page.tree.title, page.tree.byline, page.blocks]) for page in site.own_pages]
    return " ".join([*(each.decode() for each in (*site.report.values(), site.support["references.bib"])), *own])


def _named(page: str, suffix: str) -> str:
    return page.removesuffix("qmd") + suffix
