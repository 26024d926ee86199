"""A chart as SVG, PNG and PDF.

matplotlib draws it once, as SVG. Typst makes the PDF of that, and the PNG is a picture of the PDF: quicker than
drawing three times, and the PDF gets real embedded fonts.
"""

import io
import tempfile
import warnings
from collections.abc import Collection
from pathlib import Path

import matplotlib.style
import pypdfium2
import typst

from gmice_atlas.figures.chart import Chart, HeatMap
from gmice_atlas.figures.drawing.draw import RC, draw_chart
from gmice_atlas.files.typefaces import font_files, typst_fonts
from gmice_atlas.files.writing import write_files

DPI = 300
FORMATS = ("svg", "png", "pdf")
_PAGE = """#set document(date: none)
#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg", width: {}in, height: {}in)
"""


def export(chart: Chart | HeatMap, formats: Collection[str] = FORMATS) -> dict[str, bytes]:
    """By suffix, the files of the `formats`. The SVG is always among them."""
    with matplotlib.style.context(["default", RC]), warnings.catch_warnings():
        # matplotlib only measures the text, and takes such a glyph to be a square.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        if isinstance(chart, HeatMap):
            from gmice_atlas.figures.drawing.heatmap import draw_heat_map

            figure = draw_heat_map(chart)
        else:
            figure = draw_chart(chart)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", dpi=DPI, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    files = {"svg": svg.getvalue().encode()}
    if not {"png", "pdf"} & set(formats):
        return files
    with tempfile.TemporaryDirectory() as scratch:
        write_files(folder := Path(scratch), font_files(svg.getvalue()))
        compiler = typst.Compiler(font_paths=typst_fonts(folder), sys_inputs={"svg": svg.getvalue()})
        pdf = compiler.compile(_PAGE.format(*figure.get_size_inches()).encode(), format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    if "png" in formats:
        files["png"] = _png_of(pdf)
    if "pdf" in formats:
        files["pdf"] = pdf
    return files


def _png_of(pdf: bytes) -> bytes:
    scale = DPI / 72
    with pypdfium2.PdfDocument(pdf) as document:
        width, height = (round(points * scale) for points in document[0].get_size())
        # PDFium rounds the size up.
        picture = document[0].render(scale).to_pil().crop((0, 0, width, height))
    # Journals check a figure's stated resolution.
    picture.save(png := io.BytesIO(), "png", dpi=(DPI, DPI), compress_level=3)
    return png.getvalue()
