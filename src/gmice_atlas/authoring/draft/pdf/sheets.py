"""The letters and bars of a PDF's pages, in the order in which they were set."""

import io
import logging
import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFFont
from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, stream_value
from pdfminer.utils import Matrix, apply_matrix_pt

from gmice_atlas.authoring.draft.pdf.fonts import Fonts

# The operators that make, colour and paint a path, with their operands.
_PATH = rb"(?:[-\d.]++\s++)*+(?:[mlcvyhSsfFbBnwgGkKjJMi]\*?|re|rg|RG|scn?|SCN?)\s++"
_STATE = rb"(?:[-\d.]++\s++)*+(?:cm|W\*?)\s++|/\w++\s++(?:gs|cs|CS)\s++|\[[\d. ]*+\]\s*+[\d.]++\s++d\s++"
_DRAWING = re.compile(rb"(?<=\s)(?:%b|q\s++(?:%b|%b)*+Q\s++)++" % (_PATH, _PATH, _STATE))
# In bytes. Reading the paths of a map or a scatter plot would take most of the time.
_LONGEST_DRAWING = 4000
# In points.
_THICKEST_BAR = 1.3
# The share of a page that its picture covers if it is a scan.
_SCAN = 0.8


class Letter(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    font: str
    is_white: bool = False


class Bar(NamedTuple):
    left: float
    right: float
    depth: float


@dataclass
class Sheet:
    """What runs in one direction on one page, measured as in a `Box`."""

    page: int
    quarter_turns: int
    height: float
    letters: list[Letter] = field(default_factory=list)
    bars: list[Bar] = field(default_factory=list)
    is_scanned: bool = False


def sheets_of(content: bytes, pages: Collection[int]) -> Iterator[list[Sheet]]:
    """For each of these pages, its sheets that hold text, the fullest first."""
    for library in ("pdfminer", "fontTools"):
        logging.getLogger(library).setLevel(logging.CRITICAL)
    fonts = Fonts()
    for number, page in enumerate(PDFPage.get_pages(io.BytesIO(content)), 1):
        if number in pages:
            # A viewer shows only what the two boxes share, and so does the proof.
            boxes = list(zip(page.mediabox, page.cropbox, strict=True))
            page.mediabox = (max(boxes[0]), max(boxes[1]), min(boxes[2]), min(boxes[3]))
            collector = _Collector(fonts, number, page)
            _Interpreter(fonts, collector).process_page(page)
            yield sorted((sheet for sheet in collector.sheets if sheet.letters), key=lambda sheet: -len(sheet.letters))


def _is_white(colour: object, space: str) -> bool:
    if space == "DeviceCMYK":
        return colour == (0, 0, 0, 0)
    return space in ("DeviceGray", "DeviceRGB", "ICCBased") and colour in (1, (1, 1, 1))


class _Interpreter(PDFPageInterpreter):
    def execute(self, streams: Sequence[object]) -> None:
        for stream in map(stream_value, streams):
            stream.data = _DRAWING.sub(
                lambda run: run[0] if len(run[0]) < _LONGEST_DRAWING else b"n ", stream.get_data()
            )
        super().execute(streams)


class _Collector(PDFTextDevice):
    def __init__(self, fonts: Fonts, number: int, page: PDFPage) -> None:
        super().__init__(fonts)
        left, bottom, right, top = page.mediabox
        self.width, self.height = (top - bottom, right - left) if page.rotate % 180 else (right - left, top - bottom)
        self.fonts = fonts.known
        self.sheets = [Sheet(number, turns, self.width if turns % 2 else self.height) for turns in range(4)]

    def _turned(self, x: float, y: float, turns: int) -> tuple[float, float]:
        return ((x, self.height - y), (y, x), (self.width - x, y), (self.height - y, self.width - x))[turns]

    def render_char(
        self,
        matrix: Matrix,
        font: PDFFont,
        fontsize: float,
        scaling: float,
        rise: float,
        cid: int,
        space: Any,
        state: Any,
    ) -> float:
        typeface = self.fonts[font]
        glyph = typeface.glyph(cid)
        advance = glyph.width * fontsize * scaling
        a, b, c, d, x, y = matrix
        stretch = math.hypot(a, b)
        quarters = math.atan2(b, a) / (math.pi / 2)
        # Slanting text is a watermark or a figure's label, and what lies off the page is a printer's mark.
        if stretch and abs(quarters - round(quarters)) < 0.05 and 0 <= x <= self.width and 0 <= y <= self.height:
            size = abs(fontsize * (a * d - b * c)) / stretch * typeface.size
            left, baseline = self._turned(x + c * rise, y + d * rise, turns := round(quarters) % 4)
            right, is_white = left + advance * stretch, _is_white(state.ncolor, space.name)
            if size:
                letter = Letter(glyph.text, left, right, baseline + glyph.hang * size, size, typeface.name, is_white)
                self.sheets[turns].letters.append(letter)
        return advance

    def paint_path(self, state: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[Any]) -> None:
        if len(path) < 7 and (stroke or fill) and all(step[0] in "mlh" for step in path):
            self._add_bar([step[1:] for step in path if step[0] != "h"])

    def render_image(self, name: str, stream: PDFStream) -> None:
        assert self.ctm
        # Some programs draw a bar as a picture of one pixel.
        self._add_bar([(0, 0), (1, 1)])
        a, b, c, d, _, _ = self.ctm
        for sheet in self.sheets:
            sheet.is_scanned |= abs(a * d - b * c) > _SCAN * self.width * self.height

    def _add_bar(self, points: Sequence[tuple[float, float]]) -> None:
        assert self.ctm
        on_page = [apply_matrix_pt(self.ctm, point) for point in points]
        for sheet in self.sheets if points else ():
            across, down = zip(*(self._turned(x, y, sheet.quarter_turns) for x, y in on_page), strict=True)
            if max(down) - min(down) <= _THICKEST_BAR < max(across) - min(across):
                sheet.bars.append(Bar(min(across), max(across), (min(down) + max(down)) / 2))
