"""Fields on a page, under a made-up model whose integral is elementary.

The fault is 80 km long, C is 30 km, and a = A × the mean of 90000 / (R² + C²) along the fault.
"""

import math

import numpy as np
import pytest
from conftest import write
from pytest import approx
from world import ALPHA, GAMMA, cells, ends, figure, labels, marks, source, tables

from gmice_atlas.figures.chart import Contours, Line, Points

MODEL = {
    "relation": ALPHA,
    "energy": "15000*M",
    "fault_length": "80",
    "point_source": "15000*M/(R^2 + 900)",
    "k": 2,
    "gamma": 1,
    "C": 30,
    "ground": {"1": {"correction": 0.5}, "2": {"correction": -0.5}},
}
EVENT = {"title": "Quake", "model": "model", "lat": 0, "lon": 0, "magnitude": 6, "strike": 90}
# East and north, in km.
PLACES = [(40, 0), (0, 40), (-30, -40), (100, 0)]


def acceleration(east, north, strike=90, depth=30):
    along = east * math.sin(math.radians(strike)) + north * math.cos(math.radians(strike))
    off = math.sqrt(east**2 + north**2 - along**2 + depth**2)
    return 90000 * (math.atan((along + 40) / off) - math.atan((along - 40) / off)) / (80 * off)


def felt(world, offsets, strike=90):
    """Reports that lie `offsets` degrees above Alpha's field. At the equator a degree of arc is 111.195 km."""
    rows = [
        f"{north / 111.195},{east / 111.195},{3 * math.log10(acceleration(east, north, strike)) + offset},{ground}"
        for (east, north), offset, ground in zip(PLACES, offsets, "1122", strict=True)
    ]
    return write(world.folder / "felt.csv", "\n".join(["lat,lon,I,ground", *rows, "1,1,1,1"]))


@pytest.fixture
def world(world):
    world.add(model={"format": 1, "label": "Model", "evidence": "paper", "field": MODEL})
    return world


def arguments(world, strike):
    return ["--project", world.folder, "--model", "model", "--lat", 0, "--lon", 0, "--magnitude", 6, "--strike", strike]


@pytest.mark.parametrize("strike", [0, 30, 90, 150, -30])
def test_the_strike_is_clockwise_from_north(world, cli, strike):
    found = cli("field", felt(world, [0.3] * 4, strike), *arguments(world, strike), "--json").json
    assert (found["n"], found["A"], found["sd"], found["fault_length"]) == approx((4, 10**0.1, 0, 80), abs=1e-3)
    assert (found["calibrated"], found["dropped"]) == (True, {"report below intensity 2": 1})


def test_a_relation_gets_the_magnitude_and_epicentral_distance_in_km(world, cli):
    equation = "I = 3*log10(PGA) + M - 6 + R/100"
    world.add(far=source("Far", equation, "IV-IX", parameters={"M": "magnitude", "R": "distance"}))
    command = ["field", felt(world, [0] * 4), *arguments(world, 90), "--relation", "far/pga", "--A", 1, "--json"]
    found = cli(*command).json
    assert [found["before"][name] for name in ("mean", "min", "max")] == approx([-0.575, -1, -0.4], abs=1e-3)
    assert cli(*command, "--set", "R=0", "--set", "M=5").json["before"]["mean"] == approx(1, abs=1e-3)
    # Without the distance term, 100 km gives 3 log10(9.4) = 2.9 and the corner 4.5.
    assert cli(*command, "--set", "R=0").json["outside_range"] == 1


def test_maps_without_reports(world):
    page = world.page(fields=[EVENT | {"relations": [GAMMA, ALPHA], "A": 2, "radius": 80, "strike": 30}])
    # At the epicentre a = 2 × 75 atan(4/3) = 139.1 cm/s².
    assert page.findings == ["Quake: the relations put the intensity at the epicentre between 6.4 and 7.4."]
    drawn = figure(page, "field-1")
    assert drawn.caption == "One field of PGA under each relation."
    assert drawn.note == (
        "The strike is 30°. "
        "The fault is 80.0 km long for M 6, centred on the epicentre. C is 30 km, as published. A is 2.00, as given."
    )
    assert drawn.alt == "Maps of isoseismals around the fault, one for each relation."
    assert page.sources == {"model", "alpha1990", "gamma2010"}
    gamma, alpha = drawn.chart.panels
    assert (gamma.title, alpha.title, alpha.x.label, alpha.y.label) == (
        "Gamma",
        "Alpha",
        "East of the epicentre (km)",
        "North of the epicentre (km)",
    )
    assert (alpha.x.low, alpha.x.high, alpha.y.low) == (-80, 80, -80)
    assert ends(marks(alpha, Line)[0]) == approx([-20, -20 * 3**0.5, 20, 20 * 3**0.5])
    (contours,) = marks(alpha, Contours)
    expected = [[3 * math.log10(2 * acceleration(east, north, 30)) for east in contours.x] for north in contours.y]
    np.testing.assert_allclose(contours.z, expected, atol=1e-4)
    assert (contours.x[0], contours.y[-1]) == (-80, 80)
    assert contours.levels == [(4, "IV", True), (5, "V", True), (6, "VI", True)]
    assert labels(drawn.chart.legend) == ["Isoseismal", "Outside the relation's range", "Fault"]


def test_assumed_values_are_called_assumed(world):
    page = world.page(fields=[EVENT | {"C": 20, "strike_assumed": True, "radius": 200}])
    grid = np.linspace(-200, 200, 81)
    ratios = [90000 / (e**2 + n**2 + 900) / acceleration(e, n, depth=20) for e in grid for n in grid]
    matched = math.exp(np.mean(np.log(ratios)))
    drawn = figure(page, "field-1")
    assert drawn.caption.endswith("Assumed: the strike and the amplitude A.")
    assert drawn.note.endswith(
        f"C is 20 km, as given. A is {matched:.3f}, assumed: it makes the line source match the point-source law over the map."
    )
    assert page.findings == [
        f"Quake: the intensity at the epicentre is {3 * math.log10(matched * acceleration(0, 0, depth=20)):.1f} by Alpha."
    ]
    assert marks(drawn.chart.panels[0], Contours)[0].levels[:3] == [(1, "I", False), (2, "II", False), (3, "III", True)]


def test_the_residual_map_and_tables(world):
    felt(world, [1.5, 0.5, -0.4, -0.6])
    page = world.page(
        fields=[EVENT | {"files": "felt.csv", "A": 1, "category": "ground", "corrections": "published", "pairs": True}]
    )
    assert page.findings == ["Quake: the residual SD is 0.96 degrees by Alpha."]
    residuals, corrections = tables(page)
    point = np.array([3 * math.log10(acceleration(e, n) * (e**2 + n**2 + 900) / 90000) for e, n in PLACES]) + np.array(
        [1.5, 0.5, -0.4, -0.6]
    )
    assert cells(residuals) == [
        ["Observed − calculated", "n", "Mean", "SD", "Minimum", "Maximum"],
        ["Line source", "4", "0.250", "0.961", "-0.600", "1.500"],
        ["Line source, corrected for ground", "4", "0.250", "0.507", "-0.100", "1.000"],
        [
            "Point-source law",
            "4",
            *(f"{value:.3f}" for value in (point.mean(), point.std(ddof=1), point.min(), point.max())),
        ],
    ]
    assert cells(corrections) == [
        ["Category", "n", "Correction", "SD"],
        ["1", "2", "0.500", "0.707"],
        ["2", "2", "-0.500", "0.141"],
    ]
    assert [(table.caption, table.anchor) for table in (residuals, corrections)] == [
        ("Residuals in degrees.", "tbl-mine-field-1-1-0"),
        ("Corrections for ground, in degrees.", "tbl-mine-field-1-1-1"),
    ]
    drawn = figure(page, "field-1-1")
    before, after = drawn.chart.panels
    above, below = marks(before, Points)
    places = [{(round(x), round(y)) for x, y in zip(dots.x, dots.y, strict=True)} for dots in (above, below)]
    assert places == [set(PLACES[:2]), set(PLACES[2:])]
    assert (before.title, after.title, before.x.high) == ("Alpha", "After the corrections for ground", 105)
    one, two, minus_one, _ = keys = drawn.chart.legend[3:]
    assert labels(keys) == [f"Observed − calculated = {size}" for size in ("+1", "+2", "−1", "−2")]
    assert (
        max(above.sizes) == approx((one.style.size + two.style.size) / 2, abs=1e-3) and one.style.size < two.style.size
    )
    assert (above.style.marker, below.style.marker) == (one.style.marker, minus_one.style.marker) == ("^", "v")
    assert max(marks(after, Points)[0].sizes) == approx(one.style.size, abs=1e-3)
    assert drawn.caption == "Isoseismals and residuals under Alpha."
    assert drawn.note.endswith("A is 1.00, as given. Left out: report below intensity 2 (1).")
    assert drawn.alt.startswith("Map of isoseismals and 4 residuals.")


def test_contours_of_a_scale_without_numerals_have_digits(world):
    world.add(
        model=source("Model", top={"field": MODEL | {"relation": "japan/pga"}}),
        japan=source("Japan", valid="1-7", scale="JMA"),
    )
    drawn = world.page(fields=[EVENT | {"A": 1}]).figures[0]
    levels = marks(drawn.chart.panels[0], Contours)[0].levels
    assert [label for _, label, _ in levels] == [f"{level:g}" for level, _, _ in levels] != []
