"""Setting the PDF with the Typst of its wheel.

Typst holds about 3 MB for each page, so a very long report is set in parts. These are then laid into a frame: the title
pages and contents, and blank pages with each heading on its own. The frame gives the bookmarks and the contents' links.
"""

import io
import json
import os
import re
from contextlib import suppress
from itertools import groupby, pairwise
from pathlib import Path

import typst

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.typefaces import typst_fonts

# In characters of Typst source: some 250 pages.
LONGEST_PART = 900_000
# Where a part ends: its last page, each heading's page, and the figures and tables so far.
_ENDING = """
#context [#metadata((
  last: here().page(),
  headings: query(selector(heading).after(<part-start>).before(here())).map(each => each.location().page()),
  counts: (image, table).map(kind => counter(figure.where(kind: kind)).get().first()),
  first: locate(<part-start>).page(),
)) <part-end>]
"""


def typeset(folder: Path, source: bytes, epoch: int | None) -> Files:
    if len(text := source.decode()) > LONGEST_PART:
        # A project's own template may refer from one part to another; then only the whole can be set.
        with suppress(typst.TypstError, ValueError):
            return {"pdf": _in_parts(folder, text, epoch)}
    try:
        return {"pdf": _pdf(_compiler(folder, text), epoch)}
    except typst.TypstError as error:
        raise AtlasError(f"Typst failed: {error.message}", "Check your templates.") from None


def _compiler(folder: Path, text: str) -> typst.Compiler:
    # Two documents may be set in one folder at once.
    (path := folder / f"document-{os.getpid()}.typ").write_bytes(text.encode())
    # A file in place of the folders of packages, so that none is read or stored.
    return typst.Compiler(path, root=folder, font_paths=typst_fonts(folder), package_path=path, package_cache_path=path)


def _pdf(compiler: typst.Compiler, epoch: int | None) -> bytes:
    pdf = compiler.compile(format="pdf", timestamp=epoch or 0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _skeleton(section: str) -> str:
    """Its heading, and the rules that hold from there on."""
    return "".join(re.findall(r"(?m)^(?:=+ |#set |#show |#let |#counter\().*\n", section))


def _in_parts(folder: Path, text: str, epoch: int | None) -> bytes:
    # Few reports are this long, and loading pypdf would slow every rebuild.
    from pypdf import PageObject, PdfReader, PdfWriter
    from pypdf.generic import ArrayObject, NameObject

    front, *sections = re.split(r"(?m)^(?==+ )", text)
    skeletons, starts = list(map(_skeleton, sections)), _starts_of_parts(sections)
    pages: list[PageObject] = []
    heading_pages, counts, front_pages = [], [0, 0], 0
    for start, end in pairwise([*starts, len(sections)]):
        # Every part has all the headings, so that their numbers and the length of the contents are the true ones.
        opening = "\n#pagebreak(weak: true)\n#metadata(none) <part-start>\n"
        if start:
            opening += f"#counter(page).update({front_pages + len(pages) + 1})\n"
        for kind, count in zip(("image", "table"), counts, strict=True):
            opening += f"#counter(figure.where(kind: {kind})).update({count})\n"
        own = [opening, *sections[start:end], "\n#place.flush()", _ENDING, "#pagebreak()\n"]
        compiler = _compiler(folder, "".join([front, *skeletons[:start], *own, *skeletons[end:]]))
        part, ending = (
            PdfReader(io.BytesIO(_pdf(compiler, epoch))),
            json.loads(compiler.query("<part-end>", "value", one=True)),
        )
        front_pages, counts = front_pages if start else ending["first"] - 1, ending["counts"]
        heading_pages += [page - ending["first"] + len(pages) for page in ending["headings"]]
        pages += part.pages[ending["first"] - 1 : ending["last"]]
        _forget_layouts(folder)
    on_page = {
        page: "".join(s for _, s in own)
        for page, own in groupby(zip(heading_pages, skeletons, strict=True), lambda each: each[0])
    }
    frame = "".join([front, *(f"\n#pagebreak()\n{on_page.get(page, '')}" for page in range(len(pages)))])
    writer = PdfWriter(clone_from=io.BytesIO(_pdf(_compiler(folder, frame), epoch)))
    for blank, page in zip(writer.pages[front_pages:], pages, strict=True):
        for key in ("/Contents", "/Resources"):
            blank[NameObject(key)] = page.raw_get(key).clone(writer)
        # A link to a figure would lead into its part, so only those to the web are kept.
        links = [link for link in page.get("/Annots", ()) if "/URI" in link.get_object().get("/A", ())]
        blank[NameObject("/Annots")] = ArrayObject(link.clone(writer) for link in links)
    writer.pdf_header = part.pdf_header
    writer.write(whole := io.BytesIO())
    return whole.getvalue()


def _starts_of_parts(sections: list[str]) -> list[int]:
    starts, size = [0], 0
    for index, section in enumerate(sections):
        # Not between a heading and its first subheading.
        if size + len(section) > LONGEST_PART and index and sections[index - 1].strip().count("\n") > 1:
            starts, size = [*starts, index], 0
        size += len(section)
    return starts


def _forget_layouts(folder: Path) -> None:
    """Typst keeps what it has laid out until it has not been used for ten documents."""
    for _ in range(11):
        _pdf(_compiler(folder, ""), None)
