"""The spread, years and ratio views."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import linregress, t
from world import ALPHA, BETA, DELTA, GAMMA, cells, ends, figure, labels, marks, names, pgv, source, tables, text

from gmice_atlas.figures.chart import Area, Line, Points

# Each source's PGA at VI. It doubles with each degree.
AT_SIX = {"a1970": 160, "b1980": 10, "c1990": 40, "d2000": 20, "e2010": 80}


@pytest.fixture
def five(world):
    lines = {name: source(name[0].upper(), f"PGA = {motion}*2^(I - 6)", "V-VII") for name, motion in AT_SIX.items()}
    return world.add(**lines)


def test_the_spread(world, five):
    page = world.page(relations=five, views=["spread"])
    sentence = (
        "At intensity VI, the median PGA of 5 sources is 40.0 cm/s², and half lie between 20.0 and 80.0 cm/s². "
        "The least is 10.0 cm/s² by B and the most 160 cm/s² by A, a factor of 16."
    )
    assert (page.findings, page.sections[0].title, text(page.sections[0])) == (
        [sentence.partition(" The least")[0]],
        "Spread at each degree",
        sentence,
    )
    (table,) = tables(page)
    assert cells(table) == [
        ["Degree", "Sources", "Least", "Lower quartile", "Median", "Upper quartile", "Most", "Most / least"],
        ["V", "5", "5.00", "10.0", "20.0", "40.0", "80.0", "16"],
        ["VI", "5", "10.0", "20.0", "40.0", "80.0", "160", "16"],
        ["VII", "5", "20.0", "40.0", "80.0", "160", "320", "16"],
    ]
    assert (table.caption, table.anchor) == (
        "PGA (cm/s²) at each degree, with one vote for each source, over its own range or an assumed one. Quartiles need 5 sources.",
        "tbl-mine-spread-0",
    )
    drawn = figure(page, "spread")
    (panel,) = drawn.chart.panels
    box, median, dots = marks(panel, Area)[1], marks(panel, Line)[1], marks(panel, Points)[2]
    assert (box.x, box.y) == (approx([5.66, 6.34, 6.34, 5.66]), approx([20, 20, 80, 80]))
    assert ends(median) == approx([5.66, 40, 6.34, 40])
    assert (dots.x, dots.y) == (approx([5.74, 5.87, 6, 6.13, 6.26]), approx(list(AT_SIX.values())))
    assert labels(drawn.chart.legend) == ["Inside its range", "Range not known", "Median", "Middle half"]
    assert [key.style for key in drawn.chart.legend[2:]] == [median.style, box.style]
    assert (panel.x.label, panel.y.label) == ("Intensity (MMI)", "PGA (cm/s²)")
    assert panel.x.low < 4.66 and panel.y.low < 5 and panel.y.high > 320
    assert drawn.caption == "The PGA that each source gives at each degree."
    assert drawn.alt == "Box plots of PGA at each degree, with a dot for each source. Tables give the values."


def test_the_text_the_table_and_the_dots_have_the_same_extremes(world, five):
    high = {"measure": "PGA", "unit": "cm/s2", "equation": "PGA = 1000*2^(I - 6)", "valid": "V-VII", "variant": "high"}
    twin = source("Twin", "PGA = 250*2^(I - 6)", "V-VII", others={"high": high})
    ids = world.add(twin=twin, vague=source("Vague", "PGA = 5*2^(I - 6)", "not stated"))
    page = world.page(relations=[*five, *ids, "twin/high"], views=["spread"])
    # Twin votes for the geometric mean of 250 and 1000.
    assert text(page.sections[0]).endswith("The least is 5.00 cm/s² and the most 500 cm/s² by Twin, a factor of 100.")
    degree, _, least, *_, most, factor = cells(tables(page)[0])[2]
    assert (degree, least, most, factor) == ("VI", "5.00", "500", "100")
    known, assumed = marks(figure(page, "spread").chart.panels[0], Points)[2:4]
    assert (assumed.y, max(known.y), len(known.y)) == (approx([5]), approx(500), 6)


def test_a_spread_needs_three_relations_valid_at_the_degree(world):
    found = cells(tables(world.page(relations=[ALPHA, BETA, GAMMA, DELTA], views=["spread"]))[0])
    assert [row[:2] for row in found[1:]] == [*([n, "4"] for n in ("IV", "V", "VI", "VII", "VIII")), ["IX", "3"]]
    assert world.page(relations=[ALPHA, BETA], views=["spread"]).findings == [
        "Too few PGA relations share a degree to give a spread."
    ]


def test_the_years(world, five):
    page = world.page(
        relations=[*world.add(undated=source("Undated")), *reversed(five)], views=["years"], marked=["b1980/pga"]
    )
    fit = linregress(range(5), np.log10(list(AT_SIX.values())))
    low, middle, high = 100 * (10 ** (fit.slope + np.array([-1, 0, 1]) * t.ppf(0.975, 3) * fit.stderr) - 1)
    assert page.findings == [
        "The 5 sources of 1970–2010 show no clear trend in PGA at VI: "
        f"{middle:+.0f} % a decade, with a 95 % interval of {low:+.0f} to {high:+.0f} %."
    ]
    drawn = figure(page, "years")
    (panel,) = drawn.chart.panels
    assert panel.y.ticks == [(0, "A"), (1, "B †"), (2, "C"), (3, "D"), (4, "E")]
    assert panel.y.low > 4 and panel.y.high < 0
    assert (panel.marks[0].x, panel.marks[0].y) == (approx(list(AT_SIX.values())), [0, 1, 2, 3, 4])
    assert (panel.x.label, panel.x.log, page.sections[0].title) == (
        "PGA at VI (cm/s²)",
        True,
        "Earlier and later relations",
    )
    assert drawn.caption.startswith("PGA at the degree that most relations cover, in order of publication.")
    assert drawn.alt == "Dot plot of PGA at one degree, with a row for each relation from oldest to newest."
    assert world.page(relations=five[:3], views=["years"]).findings == [
        "Too few dated relations give PGA at VI to show a trend."
    ]
    assert "1970–2000" in world.page(relations=five[:4], views=["years"]).findings[0]


def ratio_page(world, accelerations, velocities, **keys):
    return world.page(panels=[{"relations": accelerations}, {"relations": velocities}], views=["ratio"], **keys)


def test_the_ratio_is_pgv_over_pga(world):
    page = ratio_page(world, [ALPHA, GAMMA, BETA], ["beta2000/pgv", "alpha1990/pgv"], marked=["beta2000/pgv"])
    assert page.findings == [
        "At intensity VI, the median PGV/PGA of 2 sources is 0.032 s. "
        "Those whose range is known run from 0.010 s by Beta † to 0.10 s by Alpha."
    ]
    (table,) = tables(page)
    assert cells(table) == [
        ["Source", "III", "IV", "V", "VI", "VII", "VIII", "IX"],
        ["Alpha", *["0.10"] * 7],
        ["Beta †", "–", *["0.010"] * 5, "–"],
    ]
    assert (table.caption, table.anchor) == (
        "PGV/PGA in seconds at each degree where both are valid.",
        "tbl-mine-ratio",
    )
    drawn = figure(page, "ratio")
    (panel,) = drawn.chart.panels
    assert [ends(line) for line in panel.marks] == [approx([3, 0.1, 9, 0.1]), approx([4, 0.01, 8, 0.01])]
    assert (names(panel), panel.x.label, panel.y.label) == (
        ["Alpha", "Beta †"],
        "Intensity (MMI, MCS)",
        "PGV / PGA (s)",
    )
    assert drawn.caption.startswith("PGV over PGA at equal intensity, for each source that gives both.")
    assert drawn.alt.startswith("Line chart of PGV over PGA against intensity")
    assert ratio_page(world, [GAMMA], ["beta2000/pgv"]).findings == [
        "No source has both a PGA and a PGV relation over the same degrees."
    ]


def test_of_many_pairs_the_ratio_names_those_that_were_listed(world):
    both = {f"s{k}": source(f"S{k}", others={"pgv": pgv(f"I = 3*log10(PGV) + {k}")}) for k in range(9)}
    ids = world.add(**both)
    (panel,) = figure(ratio_page(world, ids, [f"{name}/pgv" for name in both]), "ratio").chart.panels
    assert names(panel) == [f"S{k}" for k in range(9)]


def test_partners_are_found_by_what_they_are_and_not_by_their_ids(world):
    late = {"measure": "PGA", "unit": "cm/s2", "equation": "I = 3*log10(PGA) - 3", "valid": "V-VI", "variant": "late"}
    others = {
        "second": late,
        "x": pgv("I = 3*log10(PGV) + 6", variant="late"),
        "peak-velocity": pgv("I = 3*log10(PGV) + 3", "V-X", variant="eq. 2"),
    }
    world.add(mine=source("Mine", variant="eq. 1", others=others))
    (panel,) = figure(
        ratio_page(world, ["mine/pga", "mine/second"], ["mine/x", "mine/peak-velocity"]), "ratio"
    ).chart.panels
    assert [ends(line) for line in panel.marks] == [approx([5, 0.1, 9, 0.1]), approx([5, 0.001, 6, 0.001])]


@pytest.mark.parametrize(
    ("motions", "word", "change"), [((10, 20, 40, 80), "more", "+100"), ((80, 40, 20, 10), "less", "-50")]
)
def test_a_trend_is_told_in_its_own_direction(world, motions, word, change):
    lines = {
        name: source(name, f"PGA = {motion}*2^(I - 6)", "V-VII") for name, motion in zip(AT_SIX, motions, strict=False)
    }
    (finding,) = world.page(relations=world.add(**lines), views=["years"]).findings
    assert f"later ones give {word} PGA at VI: {change} % a decade" in finding.replace("−", "-")
