"""`plot`, and `convert` for a region."""

import re

import numpy as np
import pytest
from matplotlib.figure import Figure
from pdfminer.high_level import extract_text
from pypdfium2 import PdfDocument
from pytest import approx
from world import ALPHA, alone, figure, marks, source

from gmice_atlas.figures.chart import Area, Points
from gmice_atlas.figures.drawing.end_labels import spread_out

FOUR = ["wald1999/pga", "tselentis2008/pga", "constantin2021/pga", "worden2012/pga"]


def test_a_figure_of_one_column(cli, tmp_path):
    assert (
        cli("plot", *FOUR, "--out", tmp_path / "a.pdf", "--width", 84, "--intensity-axis", "y", "--unit", "g").status
        == 0
    )
    (page,) = PdfDocument(tmp_path / "a.pdf")
    assert page.get_width() * 25.4 / 72 == approx(84, abs=0.05)
    assert all(
        word in extract_text(tmp_path / "a.pdf") for word in ("PGA (g)", "Wald", "Tselentis", "Constantin", "Worden")
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--width", 5], "5 mm wide"),
        (["--intensity-axis", "z"], "x or y"),
        (["--unit", "cm"], "cm"),
        (["wald1999/pgv"], "mixed measures"),
        (["kawasumi1943/pga"], "do not correspond"),
    ],
)
def test_plot_refuses(cli, tmp_path, arguments, words):
    assert cli("plot", FOUR[0], *arguments, "--out", tmp_path / "a.svg").refuses(words)
    assert not list(tmp_path.iterdir())


def test_the_legend_leaves_a_narrow_figure_its_axes(atlas):
    sheet = Figure(figsize=(84 / 25.4, 3.3), layout="constrained")
    ax = atlas.plot(FOUR, sheet.subplots(), intensity_axis="y")
    sheet.draw_without_rendering()
    assert ax.bbox.width / sheet.dpi * 25.4 > 60
    assert not ax.get_legend().get_window_extent().overlaps(ax.bbox)
    assert (ax.get_xscale(), ax.get_xlabel()) == ("log", "PGA (cm/s²)")


def test_labels_move_apart_as_little_as_they_can():
    assert spread_out([0.1, 0.5, 0.52, 1], np.full(4, 0.1)) == approx([0.1, 0.46, 0.56, 0.95])


def test_the_candidates_for_a_region(world, cli):
    world.add(japan=source("Japan", valid="1-7", scale="JMA"), high=source("High", "I = 3*log10(PGA) + 3", "VIII-X"))
    arguments = ("convert", "PGA", "VI", "--region", "nowhere", "--project", world.folder)
    rows = cli(*arguments, "--json").json
    assert [(row["id"].partition("/")[0], row["in_range"]) for row in rows] == [
        *((name, True) for name in ("gamma2010", "beta2000", "alpha1990")),
        ("delta2020", None),
        ("high", False),
        ("japan", True),
    ]
    # The votes are x = 1.667, 1.75, 2 and 2.1.
    assert (rows[0]["sources"], rows[0]["median"], rows[-1]["median"]) == (4, approx(10**1.875), None)
    twelve, japanese, rest = cli(*arguments).out.split("\n\n")
    assert twelve.endswith("The median of 4 sources is 75.0 cm/s². They run from 46.4 cm/s² to 126 cm/s².")
    assert re.search(
        rf"{ALPHA} .* 0\.5 in intensity \(scatter of observations\) +yes +III–IX +paper +not stated", twelve
    )
    assert "japan/pga" in japanese and "not by merit" in rest
    with alone():
        assert cli("convert", "PGA", "VI", "--region", "Atlantis", "--project", world.folder).refuses(
            "Atlantis", "Nowhere"
        )
    assert cli("convert", "wald1999/pga", "VI", "--region", "Greece").refuses("--region")


@pytest.mark.parametrize("intensity_axis", ["x", "y"])
def test_sigma_bands_follow_the_axes(world, intensity_axis):
    ax = world.atlas.plot([ALPHA], Figure().subplots(), sigma=True, intensity_axis=intensity_axis)
    corners = ax.patches[0].get_xy() if ax.patches else ax.collections[0].get_paths()[0].vertices
    (panel,) = figure(world.page(relations=[ALPHA], sigma=ALPHA, intensity_axis=intensity_axis), "overlay").chart.panels
    (area,) = marks(panel, Area)
    for x, y in (corners.T, (area.x, area.y)):
        degrees, motions = (x, y) if intensity_axis == "x" else (y, x)
        assert (min(degrees), max(degrees), min(motions), max(motions)) == approx((2.5, 9.5, 10, 1000))


def test_plot_draws_the_means_only_if_asked(world, cli, monkeypatch):
    drawn = []
    monkeypatch.setattr(
        "gmice_atlas.figures.drawing.export.export", lambda chart, _: drawn.append(chart) or {"svg": b""}
    )
    for options in ([], ["--means"]):
        cli("plot", ALPHA, "--project", world.folder, "--out", world.folder / f"{len(drawn)}.svg", *options)
    assert [[len(each.x) for each in marks(chart.panels[0], Points)] for chart in drawn] == [[], [3]]
