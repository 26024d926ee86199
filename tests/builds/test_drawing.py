"""A figure as a PNG."""

import io

import numpy as np
from PIL import Image

from gmice_atlas.figures.chart import Area, Axis, Chart, Line, Panel, Points, Style
from gmice_atlas.figures.drawing import export

AXIS = Axis("x", 0, 1)
# All of them leave the frame, and the dots stand between two runs of lines.
LINES = [Line([-1, 2], [start - 2, start + 2], Style("#0072b2", alpha=0.5, width=3)) for start in np.linspace(0, 1, 6)]
DOTS = Points([0, 0.5, 1], [0.5, 1, 0.5], Style(marker="o", size=20))
SHADE = Area([-1, 2, 2], [0.1, 0.1, 0.6], Style("#d55e00"))
TITLE = '<path clip-path="url(#a)"/><path clip-path="url(#a)"/>'
CHART = Chart([Panel(AXIS, AXIS, [*LINES[:3], DOTS, *LINES[3:], SHADE], TITLE)] * 2, columns=2, width=254)


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"), dtype=np.int16)


def test_sharing_a_clip_among_paths_leaves_the_picture_as_it_is(monkeypatch):
    files = export.export(CHART, ["png"])
    svg = files["svg"].decode()
    assert export._clipped_together(svg).count("clip-path") <= svg.count("clip-path") - 2 * 4
    monkeypatch.setattr(export, "_clipped_together", lambda svg: svg)
    assert np.abs(pixels(files["png"]) - pixels(export.export(CHART, ["png"])["png"])).max() < 40
