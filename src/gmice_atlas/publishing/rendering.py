"""Draws a site's figures and renders its pages."""

from collections.abc import Collection
from concurrent.futures import Future
from pathlib import Path
from typing import NamedTuple

from gmice_atlas.figures.chart import labels_of
from gmice_atlas.files.cache import Inputs
from gmice_atlas.files.hashes import Files, digest
from gmice_atlas.files.typefaces import font_files, further_fonts, warn_of_undrawable
from gmice_atlas.files.writing import write_files
from gmice_atlas.pages.blocks import Figure
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project
from gmice_atlas.publishing.engines import embedded, quarto
from gmice_atlas.publishing.engines.typesetting import typeset
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.vetting import vetted
from gmice_atlas.publishing.workers import Workers, draw
from gmice_atlas.wording import wording_of

Jobs = dict[str, Future[Files]]


class Rendered(NamedTuple):
    quarto_project: Files
    published: Files
    # The ids of the sources that are left out.
    withheld: Collection[str]
    # What the site calls each file of observations.
    public_paths: dict[str, str]
    lacks_glyphs: bool


def render(project: Project, settings: Settings, folder: Path, workers: Workers) -> Rendered:
    """`folder` is scratch space."""
    drawing: Jobs = {}
    labels: list[str] = []

    def start_drawing(figure: Figure) -> None:
        labels.extend(own := labels_of(figure.chart))
        inputs = [repr(figure.chart), *figure.formats, *map(str, further_fonts("".join(own)))]
        drawing[figure.path] = workers.submit(inputs, draw, figure.chart, figure.formats)

    with wording_of(project):
        site = Site(project, settings.formats, settings.date, start_drawing)
        sources = {
            name: vetted(project, name, content) if name.endswith((".qmd", ".yml", ".typ")) else content
            for name, content in (site.report | site.pages | site.support).items()
        }
        printed = b" ".join([*site.report.values(), site.support["references.bib"]]).decode() if site.report else ""
        lacks_glyphs = warn_of_undrawable(labels, printed)
        sources |= font_files("".join([printed, *labels])) if site.report else {}
        write_files(folder, sources | (engine := embedded.engine_files(project)))
        jobs = Jobs()
        if settings.engine != "quarto":
            jobs = _start_embedded(site, engine, drawing, folder, workers, settings.epoch)
        assets = site.resources() | _drawn(drawing, workers)
    if settings.engine == "quarto":
        write_files(folder, assets)
        workers.progress("Rendering with Quarto", 0, 1)
        rendered = quarto.render(folder)
    else:
        workers.wait("Rendering pages", jobs.values())
        rendered = {name: job.result()[name.rpartition(".")[2]] for name, job in jobs.items()}
    published = rendered | assets if site.has_html else {name: rendered[name] for name in map(_pdf_name, site.report)}
    return Rendered(sources | assets, published, site.catalogue.withheld, site.public_paths, lacks_glyphs)


def _pdf_name(page: str) -> str:
    return page.removesuffix("qmd") + "pdf"


def _drawn(drawing: Jobs, workers: Workers) -> Files:
    workers.wait("Drawing figures", drawing.values())
    return {f"{path}.{suffix}": content for path, job in drawing.items() for suffix, content in job.result().items()}


def _start_embedded(
    site: Site, engine: Files, drawing: Jobs, folder: Path, workers: Workers, epoch: int | None
) -> Jobs:
    support = dict(site.support)
    references = support.pop("references.bib")
    shared = digest(*engine.values(), *support.values())
    fonts = sorted(path.name for path in folder.glob("fonts/*"))
    keys, jobs = [source.cite for source in site.sources if source.cite], Jobs()

    def pandoc_inputs(page: str, text: bytes) -> Inputs:
        return [shared, page, text, site.catalogue.bibliography.published(embedded.may_cite(text, keys))]

    # The PDF is the longest chain of work, so its steps go first. Pandoc runs beside the workers, who are drawing.
    sources = {}
    for page, text in site.report.items():
        if (typ := workers.cache.get(key := workers.cache.key(pandoc_inputs(page, text)))) is None:
            workers.cache.put(key, typ := embedded.typst_source(folder, page))
        sources[page] = typ
    for page, typ in sorted(sources.items(), key=lambda item: -len(item[1])):
        figures = _drawn(drawing, workers)
        shown = {name: content for name, content in figures.items() if name.endswith(".svg") and name.encode() in typ}
        # A job that has started may be reading a figure that both documents show.
        write_files(folder, {name: content for name, content in shown.items() if not (folder / name).exists()})
        # A project's own template may have Typst read the bibliography.
        inputs: Inputs = [shared, references, typ, str(epoch), *fonts, *shown.values()]
        jobs[_pdf_name(page)] = workers.submit(inputs, typeset, folder, typ, epoch)
    for page, text in sorted(site.pages.items(), key=lambda item: -len(item[1])):
        html = page.removesuffix("qmd") + "html"
        jobs[html] = workers.submit(pandoc_inputs(page, text), embedded.render_page, folder, page)
    return jobs
