"""A figure as a PNG, against what matplotlib itself would make."""

import io

import matplotlib.style
import numpy as np
import pytest
import typst
from PIL import Image

from gmice_atlas.figures.chart import Area, Axis, Chart, Line, Panel, Points, Style
from gmice_atlas.figures.drawing import draw
from gmice_atlas.figures.drawing.draw import RC, draw_chart
from gmice_atlas.figures.drawing.export import export
from gmice_atlas.figures.drawing.raster import png_of
from gmice_atlas.files.installed import FONTS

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


def pixels_of(figure):
    """As `export` paints them: placed by the measures of the SVG, which are not those of matplotlib's own painter."""
    figure.savefig(svg := io.StringIO(), format="svg")
    compiler = typst.Compiler(font_paths=[FONTS], sys_inputs={"svg": svg.getvalue()})
    return png_of(compiler.compile(b"#set page(width: auto, height: auto)\n#image(bytes(sys.inputs.svg))"))


@pytest.mark.parametrize(
    ("x", "y"),
    [
        (Axis("Intensity", 3.7, 5.3, ticks=[(3, "III"), (4, "IV"), (5, "V")]), Axis("Degrees", -0.6, 0.6)),
        (Axis("Year", 1950, 2025), Axis("PGA", 0.5, 2000, True, [(1, "1"), (1000, "1000")])),
        (Axis("", 0, 4e7), Axis("Rows", 2.7, -0.7, ticks=[(0, "Ωμέγα\nin two rows"), (1, ""), (2, "Last")])),
    ],
)
def test_ticks_stand_where_matplotlibs_own_do(monkeypatch, x, y):
    chart = Chart([Panel(x, y, [])], width=89)
    with matplotlib.style.context(["default", RC]):
        ours = pixels_of(draw_chart(chart))
        for name in ("draw_x_ticks", "draw_y_ticks"):
            monkeypatch.setattr(draw, name, lambda *_: None)
        (ax,) = (figure := draw_chart(chart)).axes
        ax.set(xlabel=x.label, ylabel=y.label)
        for axis in (ax.xaxis, ax.yaxis):
            axis.set_visible(True)
        assert ours == pixels_of(figure)
