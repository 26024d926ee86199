"""A chart as SVG, PNG and PDF.

matplotlib draws it once, as SVG, and Typst converts that: quicker than drawing three times, and the
PDF gets real embedded fonts.
"""

import io
import re
import struct
import warnings
import zlib
from collections.abc import Collection
from typing import Any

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
# Paths that follow each other under one clip. Each stands bare, or in a group of its own.
_PATH = r"<path [^>]*(?P=clip)[^>]*/>\s*"
_CLIPPED_RUN = re.compile(
    rf'(?=(?:<g id="\w+">\s*)?<path [^>]*(?P<clip> clip-path="[^"]+"))(?:{_PATH}|<g id="\w+">\s*{_PATH}</g>\s*){{2,}}'
)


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
    if "png" in formats:
        files["png"] = _with_resolution(_converted(_clipped_together(svg.getvalue()), page, format="png", ppi=DPI))
    if "pdf" in formats:
        files["pdf"] = _converted(svg.getvalue(), page, format="pdf", pdf_tags=False)
    return files


def _clipped_together(svg: str) -> str:
    """Typst paints a mask for each path that the frame clips, which takes most of a crowded figure's time."""
    return _CLIPPED_RUN.sub(lambda run: f"<g{run['clip']}>{run[0].replace(run['clip'], '')}</g>", svg)


def _converted(svg: str, page: bytes, **options: Any) -> bytes:
    output = typst.Compiler(font_paths=typst_fonts(), sys_inputs={"svg": svg}).compile(page, **options)
    assert isinstance(output, bytes)
    return output


def _with_resolution(png: bytes) -> bytes:
    """Add the pHYs chunk after the header: journals check a figure's stated resolution."""
    per_metre = round(DPI / 0.0254)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    return png[:33] + struct.pack(">I", 9) + chunk + struct.pack(">I", zlib.crc32(chunk)) + png[33:]
