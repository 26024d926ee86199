"""Rendering with the Pandoc and the Typst of their wheels."""

import os
import re
import subprocess
from pathlib import Path

import typst

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import PANDOC
from gmice_atlas.files.typefaces import typst_fonts
from gmice_atlas.project import BIBLIOGRAPHY, Project
from gmice_atlas.publishing.vetting import vetted

# Written beside the Quarto project while it is rendered.
_FRAMES = ("engine/page.html", "engine/report.typ")
GUARD = "engine/guard.lua"
ENGINE_FILES = (*_FRAMES, "engine/quarto.lua", GUARD)
# The templates use only pipe tables, and Pandoc is faster for not trying the other kinds.
_READER = "markdown-simple_tables-multiline_tables-grid_tables"
# Left to itself, Pandoc first works through 64 MB of fresh memory, which takes a quarter of a page's time.
_SMALL_HEAP = ("+RTS", "-H1m", "-A1m", "-O32m", "-RTS")


def engine_files(project: Project) -> Files:
    """The frames and filters that Pandoc needs beside the pages."""
    files = {name: project.template_text(name).encode() for name in ENGINE_FILES}
    return files | {name: vetted(project, name, files[name]) for name in _FRAMES}


def _arguments(folder: Path, page: str, *options: str) -> list[str]:
    arguments = [
        page,
        f"--from={'json' if page.endswith('.json') else _READER}",
        "--wrap=none",
        "--eol=lf",
        "--data-dir=engine",
    ]
    arguments += [*options, "--lua-filter=engine/quarto.lua"]
    if (folder / "references.bib").exists() and re.search(rb"(?<!\\)@", (folder / page).read_bytes()):
        arguments += ["--citeproc", "--metadata=lang:en-GB", "--bibliography=references.bib"]
    return [*arguments, f"--lua-filter={GUARD}"]


def _pandoc(folder: Path, page: str, *options: str, epoch: int | None = None) -> bytes:
    command = [str(PANDOC), *_SMALL_HEAP, *_arguments(folder, page, *options)]
    variables = {"LC_ALL": "C.UTF-8"} | ({} if epoch is None else {"SOURCE_DATE_EPOCH": str(epoch)})
    result = subprocess.run(command, cwd=folder, capture_output=True, env=os.environ | variables)
    if result.returncode:
        raise _pandoc_error(" ".join(result.stderr.decode(errors="replace").split())[:400], folder, page)
    return result.stdout


def _pandoc_error(message: str, folder: Path, page: str) -> AtlasError:
    # Pandoc counts lines in the merged bibliography, so the entry is named instead.
    if fault := re.search(r"bibliography.*\(line (\d+), column \d+\): (.*)", message):
        above = (folder / "references.bib").read_text("utf-8").splitlines()[: int(fault[1])]
        entry = next((line for line in reversed(above) if line.startswith("@")), "").partition(",")[0]
        return AtlasError(f"the entry {entry}}} is not valid BibTeX: {fault[2]}", "Check its commas.", BIBLIOGRAPHY)
    return AtlasError(f"Pandoc failed on {page}: {message}", "Check your templates and the free memory.")


def _html_options(page: str) -> list[str]:
    root = "../" * page.count("/")
    return [
        "--to=html5",
        "--mathml",
        # The template prints it only on a page that has a `toc-title`.
        "--toc",
        "--toc-depth=2",
        "--template=engine/page.html",
        "--metadata=link-citations",
        f"--variable=root:{root}",
    ]


def render_page(folder: Path, page: str) -> bytes:
    """One .qmd file of `folder` as HTML."""
    return _pandoc(folder, page, *_html_options(page))


def word_document(folder: Path, page: str, epoch: int | None = None) -> bytes:
    """A page, or its tree as JSON, as .docx. `epoch` is its date in seconds since 1970."""
    return _pandoc(folder, page, "--to=docx", "--output=-", epoch=epoch)


def render_pdf(folder: Path, page: str, epoch: int | None) -> bytes:
    """A page, or its tree as JSON, as PDF, through Typst. `epoch` is its date in seconds since 1970."""
    options = ["--to=typst-citations", "--template=engine/report.typ", "--include-before-body=style.typ"]
    (source := folder / Path(page).with_suffix(".typ")).write_bytes(_pandoc(folder, page, *options))
    # A file in place of the folders of packages, so that none is read or stored.
    compiler = typst.Compiler(
        source, root=folder, font_paths=typst_fonts(folder), package_path=source, package_cache_path=source
    )
    try:
        pdf = compiler.compile(format="pdf", timestamp=epoch or 0, pdf_tags=False)
    except typst.TypstError as error:
        raise AtlasError(f"Typst failed: {error.message}", "Check your templates.") from None
    assert isinstance(pdf, bytes)
    return pdf
