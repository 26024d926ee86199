"""A hazard curve on a page. Its yearly rate is 0.01 (PGA / 100 cm/s²)^-2, so the closed form gives every cell."""

import math

import numpy as np
import pytest
from conftest import write
from pytest import approx
from world import ALPHA, BETA, DELTA, GAMMA, cells, ends, figure, labels, ladder, marks, matching, rows_of, tables, text

from gmice_atlas import AtlasError
from gmice_atlas.figures.chart import Line


def intensity_at(period, sigma, intercept=0, slope=3):
    s = sigma / slope * math.log(10)
    return intercept + slope * math.log10(100 * math.sqrt(0.01 * period * math.exp(2 * s**2)))


def curve(world, low=0, high=5, header="PGA (gal),annual rate", factor=1):
    rows = [f"{level},{factor * 0.01 * (level / 100) ** -2}" for level in np.logspace(low, high, 26)]
    write(world.folder / "curve.csv", "\n".join([header, *rows]))
    return "curve.csv"


def test_the_usual_return_periods_with_the_published_sigma(world, approve):
    page = world.page(relations=[ALPHA, BETA, GAMMA], views=[], hazard=curve(world))
    (table,) = tables(page)
    header, row, beta, gamma, _ = cells(table)
    assert [beta[1], gamma[1]] == ["0.76 (assumed)"] * 2
    assert header == ["Relation", "σ", "95 years", "475 years", "975 years", "2475 years"]
    assert [cell.split()[0] for cell in row] == [
        "Alpha",
        "0.50",
        *(f"{intensity_at(p, 0.5):.1f}" for p in (95, 475, 975, 2475)),
    ]
    approve(
        "\n".join(
            [
                page.sections[0].title,
                text(page.sections[0]),
                figure(page, "hazard").caption,
                table.caption,
                *table.notes,
            ]
        )
    )


def test_a_given_sigma_a_finding_and_the_download(world):
    entry = {"file": curve(world), "sigma": 0, "years": 50, "title": "Mine", "return_periods": [10_000, 400, 1e-6]}
    page = world.page(relations=[ALPHA, BETA, DELTA], views=[], hazard=entry)
    # At 400 years the motion is 200 cm/s². Beta's range ends at 562, and the others' at 1,000 or more.
    assert page.findings == ["Mine: 3 relations put the intensity at a return period of 400 years between 6.6 and 7.1."]
    assert cells(tables(page)[0])[2] == ["Beta", "0.00", "8.5 (100%)", "7.1 (13%)", "–"]
    row = next(row for row in rows_of(page.downloads["hazard.csv"]) if (row["id"], row["intensity"]) == (ALPHA, "6"))
    assert (float(row["poe"]), float(row["outside_range"])) == approx((1 - math.exp(-0.5), 0.01), rel=0.002)
    (panel,) = figure(page, "hazard").chart.panels
    assert (panel.title, panel.y.label) == ("Mine", "Probability of exceedance in 50 years")
    assert labels(panel.legend) == [
        "Alpha, σ 0.00",
        "Beta, σ 0.00",
        "Delta, σ 0.00",
        "Hairline: mostly out of range, or in doubt",
        "Pale: range assumed",
    ]
    assert [label for _, label in panel.y.ticks] == ["10⁻³", "0.01", "0.1", "1"]
    # Numbers, since the class VII is reached at 6.5.
    assert (7, "7") in panel.x.ticks
    sound, hairline = marks(panel, Line)[:2]
    # Half of the rate comes from above IX at 9 - 1.5 log 2 = 8.548, and the yearly rate is 0.00001 at 10.5.
    assert [ends(sound)[0], ends(sound)[2], ends(hairline)[0], ends(hairline)[2]] == approx([4, 8.5, 8.5, 10])
    assert ends(hairline)[3] == approx(-math.expm1(-0.5 * 10 ** (-8 / 3)), rel=0.002)


def test_the_page_shows_its_input(world):
    page = world.page(relations=[ALPHA], views=[], hazard={"file": curve(world, low=2), "years": 50})
    (panel,) = figure(page, "hazard-input").chart.panels
    assert (panel.x.label, panel.y.label) == ("PGA (cm/s²)", "Probability of exceedance in 50 years")
    assert ends(panel.marks[0]) == approx([100, 1 - math.exp(-0.5), 1e5, 5e-7], rel=1e-5)


def test_what_the_levels_do_not_support_is_marked_and_makes_no_finding(world):
    page = world.page(relations=[ALPHA, DELTA], views=[], hazard={"file": curve(world, high=2.2), "sigma": 0})
    (table,) = tables(page)
    assert [cell.endswith("?") for cell in cells(table)[1][2:]] == [False, True, True, True]
    assert table.notes[0] == "A ? marks where the hazard curve needs higher levels."
    assert "no checked relation" in page.findings[0]


def test_panels_and_a_crowd(world):
    crowd = world.add(**ladder(10))
    panels = [
        {"relations": ["alpha1990/pgv"]},
        {"select": matching(crowd), "highlight": "s3", "hazard": {"file": curve(world), "sigma": 0.3}},
    ]
    page = world.page(panels=panels, views=[])
    named = labels(figure(page, "hazard-2").chart.panels[0].legend)
    assert "S3, σ 0.30" in named and named[2] == "Other relations" and len(tables(page)[0].rows) == 10 + 1


def test_one_site_of_several(world):
    write(world.folder / "two.csv", "lon,lat,poe-0.1,poe-0.2\n1,1,0,0\n2,2,0.01,0.001\n")
    with pytest.raises(AtlasError, match="has 2 sites"):
        world.page(relations=[ALPHA], hazard="two.csv")
    with pytest.raises(AtlasError, match="no row 0"):
        world.page(relations=[ALPHA], hazard={"file": "two.csv", "row": 0})
    for row, has_results in ((1, False), (2, True)):
        page = world.page(relations=[ALPHA], views=[], hazard={"file": "two.csv", "row": row, "years": 1})
        assert (cells(tables(page)[0])[1][3] != "–") == has_results
        assert {each["lon"] for each in rows_of(page.downloads["hazard.csv"])} == {str(row)}


@pytest.mark.parametrize("fault", ["no file", "no time", "no scatter", "another measure", "no panel"])
def test_refusals(world, approve, fault):
    keys = {
        "no file": {"relations": [ALPHA], "hazard": "gone.csv"},
        "no time": {"relations": [ALPHA], "hazard": curve(world, header="PGA (gal),poe", factor=0.001)},
        "no scatter": {"relations": ["cwa2000/pga-bands"], "hazard": {"file": "curve.csv", "years": 1}},
        "another measure": {"relations": ["alpha1990/pgv"], "hazard": {"file": "curve.csv", "sigma": 1}},
        "no panel": {"hazard": "curve.csv"},
    }
    with pytest.raises(AtlasError) as caught:
        world.page(**keys[fault])
    approve(caught.value)


def test_neither_a_sites_name_nor_advice_is_published(world):
    write(world.folder / "c.csv", "name,50,100,200\nSecret dam,0.04,0.01,0.0025\n")
    with pytest.warns(UserWarning, match="--column"):
        page = world.page(relations=[ALPHA], views=[], hazard={"file": "c.csv", "unit": "gal"})
    notes = " ".join(tables(page)[0].notes)
    assert "taken as yearly" in notes and "--column" not in notes and "Secret" not in str(page.downloads)


def test_the_download_goes_by_half_degrees(world):
    page = world.page(relations=[ALPHA], views=[], hazard=curve(world))
    assert set(np.diff([float(row["intensity"]) for row in rows_of(page.downloads["hazard.csv"])])) == {0.5}


def test_a_decimal_mark_in_doubt_is_asked_for_and_then_used(world):
    write(world.folder / "curve.csv", "PGA (gal);annual rate\n1,125;1E-1\n2,250;1E-2\n4,500;1E-3\n")
    with pytest.raises(AtlasError, match="decimal"):
        world.page(relations=[ALPHA], views=[], hazard="curve.csv")
    # The rate is 1/95 a year at the motion below, in cm/s² or in thousands of them.
    motion = 2.25 / 2 ** math.log10(100 / 95)
    for mark, factor in ((",", 1), (".", 1000)):
        page = world.page(relations=[ALPHA], views=[], hazard={"file": "curve.csv", "decimal": mark, "sigma": 0})
        assert cells(tables(page)[0])[1][2].startswith(f"{3 * math.log10(factor * motion):.1f} ")
