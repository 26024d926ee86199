"""Curves of motion against intensity, with their bands, means, captions and CSV."""

import math

import numpy as np
import pytest
from matplotlib.figure import Figure
from pytest import approx
from world import (
    ALPHA,
    BANDED,
    BETA,
    DELTA,
    GAMMA,
    RECALLED,
    SCALED,
    ends,
    figure,
    labels,
    ladder,
    marks,
    matching,
    names,
    rows_of,
    source,
)

from gmice_atlas import AtlasError
from gmice_atlas.analysis.medians import Quantiles
from gmice_atlas.analysis.spread import Spread
from gmice_atlas.figures.axes import intensity_axis, linear_axis, log_axis
from gmice_atlas.figures.chart import Area, Line, Points
from gmice_atlas.figures.overlays import median_marks
from gmice_atlas.figures.styles import BACKGROUND, COLOURS, DASHES, DOTS, Styles
from gmice_atlas.pages.comparison.coverage import Absent

CAPTION = "PGA against intensity."
LOW = {"equation": "I = 1.5*log10(PGA) + 1.5", "valid": "I-III", "origin": "assigned"}
TWO_PART = source("Two", None, None, segments=[LOW, {"equation": "I = 3*log10(PGA)", "valid": "III-IX"}], sigma=0.5)


def overlay(world, **keys):
    return figure(world.page(views=["overlay"], **keys), "overlay")


def test_each_curve_spans_its_own_range(world):
    drawn = overlay(world, relations=[ALPHA, BETA, DELTA])
    (panel,) = drawn.chart.panels
    expected = [[3, 10, 9, 1000], [4, 10**0.75, 8, 10**2.75], [3, 10**1.1, 9, 10**3.1]]
    assert [ends(line) for line in panel.marks] == [approx(each, rel=1e-5) for each in expected]
    assert (names(panel), labels(panel.legend)) == (["Alpha", "Beta", "Delta"], ["Pale: range assumed"])
    assert len({line.style.dashes for line in panel.marks}) == 3 and not any(line.style.marker for line in panel.marks)
    assert [line.style.alpha for line in panel.marks] == [1, 1, 0.6]
    assert (panel.title, panel.x.label, panel.y.label) == ("", "Intensity (MMI, MCS)", "PGA (cm/s²)")
    assert (panel.x.low, panel.x.high, panel.x.ticks[0], panel.x.ticks[-1]) == (2.7, 9.3, (3, "III"), (9, "IX"))
    assert panel.y.low < 10**0.75 and panel.y.high > 10**3.1
    assert drawn.caption == f"{CAPTION} A pale curve’s range is not stated, so III–IX is assumed."
    assert drawn.note == "Different scales are compared degree for degree."
    assert panel.legend[0].style == panel.marks[2].style
    assert (
        drawn.alt
        == "Line chart of PGA, on a log axis, against intensity, with 3 curves. The same values are in curves.csv."
    )


def test_windows_motions_and_settings_are_applied_and_stated(world):
    world.add(scaled=SCALED, half=source("Half", valid="from V"))
    half = overlay(world, relations=["half/pga"], window="II-VI")
    assert ends(half.chart.panels[0].marks[0])[::2] == approx([5, 6])
    assert half.caption.endswith("so II–VI is assumed.")
    cut = overlay(world, relations=[ALPHA], motions=[100, 500])
    assert ends(cut.chart.panels[0].marks[0])[1::2] == approx([100, 500])
    assert (cut.caption, cut.note) == (CAPTION, "Only motions from 100 to 500 cm/s² are compared.")
    faint = overlay(world, relations=[{"id": "scaled/pga", "set": {"site": "soft"}}], scenario={"M": 8, "S": 0})
    (line,) = faint.chart.panels[0].marks
    assert (ends(line)[1], line.style.alpha) == approx((10 ** (2 / 3), 0.25))
    assert names(faint.chart.panels[0]) == ["Scaled, soft"]
    assert faint.caption == (f"{CAPTION} The curves are for M = 8. A faint curve has a parameter outside its range.")


@pytest.mark.parametrize(
    ("of", "degrees", "factor"), [("intensity", 0.5, 1), ("log10 motion", 0, 10**0.5), ("ln motion", 0, math.exp(0.5))]
)
def test_the_band_is_one_sigma_of_what_the_sigma_is_of(world, of, degrees, factor):
    ids = world.add(mine=source("Mine", sigma={"value": 0.5, "of": of}))
    (panel,) = overlay(world, relations=ids, sigma=ids).chart.panels
    (band,) = marks(panel, Area)
    assert (min(band.x), max(band.x), min(band.y), max(band.y)) == approx(
        (3 - degrees, 9 + degrees, 10 / factor, 1000 * factor)
    )
    # An outline that goes out along one side and back along the other starts and ends at the lowest degree.
    assert ends(band) == approx([3 - degrees, 10 / factor, 3 + degrees, 10 * factor])
    assert labels(panel.legend) == [f"±σ: 0.5 in {of} (kind not stated)"]


def test_an_assigned_segment_is_thin_and_has_no_band(world):
    ids = world.add(two=TWO_PART)
    (panel,) = overlay(world, relations=[*ids, BETA], sigma=[*ids, BETA]).chart.panels
    fitted, assigned, _ = marks(panel, Line)
    assert (ends(fitted), ends(assigned)) == (approx([3, 10, 9, 1000]), approx([1, 10 ** (-1 / 3), 3, 10]))
    assert assigned.style.width < fitted.style.width and assigned.style.dashes
    assert [min(band.x) for band in marks(panel, Area)] == approx([2.5, 4])
    assert labels(panel.legend) == ["±σ of each; the kinds may differ", "Assigned, not fitted"]


def test_means_and_thresholds(world):
    threshold = {"label": "Damage", "motion": 90, "intensity": "VI-VII"}
    (panel,) = overlay(world, relations=[BETA], means=[ALPHA], thresholds=[threshold]).chart.panels
    means, damage = marks(panel, Points)
    assert (means.x, means.y, means.low, means.high) == ([3, 6, 9], [10, 100, 1000], [5, 25, 200], [20, 400, 5000])
    assert (damage.x, damage.y) == ([6.5], [90])
    assert labels(panel.legend) == ["Means ±1 SD: Alpha", "Damage"]
    assert [key.kind for key in panel.legend] == ["points", "points"]
    assert panel.y.high > 5000


def test_bands_are_drawn_as_steps(world):
    (line,) = overlay(world, relations=world.add(banded=BANDED)).chart.panels[0].marks
    assert (line.x, line.y) == ([5, 5, 6, 6], approx([10, 40, 40, 160]))


def test_bounds_lie_between_two_values_of_a_parameter(world):
    world.add(scaled=SCALED)
    bounds = {"parameter": "M", "low": 5, "high": 7}
    (panel,) = overlay(world, relations=["scaled/pga", ALPHA], scenario={"M": 6}, bounds=bounds).chart.panels
    (area,) = marks(panel, Area)
    assert ends(area) == approx([3, 10 ** (4 / 3), 3, 10 ** (2 / 3)])
    assert (max(area.x), max(area.y)) == approx((9, 10 ** (10 / 3)))
    assert labels(panel.legend)[-1] == "M = 5 to 7"
    sites = [{"id": "scaled/pga", "set": {"site": site}} for site in ("rock", "soft")]
    (panel,) = overlay(world, relations=sites, scenario={"M": 6}, bounds=bounds).chart.panels
    assert (marks(panel, Area), names(panel), panel.title) == ([], ["rock", "soft"], "Scaled")
    rock, soft = marks(panel, Line)[2:]
    assert rock.x[0] < 3 < soft.x[0]
    assert (rock.y[:2], soft.y[:2]) == (approx([10 ** (4 / 3), 10 ** (2 / 3)]), approx([10 ** (5 / 3), 10]))


def test_a_panel_for_each_scenario(world):
    ids, grid = world.add(scaled=SCALED), {"M": [6, 8], "site": ["rock", "soft"]}
    page = world.page(relations=ids, scenario={"M": 5, "S": 0}, grid=grid, views=["scenarios"])
    drawn = figure(page, "scenarios")
    assert [panel.title for panel in drawn.chart.panels] == [
        f"M = {M}, site = {site}" for M in (6, 8) for site in grid["site"]
    ]
    assert [ends(panel.marks[0])[1] for panel in drawn.chart.panels] == approx([10 ** (n / 3) for n in (3, 4, 1, 2)])
    assert labels(drawn.chart.legend) == ["Scaled", "Faint: a parameter is outside its range"]
    assert (drawn.chart.columns, drawn.chart.shared, drawn.chart.legend[0].style.alpha) == (2, True, 1)
    axes = drawn.chart.panels[0]
    assert (axes.x.label, axes.x.low, axes.y.label) == ("Intensity (MMI)", 2.7, "PGA (cm/s²)")
    assert axes.y.low < 10 ** (1 / 3) and axes.y.high > 10 ** (10 / 3)
    assert (page.sections[0].title, drawn.caption, drawn.alt) == (
        "PGA by M and site",
        "PGA against intensity under each setting of M and site.",
        "Small multiples of PGA against intensity, one for each scenario.",
    )


def test_panels_are_lettered(world):
    drawn = overlay(world, panels=[{"relations": [ALPHA]}, {"relations": ["alpha1990/pgv"], "title": "Velocity"}])
    assert [(panel.title, panel.y.label) for panel in drawn.chart.panels] == [
        ("(a) PGA", "PGA (cm/s²)"),
        ("(b) Velocity", "PGV (cm/s)"),
    ]
    assert drawn.caption.startswith("PGA and PGV against")


def test_many_curves_lead_with_their_median(world):
    query = matching(world.add(**ladder(21)))
    (panel,) = overlay(world, select=query, reference="s0/pga", highlight=["s3"]).chart.panels
    assert sorted(names(panel)) == ["Median", "S0", "S3"]
    band, median = panel.marks[:2]
    # The median is I = 3x + 1, and the quartiles lie half a degree to each side.
    assert ends(median) == approx([3, 10 ** (2 / 3), 9, 10 ** (8 / 3)])
    assert ends(band) == approx([3, 10**0.5, 3, 10 ** (2.5 / 3)])
    assert [line.style for line in marks(panel, Line)].count(BACKGROUND) == 19


@pytest.mark.parametrize("count", [6, 20])
def test_listed_curves_are_all_named_and_no_two_look_alike(world, count):
    drawn = overlay(world, relations=world.add(**ladder(count)), highlight=["s3"])
    (panel,) = drawn.chart.panels
    assert sorted(names(panel)) == sorted(f"S{k}" for k in range(count)) and drawn.caption == CAPTION
    assert len({(line.style.colour, line.style.dashes) for line in panel.marks}) == count


def test_a_listed_curve_is_named_among_those_of_a_query(world):
    query = matching(world.add(**ladder(10)))
    (panel,) = overlay(world, relations=[GAMMA, BETA], select=query, reference="s3/pga", highlight=["s3"]).chart.panels
    assert sorted(names(panel)) == ["Beta", "Gamma", "Median", "S3"]


def test_a_sources_curves_differ_in_colour_beside_another_source(world):
    world.add(scaled=SCALED)
    sites = [{"id": "scaled/pga", "set": {"site": site}} for site in ("rock", "soft")]
    drawn = overlay(world, relations=[*sites, ALPHA], scenario={"M": 6})
    assert len({line.style.colour for line in drawn.chart.panels[0].marks}) == 3


def test_two_degrees_are_enough_for_the_middle_half():
    found = [Spread(degree, {}, Quantiles(5, 1, 2 * degree, 15, 4 * degree, 99)) for degree in (5, 6)]
    band, _ = median_marks(found)
    assert (band.x, band.y) == ([5, 6, 6, 5], [10, 12, 24, 20])


def test_unit_axis_and_width(world):
    drawn = overlay(world, relations=[ALPHA], means=[ALPHA], unit="m/s2", intensity_axis="y", width=84)
    (panel,) = drawn.chart.panels
    assert (panel.x.label, panel.x.log, panel.y.label, drawn.share) == ("PGA (m/s²)", True, "Intensity (MMI)", 47)
    assert ends(marks(panel, Line)[0]) == approx([0.1, 3, 10, 9])
    (means,) = marks(panel, Points)
    assert (means.along, means.x, means.high) == ("x", approx([0.1, 1, 10]), approx([0.2, 4, 50]))
    assert panel.x.low < 0.05 and panel.x.high > 50


def test_styles_and_names(world):
    second = {
        "measure": "PGA",
        "unit": "cm/s2",
        "equation": "I = 3*log10(PGA) + 1",
        "evidence": "unverified",
        "valid": "III-IX",
    }
    world.add(mine=source("Mine", top={"style": 353}, others={"second": second}))
    (panel,) = overlay(world, relations=["mine/pga", "mine/second"], marked=["mine/pga"]).chart.panels
    first, other = (line.style for line in panel.marks)
    assert (first.colour, first.dashes, other.dashes) == (COLOURS[353 % 7], DASHES[353 % 6], DOTS[0])
    assert names(panel) == ["Mine [mine/pga] †", "Mine [mine/second] (unverified)"]
    slots = Styles(world.catalogue, set()).slots
    assert len(set(slots.values())) == len(slots)


def test_a_query_lists_what_it_cannot_draw(world):
    lost = {"measure": "PGA", "evidence": "missing", "variant": "regional"}
    world.add(
        scaled=SCALED,
        banded=BANDED,
        recalled=source("Recalled", evidence="unverified", others={"lost": lost}, top={"cite": "wald1999"}),
        japan=source("Japan", valid="1-6", scale="JMA"),
        falling=source("Falling", "I = 9 - log10(PGA)"),
    )
    query = {"measure": "PGA", "region": "Nowhere"}
    page = world.page(relations=[GAMMA], select=query | {"form": "equation", "exclude": ["delta2020", BETA]})
    assert page.coverage.drawn == ["Gamma", "Alpha"]
    assert page.coverage.left_out == [
        ("another kind of scale", [Absent("Japan", None, "")]),
        ("coefficients missing", [Absent("Recalled", "wald1999", "regional")]),
        ("needs a scenario, such as M and R", [Absent("Scaled", None, "")]),
        ("no rising curve in range", [Absent("Falling", None, "")]),
        ("table of bands", [Absent("Banded", None, "")]),
        ("unverified", [Absent("Recalled", None, "")]),
    ]
    assert page.sources == {"alpha1990", "gamma2010", "japan", "recalled", "scaled", "falling", "banded"}
    assert [relation.id for relation in page.relations] == [GAMMA, ALPHA]
    for narrower, drawn in [
        ({"form": "bands"}, "Banded"),
        ({"uses": "M"}, "Scaled"),
        ({"scale": "JMA"}, "Japan"),
        ({"source": "beta2000"}, "Beta"),
    ]:
        found = world.page(select=query | narrower, scenario={"M": 6}).coverage
        assert (found.drawn, found.left_out) == ([drawn], [])
    both = world.page(panels=[{"relations": [ALPHA, "recalled/lost"]}, {"relations": ["beta2000/pgv"]}]).coverage
    assert (both.drawn, both.left_out[0][1][0].what) == (["Alpha for PGA", "Beta for PGV"], "PGA regional")


def test_every_column_of_curves_csv(world):
    world.add(scaled=SCALED, two=TWO_PART)
    chosen = [{"id": "scaled/pga", "set": {"site": "soft"}}, "two/pga"]
    rows = rows_of(world.page(relations=chosen, scenario={"M": 6}, marked=["two/pga"]).downloads["curves.csv"])
    own = [row for row in rows if row["relation"] == "scaled/pga[S=1]"]
    assert [float(row["intensity"]) for row in own] == approx(
        [3 * math.log10(float(row["motion"])) - 1 for row in own], abs=2e-5
    )
    assert {"3", "4", "5", "6", "7", "8", "9"} <= {row["intensity"] for row in own}
    assert own[0] == {
        "panel": "PGA",
        "relation": "scaled/pga[S=1]",
        "label": "Scaled, soft",
        "measure": "PGA",
        "unit": "cm/s2",
        "scale": "MMI",
        "motion": "21.5443",
        "intensity": "3",
        "origin": "fitted",
        "evidence": "paper",
        "valid": "III–IX",
        "settings": "M = 6; soft",
        "differs": "False",
        "range_status": "stated",
        "doubtful": "",
    }
    assert [rows[len(own)][name] for name in ("intensity", "origin", "differs")] == ["1", "assigned", "True"]


def test_axes():
    assert vars(linear_axis("y", [1, math.nan, 3])) == {
        "label": "y",
        "low": 0.9,
        "high": 3.1,
        "log": False,
        "ticks": None,
    }
    assert (linear_axis("y", [2]).low, linear_axis("y", [2]).high) == (1.5, 2.5)
    wide, narrow = log_axis("y", [0, 0.1, 1e4]), log_axis("y", [10, 100])
    assert (wide.low, wide.high, narrow.low) == approx((10**-1.2, 10**4.2, 10**0.96), rel=1e-3)
    assert wide.ticks == [(0.1, "0.1"), (1, "1"), (10, "10"), (100, "100"), (1000, "1000"), (10000, "10000")]
    assert [label for _, label in narrow.ticks] == ["10", "20", "50", "100"]
    assert [label for _, label in log_axis("y", [10, 1000], few_ticks=True).ticks] == ["10", "100", "1000"]
    assert (log_axis("y", [10]).low, log_axis("y", [10]).high) == approx((10**0.7, 10**1.3), rel=1e-3)
    assert intensity_axis(["JMA"], [4.2, 5.8]).ticks == [(4, "4"), (5, "5"), (6, "6")]
    for scales in (["MMI", "MCS", "EMS-98"], ["not stated"]):
        assert intensity_axis(scales, [5]).label == "Intensity (scales as published)"


def test_a_plot_on_the_users_axes(world):
    atlas, ax = world.atlas, Figure().subplots()
    ax.plot([11], [1])
    atlas.plot([ALPHA, BETA], ax, unit="m/s2", sigma=True)
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["Alpha", "Beta"]
    assert (np.nanmin(ax.lines[1].get_ydata()), np.nanmax(ax.lines[1].get_ydata())) == approx((0.1, 10))
    assert ax.patches[1].get_xy()[:, 1].max() == approx(10**0.95)
    assert (ax.get_xlim(), ax.get_yscale()) == ((2.2, 11.3), "log")
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("Intensity (MMI, MCS)", "PGA (m/s²)")
    bare = atlas.plot(ALPHA, Figure().subplots(), legend=False)
    assert (bare.get_legend(), list(bare.patches)) == (None, [])
    with pytest.raises(AtlasError, match="do not correspond"):
        atlas.plot(["wu2003/pgv", "beta2000/pgv"], ax)


def test_scenario_panels_keep_the_limits_and_bounds_of_their_panel(world):
    keys = {"bounds": {"parameter": "M", "low": 5, "high": 7}, "motions": [30, 300], "window": "V-VI"}
    ids = world.add(scaled=SCALED)
    page = world.page(relations=[*ids, DELTA], scenario={"M": 6}, grid={"site": ["soft"]}, views=["scenarios"], **keys)
    chart = figure(page, "scenarios").chart
    scaled, delta = marks(chart.panels[0], Line)
    assert (ends(scaled)[1::2], ends(delta)[::2]) == (approx([30, 300]), approx([5, 6]))
    assert ends(marks(chart.panels[0], Area)[0]) == approx([3, 10 ** (5 / 3), 3, 10])
    assert labels(chart.legend) == ["Scaled", "Delta", "M = 5 to 7"]


def test_a_query_by_evidence_lists_no_other(world):
    world.add(recalled=source("Recalled", evidence="unverified"), brief=source("Brief", evidence="abstract"))
    found = world.page(select={"measure": "PGA", "region": "Nowhere", "evidence": "abstract"}).coverage
    assert (found.drawn, found.left_out) == (["Brief"], [])


def test_scenario_panels_are_in_the_unit_asked_for(world):
    ids = world.add(scaled=SCALED)
    page = world.page(relations=ids, scenario={"M": 5}, grid={"M": [6]}, views=["scenarios"], unit="m/s2")
    (panel,) = figure(page, "scenarios").chart.panels
    assert (panel.y.label, ends(panel.marks[0])) == ("PGA (m/s²)", approx([3, 0.1, 9, 10]))


def test_a_caption_explains_unverified_whatever_the_dashes(world):
    world.add(recalled=RECALLED)
    drawn = overlay(world, relations=[{"id": "recalled/pga", "line": "solid"}])
    assert names(drawn.chart.panels[0]) == ["Recalled (unverified)"]
    assert "An unverified curve was recalled by an AI" in drawn.caption and "dotted" not in drawn.caption
