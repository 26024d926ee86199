"""Draws a site's figures and renders its pages."""

from concurrent.futures import Future
from pathlib import Path

from gmice_atlas.files.hashes import Files, digest
from gmice_atlas.pages.site import REPORT, Site
from gmice_atlas.publishing.engines import embedded, quarto
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.swap import write_files
from gmice_atlas.publishing.workers import Workers, draw

Jobs = dict[str, Future[Files]]


def render(site: Site, settings: Settings, folder: Path, workers: Workers) -> tuple[Files, Files]:
    """The files of the Quarto project and of the finished site. `folder` is scratch space."""
    if settings.engine == "quarto":
        figures, rendered = _with_quarto(site, folder, workers)
    else:
        figures, rendered = _embedded(site, folder, workers, settings.epoch)
    assets = figures | site.resources
    published = rendered | assets if site.has_html else {"report.pdf": rendered["report.pdf"]}
    return site.report | site.pages | site.support | assets, published


def _drawing(site: Site, workers: Workers) -> Jobs:
    return {figure.path: workers.submit([repr(figure.chart)], draw, figure.chart) for figure in site.figures}


def _drawn(drawing: Jobs, workers: Workers) -> Files:
    workers.wait("Drawing figures", drawing.values())
    return {f"{path}.{suffix}": content for path, job in drawing.items() for suffix, content in job.result().items()}


def _with_quarto(site: Site, folder: Path, workers: Workers) -> tuple[Files, Files]:
    drawing = _drawing(site, workers)
    write_files(folder, site.report | site.pages | site.support | site.resources)
    write_files(folder, figures := _drawn(drawing, workers))
    workers.progress("Rendering with Quarto", 0, 1)
    return figures, quarto.render(folder)


def _embedded(site: Site, folder: Path, workers: Workers, epoch: int | None) -> tuple[Files, Files]:
    engine = {name: site.project.template(name).read_bytes() for name in embedded.ENGINE_FILES}
    write_files(folder, engine | site.support | site.report)
    shared = digest(*engine.values(), *site.support.values())
    # The PDF is the longest chain of work, so its steps go first.
    source = (
        workers.submit([shared, site.report[REPORT]], embedded.report_source, folder, REPORT) if site.report else None
    )
    drawing = _drawing(site, workers)
    write_files(folder, site.pages)
    _ = site.resources  # Made now, while the workers draw.
    figures = _drawn(drawing, workers)
    jobs: Jobs = {}
    if source:
        workers.wait("Converting the report", [source])
        typ = source.result()["typ"]
        shown = {name: content for name, content in figures.items() if name.endswith(".svg") and name.encode() in typ}
        write_files(folder, shown)
        inputs: list[bytes | str] = [shared, typ, str(epoch), *shown.values()]
        jobs["report.pdf"] = workers.submit(inputs, embedded.typeset, folder, typ, epoch)
    for page, text in sorted(site.pages.items(), key=lambda item: -len(item[1])):
        html = page.removesuffix("qmd") + "html"
        jobs[html] = workers.submit([shared, page, text], embedded.render_page, folder, page)
    workers.wait("Rendering pages", jobs.values())
    return figures, {name: job.result()[name.rpartition(".")[2]] for name, job in jobs.items()}
