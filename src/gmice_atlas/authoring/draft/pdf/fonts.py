"""A PDF's fonts, each of which knows what its glyphs mean."""

import io
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdftypes import resolve1, stream_value
from pdfminer.psparser import PSLiteral

from gmice_atlas.authoring.draft.pdf.glyphs import hang, is_symbol_font, meaning


class Glyph(NamedTuple):
    """Lengths are in ems."""

    text: str
    width: float
    hang: float


class Font:
    def __init__(self, font: PDFFont, spec: Mapping[str, Any]) -> None:
        self.font, self.spec = font, spec
        # A subset's name starts with six letters and a plus.
        self.name = str(font.fontname).rpartition("+")[2]
        self.glyphs: dict[int, Glyph] = {}

    def glyph(self, code: int) -> Glyph:
        """The text and the width that a character code stands for."""
        if code not in self.glyphs:
            name, claimed, width = self._names.get(code), self._claimed(code), self.font.char_width(code)
            if self.font.is_multibyte() and (claimed is None or "ToUnicode" not in self.spec):
                name = self._embedded_names.get(code)
                claimed = None if name else claimed
            text = meaning(self.name, code, name, claimed, 0 if self._is_drawn else width)
            self.glyphs[code] = Glyph(text, width, hang(name))
        return self.glyphs[code]

    @property
    def _is_drawn(self) -> bool:
        """Whether the PDF itself draws the glyphs, in a unit of its own choice."""
        return "FontMatrix" in self.spec

    @cached_property
    def size(self) -> float:
        """Of its type, as a multiple of the size at which it is set."""
        widths = sorted(filter(None, map(self.font.char_width, range(256)))) if self._is_drawn else []
        # An average letter is half an em wide.
        size = 2 * widths[len(widths) // 2] if widths else 1.0
        return 1.0 if 0.5 < size < 2 else size

    def _claimed(self, code: int) -> str | None:
        with suppress(KeyError):
            if table := getattr(self.font, "unicode_map", None):
                return str(table.get_unichr(code))
        # For these, pdfminer would give whichever letter has that place in a font of text.
        if code in self._names or is_symbol_font(self.name):
            return None
        with suppress(PDFUnicodeNotDefined):
            return self.font.to_unichr(code)
        return None

    @cached_property
    def _names(self) -> dict[int, str]:
        """Those that the PDF gives to its codes, over those of a Type 1 program that keeps its own encoding."""
        encoding, names, code = resolve1(self.spec.get("Encoding")), {}, 0
        if encoding is None and "FontFile" in self.font.descriptor:
            program = stream_value(self.font.descriptor["FontFile"]).get_data()
            names = {int(place): name.decode() for place, name in re.findall(rb"dup (\d+) ?/([\w.]+) put", program)}
        for entry in resolve1(encoding.get("Differences", [])) if isinstance(encoding, dict) else ():
            if isinstance(entry, PSLiteral):
                names[code], code = str(entry.name), code + 1
            elif isinstance(entry, int):
                code = entry
        return names

    @cached_property
    def _embedded_names(self) -> dict[int, str]:
        """Those in a TrueType program, where the codes are the places of its glyphs."""
        if isinstance(resolve1(self.spec.get("CIDToGIDMap")), PSLiteral | None):
            # A program that is absent, cut down or damaged shows as many kinds of error.
            with suppress(Exception):
                program = TTFont(io.BytesIO(stream_value(self.font.descriptor["FontFile2"]).get_data()))
                return dict(enumerate(program.getGlyphOrder())) if program["post"].formatType == 2 else {}
        return {}


class Fonts(PDFResourceManager):
    def __init__(self) -> None:
        super().__init__()
        self.known: dict[PDFFont, Font] = {}

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        """As pdfminer's, but it also keeps what is needed to read the font's glyphs."""
        font = super().get_font(objid, spec)
        if font not in self.known:
            self.known[font] = Font(font, spec)
        return font
