"""A figure's PDF as a PNG."""

import struct
import zlib

import numpy as np
import pypdfium2
from numpy.typing import NDArray

DPI = 300
_POINTS_PER_INCH, _METRES_PER_INCH = 72, 0.0254


def png_of(pdf: bytes) -> bytes:
    scale = DPI / _POINTS_PER_INCH
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0]
        width, height = (round(side * scale) for side in page.get_size())
        # PDFium rounds the size up.
        return _encoded(page.render(scale, rev_byteorder=True).to_numpy()[:height, :width])


def _encoded(pixels: NDArray[np.uint8]) -> bytes:
    """From rows of RGB. Pillow tries several filters on each row, and takes three times as long for the same size."""
    height, width, _ = pixels.shape
    unfiltered_rows = np.insert(pixels.reshape(height, -1), 0, 0, axis=1)
    per_metre = round(DPI / _METRES_PER_INCH)
    chunks = {
        # 8 bits for each of red, green and blue.
        b"IHDR": struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        # Journals check a figure's stated resolution.
        b"pHYs": struct.pack(">IIB", per_metre, per_metre, 1),
        # Higher levels take more than twice as long, to save a sixth.
        b"IDAT": zlib.compress(unfiltered_rows.data, level=3),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        len(body).to_bytes(4) + name + body + zlib.crc32(name + body).to_bytes(4) for name, body in chunks.items()
    )
