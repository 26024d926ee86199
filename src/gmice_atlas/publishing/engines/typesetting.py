"""Setting the PDF with the Typst of its wheel."""

from pathlib import Path

import typst

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import typst_fonts


def typeset(folder: Path, source: bytes, epoch: int | None) -> Files:
    (folder / "report.typ").write_bytes(source)
    try:
        compiler = typst.Compiler(folder / "report.typ", root=folder, font_paths=typst_fonts())
        pdf = compiler.compile(format="pdf", timestamp=epoch or 0, pdf_tags=False)
    except typst.TypstError as error:
        raise AtlasError(f"Typst failed: {error.message}", "Check your templates.") from None
    assert isinstance(pdf, bytes)
    return {"pdf": pdf}
