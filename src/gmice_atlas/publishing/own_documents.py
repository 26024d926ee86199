"""A project's own pages as PDF, Word and LaTeX. The embedded Pandoc and Typst make these under either engine."""

import io
import json
import zipfile
from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.files.hashes import Files
from gmice_atlas.files.writing import write_file
from gmice_atlas.pages.own.own_page import OwnPage
from gmice_atlas.pages.own.page_formats import document_tree
from gmice_atlas.pages.own.page_latex import page_latex, picture_path
from gmice_atlas.project import PAGES
from gmice_atlas.publishing.engines import embedded
from gmice_atlas.publishing.engines.word import restyled
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.workers import Progress, Workers, wait_for


def own_documents(
    pages: Sequence[OwnPage], assets: Files, folder: Path, settings: Settings, workers: Workers, progress: Progress
) -> Files:
    """By their paths in the site. `assets` hold the site's figures, and so does `folder`, with the references."""
    files: Files = {}
    jobs = {}
    for page in pages:
        for suffix in ["pdf"] * ("pdf" in settings.formats) + ["docx"] * ("html" in settings.formats):
            # At the top, since Typst finds pictures from where its file lies.
            write_file(folder / (name := f"page-{page.id}-{suffix}.json"), json.dumps(document_tree(page, suffix)))
            make = embedded.render_pdf if suffix == "pdf" else _word
            jobs[f"{page.path}.{suffix}"] = workers.submit(make, folder, name, settings.epoch)
        files |= _latex_files(page, assets) if "html" in settings.formats else {}
    wait_for(jobs.values(), "Writing documents", progress)
    return files | {name: job.result() for name, job in jobs.items()}


def _word(folder: Path, name: str, epoch: int | None) -> bytes:
    return restyled(embedded.word_document(folder, name, epoch or 0))


def _latex_files(page: OwnPage, assets: Files) -> Files:
    """Its .tex, its .bib and its pictures, and an archive of them all."""
    files = {f"{page.id}.tex": page_latex(page).encode()}
    files[f"{page.id}.bib"] = page.catalogue.bibliography.published(page.cited).encode()
    files |= {picture_path(page, f"{each.path}.svg"): assets[f"{each.path}.pdf"] for each in page.figures}
    files |= {picture_path(page, name): content for name, content in page.tree.pictures.items()}
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            # An entry made so has a fixed date.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return {f"{PAGES}/{name}": content for name, content in (files | {f"{page.id}.zip": buffer.getvalue()}).items()}
