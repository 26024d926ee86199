"""Rendering with the Pandoc of its wheel."""

import os
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import PANDOC
from gmice_atlas.project import BIBLIOGRAPHY, BUNDLED, TEMPLATES, Project
from gmice_atlas.publishing.engines import resident
from gmice_atlas.publishing.vetting import vetted

# Written beside the Quarto project while it is rendered.
_FRAMES = ("engine/page.html", "engine/report.typ")
GUARD = "engine/guard.lua"
ENGINE_FILES = (*_FRAMES, "engine/quarto.lua", GUARD)
# The templates use only pipe tables, and Pandoc is faster for not trying the other kinds.
_READER = "markdown-simple_tables-multiline_tables-grid_tables"
# Left to itself, Pandoc first works through 64 MB of fresh memory, which takes a quarter of a page's time.
_SMALL_HEAP = ("+RTS", "-H1m", "-A1m", "-O32m", "-RTS")
# In bytes. The resident Pandoc would keep the memory that a longer page takes.
_LONGEST_FOR_RESIDENT = 200_000


def engine_files(project: Project) -> Files:
    files = {name: project.template_text(name).encode() for name in ENGINE_FILES}
    return files | {name: vetted(project, name, files[name]) for name in _FRAMES}


def _arguments(folder: Path, page: str, *options: str) -> list[str]:
    arguments = [page, f"--from={_READER}", "--wrap=none", "--eol=lf", "--data-dir=engine"]
    arguments += [*options, "--lua-filter=engine/quarto.lua"]
    if (folder / "references.bib").exists() and re.search(rb"(?<!\\)@", (folder / page).read_bytes()):
        arguments += ["--citeproc", "--metadata=lang:en-GB", "--bibliography=references.bib"]
    return [*arguments, f"--lua-filter={GUARD}"]


def _pandoc(folder: Path, page: str, *options: str) -> bytes:
    command = [str(PANDOC), *_SMALL_HEAP, *_arguments(folder, page, *options)]
    result = subprocess.run(command, cwd=folder, capture_output=True, env=os.environ | {"LC_ALL": "C.UTF-8"})
    if result.returncode:
        raise _explain(" ".join(result.stderr.decode(errors="replace").split())[:400], folder, page)
    return result.stdout


def _resident_pandoc(folder: Path, page: str, *options: str) -> bytes:
    """The same as `_pandoc`, which takes over where the resident one fails, and says what is wrong."""
    if _suits_resident(folder, page) and (converted := resident.converted(folder, _arguments(folder, page, *options))):
        return converted
    return _pandoc(folder, page, *options)


def _suits_resident(folder: Path, page: str) -> bool:
    # A project's own engine files may use what only the command line sets. That also turns tabs into spaces.
    is_bundled = all((folder / name).read_bytes() == (BUNDLED / TEMPLATES / name).read_bytes() for name in ENGINE_FILES)
    text = (folder / page).read_bytes()
    return is_bundled and b"\t" not in text and len(text) <= _LONGEST_FOR_RESIDENT


def may_cite(text: bytes, keys: Iterable[str]) -> list[str]:
    """Those of `keys` that a page cites, and perhaps others that begin one of its keys. `@*` cites all."""
    after_signs = set(re.findall(r"@\{?(?=(\S+))", text.decode()))
    return [key for key in keys if any(each.startswith((key, "*")) for each in after_signs)]


def _explain(message: str, folder: Path, page: str) -> AtlasError:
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


def render_page(folder: Path, page: str) -> Files:
    return {"html": _resident_pandoc(folder, page, *_html_options(page))}


def word_document(folder: Path, page: str) -> bytes:
    return _pandoc(folder, page, "--to=docx", "--output=-")


def typst_source(folder: Path, page: str) -> bytes:
    options = ["--to=typst-citations", "--template=engine/report.typ", "--include-before-body=style.typ"]
    return _resident_pandoc(folder, page, *options)
