"""From one source file to a referee's report as HTML, PDF and Word."""

import tempfile
from base64 import b64encode
from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.figures.chart import labels_of
from gmice_atlas.figures.drawing.export import export
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.seals import refuse_if_edited, sealed
from gmice_atlas.files.typefaces import font_files, warn_of_undrawable
from gmice_atlas.files.writing import write_file, write_files
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.pages.review.referee_report import RefereeReport
from gmice_atlas.pages.sandbox import confined
from gmice_atlas.project import Project
from gmice_atlas.publishing.engines import embedded, quarto
from gmice_atlas.publishing.engines.word import restyled
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.vetting import vetted
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.misreadings import warn_of_misreadings
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import wording_of

SUFFIXES = ("html", "pdf", "docx")
PAGE, STYLE = "review.qmd", "assets/site.css"


def report_paths(file: Path, out: Path, formats: str, overwrite: bool) -> list[Path]:
    """The files that a review will write. One that has been edited is an error, unless `overwrite`."""
    if file.suffix.lower() in (".pdf", ".docx", ".tex", ".html", ".md"):
        raise AtlasError("is a manuscript, not a source file", "Make one from it with `gmice-atlas draft`.", file)
    chosen = {name.strip().lower().replace("word", "docx") for name in formats.split(",")}
    if not chosen <= set(SUFFIXES):
        raise AtlasError(f"unknown format in {quoted(formats)}", "Give any of html, pdf and docx, with commas.")
    if out.exists() and not out.is_dir():
        raise AtlasError("is not a folder", "Choose another --out.", out)
    paths = [out / f"review.{suffix}" for suffix in SUFFIXES if suffix in chosen]
    for path in () if overwrite else paths:
        refuse_if_edited(path, "Move it, choose another --out, or add --force to replace it.")
    return paths


def write_review(file: Path, project: Project, paths: Sequence[Path], settings: Settings) -> RefereeReport:
    """Audit a source file against the project's literature, write the report to each path, and return it."""
    source = Source(file)
    warn_of_misreadings(source)
    literature = Catalogue(project, tolerant=True)
    catalogue = Catalogue(project, (literature.sources | {source.id: source}).values())
    with wording_of(project):
        report = RefereeReport(source, catalogue)
    suffixes = [path.suffix[1:] for path in paths]
    with tempfile.TemporaryDirectory() as scratch:
        write_files(folder := Path(scratch), support := _support_files(report, project, suffixes))
        contents, templates = [], Templates(project)
        for suffix in suffixes:
            page = templates.render(PAGE, report=report, format=suffix, pdf=suffix == "pdf", root="")
            # `_self_contained` does that.
            page = page.replace("embed-resources: true", "embed-resources: false")
            write_file(folder / PAGE, vetted(project, PAGE, page.encode()))
            if suffix != "html":
                labels = [label for figure in report.figures for label in labels_of(figure.chart)]
                warn_of_undrawable(labels, page if suffix == "pdf" else "")
                write_files(folder, font_files("".join([page, *labels])))
            content = _rendered(folder, suffix, settings)
            contents.append(sealed(_self_contained(content, support) if suffix == "html" else content, suffix))
    for path, content in zip(paths, contents, strict=True):
        # It may be a link to some other file.
        path.unlink(missing_ok=True)
        write_file(path, content)
    return report


def _support_files(report: RefereeReport, project: Project, suffixes: Sequence[str]) -> Files:
    files = embedded.engine_files(project) | {STYLE: project.template_text(STYLE).encode()}
    files["style.typ"] = vetted(project, "style.typ", project.template_text("style.typ").encode())
    for figure in report.figures:
        drawn = export(figure.chart, ["png"] if "docx" in suffixes else [])
        files |= {f"{figure.path}.{suffix}": content for suffix, content in drawn.items()}
    return files


def _self_contained(html: bytes, support: Files) -> bytes:
    """With our style and figures. Pandoc's own way would also take in any other file that the page names."""
    page = html.decode().replace(f'<link rel="stylesheet" href="{STYLE}">', f"<style>{support[STYLE].decode()}</style>")
    for name in (name for name in support if name.endswith(".svg")):
        page = page.replace(f'src="{name}"', f'src="data:image/svg+xml;base64,{b64encode(support[name]).decode()}"')
    return confined(page).encode()


def _rendered(folder: Path, suffix: str, settings: Settings) -> bytes:
    if settings.engine == "quarto":
        content = quarto.render_document(folder, PAGE, suffix)
    elif suffix == "html":
        content = embedded.render_page(folder, PAGE)
    elif suffix == "pdf":
        content = embedded.render_pdf(folder, PAGE, settings.epoch)
    else:
        content = embedded.word_document(folder, PAGE)
    return restyled(content) if suffix == "docx" else content
