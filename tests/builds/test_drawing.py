"""A figure as a PNG, against what matplotlib itself would make."""

import io

import matplotlib.style
import numpy as np
import pytest
from PIL import Image

from gmice_atlas.figures.chart import Area, Axis, Chart, Line, Panel, Points, Style
from gmice_atlas.figures.drawing.draw import RC, draw_chart
from gmice_atlas.figures.drawing.export import export

AXIS = Axis("x", 0, 1)
# All of them leave the frame.
LINES = [Line([-1, 2], [start - 2, start + 2], Style("#0072b2", alpha=0.5, width=3)) for start in np.linspace(0, 1, 6)]
DOTS = Points([0, 0.5, 1], [0.5, 1, 0.5], Style(marker="o", size=20))
SHADE = Area([-1, 2, 2], [0.1, 0.1, 0.6], Style("#d55e00"))
PANEL = Panel(AXIS, AXIS, [*LINES, DOTS, SHADE], "A title")


def blurred(image):
    """Two renderers may place an edge a pixel apart."""
    return np.asarray(image.convert("RGB").reduce(12), dtype=np.int16)


# At 300 dpi, 89 mm are 1051.2 pixels and 127 mm are 1500.
@pytest.mark.parametrize(("millimetres", "pixels"), [(89, 1051), (127, 1500)])
def test_the_png_shows_what_matplotlib_itself_would_paint(millimetres, pixels):
    chart = Chart([PANEL], width=millimetres)
    png = export(chart, ["png"])["png"]
    Image.open(io.BytesIO(png)).verify()
    with matplotlib.style.context(["default", RC]):
        draw_chart(chart).savefig(painted := io.BytesIO(), format="png", dpi=300)
    ours, theirs = Image.open(io.BytesIO(png)), Image.open(painted)
    assert ours.size == (pixels, theirs.height)
    assert ours.info["dpi"] == pytest.approx((300, 300), abs=0.01)
    differences = np.abs(blurred(ours) - blurred(theirs))
    assert differences.max() < 60 and differences.mean() < 1
