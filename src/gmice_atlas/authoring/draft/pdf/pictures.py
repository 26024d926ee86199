"""Pictures of places in a PDF, with enough around them to show what was left out."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path

import pypdfium2
from PIL import ImageDraw

from gmice_atlas.authoring.draft.lines import Box, enclosing

# In points: what is shown beside a place and above and below it, and the gap that makes two places of one.
_BESIDE, _ABOVE, _APART = 60, 26, 100
_PIXELS_PER_POINT, _MOST_PIXELS = 2, 2400
_FRAME = (213, 94, 0)


def pictures_of(path: Path, boxes: Sequence[Box]) -> Iterator[bytes]:
    """As PNG: one for each page or column that the lines run over."""
    places: list[Box] = []
    for box in dict.fromkeys(boxes):
        if places and box[:2] == places[-1][:2] and places[-1].top - _APART < box.top < places[-1].bottom + _APART:
            places[-1] = enclosing([places[-1], box])
        else:
            places.append(box)
    with pypdfium2.PdfDocument(path) as document:
        yield from (_picture(document[box.page - 1], box) for box in places)


def _picture(page: pypdfium2.PdfPage, box: Box) -> bytes:
    scale = min(_PIXELS_PER_POINT, _MOST_PIXELS / max(page.get_size()))
    image = page.render(scale=scale, rotation=90 * box.quarter_turns).to_pil().convert("L").convert("RGB")
    left, top, right, bottom = (scale * edge for edge in (box.left, box.top, box.right, box.bottom))
    ImageDraw.Draw(image).rectangle((min(left, right) - 5, top - 2, right + 5, bottom + 2), outline=_FRAME, width=2)
    # A wide table would be shown too small.
    beside, above = scale * (_BESIDE if box.right - box.left < 5 * _BESIDE else _BESIDE / 4), scale * _ABOVE
    shown = (
        max(0, left - beside),
        max(0, top - above),
        min(image.width, right + beside),
        min(image.height, bottom + above),
    )
    file = io.BytesIO()
    image.crop(shown).quantize(16).save(file, "PNG")
    return file.getvalue()
