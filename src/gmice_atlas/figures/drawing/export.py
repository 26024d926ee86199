"""A chart as SVG, PNG and PDF.

matplotlib draws it once, as SVG, and Typst converts that: quicker than drawing three times, and the
PDF gets real embedded fonts.
"""

import io
import struct
import warnings
import zlib
from collections.abc import Collection

import matplotlib.style
import typst

from gmice_atlas.figures.chart import Chart, HeatMap
from gmice_atlas.figures.drawing.draw import RC, draw_chart
from gmice_atlas.files.installed import typst_fonts

FORMATS = ("svg", "png", "pdf")
DPI = 300
_PAGE = """#set document(date: none)
#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg", width: {}in, height: {}in)
"""


def export(chart: Chart | HeatMap, formats: Collection[str] = FORMATS) -> dict[str, bytes]:
    with matplotlib.style.context(["default", RC]), warnings.catch_warnings():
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
    page = _PAGE.format(*figure.get_size_inches()).encode()
    compiler = typst.Compiler(font_paths=typst_fonts(), sys_inputs={"svg": svg.getvalue()})
    if "png" in formats:
        files["png"] = _with_resolution(_one_file(compiler.compile(page, format="png", ppi=DPI)))
    if "pdf" in formats:
        files["pdf"] = _one_file(compiler.compile(page, format="pdf", pdf_tags=False))
    return files


def _one_file(output: bytes | list[bytes] | None) -> bytes:
    assert isinstance(output, bytes)
    return output


def _with_resolution(png: bytes) -> bytes:
    """Add the pHYs chunk after the header: journals check a figure's stated resolution."""
    per_metre = round(DPI / 0.0254)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    return png[:33] + struct.pack(">I", 9) + chunk + struct.pack(">I", zlib.crc32(chunk)) + png[33:]
