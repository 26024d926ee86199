"""Components of motion. The ratios are Boore & Kishida's, typed here a second time."""

import math

import pandas as pd
import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from world import cells, rows_of, source, tables, text

import gmice_atlas
from gmice_atlas import AtlasError, ConditionsWarning
from gmice_atlas.relations.conditions.components import component_named, component_ratio
from gmice_atlas.relations.measures import Measure

LARGER, MEAN = "larger horizontal", "geometric mean"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Larger of the two horizontal components", LARGER),
        ("maximum horizontal", LARGER),
        ("larger", LARGER),
        ("geometric-mean", MEAN),
        ("each horizontal separately", MEAN),
        ("mean horizontal", MEAN),
        ("random horizontal component", MEAN),
        ("rotd50", "RotD50"),
        ("RotD 100", "RotD100"),
        ("peak horizontal", "horizontal"),
        ("Vertical", "vertical"),
        ("largest of three components", "vector of components"),
        ("larger of the vertical and the horizontal", None),
        ("horizontal, in part converted from vertical", None),
        ("not stated", None),
    ],
)
def test_what_words_name(words, expected):
    assert component_named(words) == expected


@pytest.mark.parametrize(
    ("measure", "wanted", "given", "log"),
    [
        ("PGA", LARGER, MEAN, 0.1260),
        ("PGV", MEAN, LARGER, -0.1469),
        ("SA(1.0)", "RotD50", MEAN, 0.0364),
        ("SA(3.0)", LARGER, "RotD100", 0.1396 - 0.2238),
        ("SA(0.3)", "RotD100", MEAN, 0.2067 + 0.0300),
        (f"SA({2**0.5})", LARGER, "RotD50", (0.1366 + 0.1373) / 2),
        ("CAV", MEAN, MEAN, 0),
        ("CAV", MEAN, LARGER, None),
        ("SA(0.2)", MEAN, LARGER, None),
        ("PGA", "vector of components", LARGER, None),
    ],
)
def test_ratios(measure, wanted, given, log):
    expected = None if log is None else approx(math.exp(log))
    assert component_ratio(Measure.parse(measure), wanted, given) == expected


@pytest.mark.parametrize(
    ("table", "options", "motion", "log"),
    [
        ("PGA (gal)\n100", [], 100, 0),
        ("PGA_RotD50 (gal)\n100", [], 100, 0.1126),
        ("PGA (gal) geo mean\n100", [], 100, 0.1260),
        ("geoM_PGA\n100", ["--column", "geoM_PGA", "--unit", "gal"], 100, 0.1260),
        ("PGA_RotD50 (gal)\n100", ["--component", "rotd100"], 100, 0.1126 - 0.1858),
        ("PGA_EW (gal)\n100", [], 100, 0.1260),
        ("PGA_EW (gal),PGA_NS (gal)\n100,90", [], 100, 0),
        ("PGA_RotD50 (gal),PGA_larger (gal)\n90,100", [], 100, 0),
        ("PGA (gal),component\n100,RotD50", [], 100, 0.1126),
        ("gmv_PGA\n0.1", [], 98.0665, 0.1260),
        ("gmv_PGA\n0.1", ["--component", "larger"], 98.0665, 0),
    ],
)
def test_a_tables_component(cli, tmp_path, table, options, motion, log):
    outcome = cli("convert", "faenza2010/pga", "--csv", write(tmp_path / "t.csv", table), *options, "--json")
    (row,) = outcome.json
    assert (row["component_factor"], row["intensity"]) == approx(
        (math.exp(log), 1.68 + 2.58 * math.log10(motion * math.exp(log)))
    )
    assert outcome.err.count("is for the larger horizontal") == bool(log)


def test_motion_comes_back_on_the_component_that_is_asked_for(cli, atlas):
    larger = 10 ** ((7 - 1.68) / 2.58)
    assert cli("convert", "faenza2010/pga", "VII", "--component", "rotd50", "--json").json[0]["motion"] == approx(
        larger / math.exp(0.1126)
    )
    faenza = atlas["faenza2010/pga"]
    assert faenza.motion(7, component="geometric mean") == approx(larger / math.exp(0.1260))
    assert faenza.intensity([larger / math.exp(0.1260)], component="geometric mean") == approx([7])
    assert faenza.exceedance(larger / math.exp(0.1126), 7, sigma=0.5, component="rotd50") == approx(0.5)
    assert not atlas["tselentis2008/pga"].in_range(24.5, component="larger")


def test_a_second_motion_is_converted_by_its_own_ratio(atlas):
    expected = 1.325 * math.log10(100 * 10 * math.exp(0.1260 + 0.1469)) + 2.83
    assert atlas["gost2017/pga-pgv"].intensity(100, PGV=10, component="geometric mean") == approx(expected)


def test_what_cannot_be_converted(cli, atlas, draft, tmp_path):
    for name in ("faenza2010/pga", "worden2012/pga"):
        assert cli("convert", name, 100, "--component", "vertical").refuses("vertical PGA cannot be converted")
    path = write(tmp_path / "t.csv", "PGA (gal),component\n100,HNE\n50,HNZ\n")
    assert cli("convert", "faenza2010/pga", "--csv", path).refuses("t.csv:3", "vertical")
    assert cli("convert", "faenza2010/pga", 100, "--component", "sideways").refuses("unknown component")
    assert cli("convert", "faenza2010/pga", 100, "--component", "larger", "--set", "component=rotd50").refuses("as")
    with pytest.raises(AtlasError, match="horizontal PGA cannot be converted"):
        gmice_atlas.load(draft(f"{DRAFT}component: vertical\n"))["draft/pga"].intensity(100, component="larger")
    with pytest.warns(ConditionsWarning, match="no ratio of the two is known for CAV"):
        assert atlas["tselentis2008/cav"].intensity(277.5, component="larger") == approx(7, abs=0.001)


def test_a_component_term_follows_the_motion(cli, atlas, tmp_path):
    trifunac = atlas["trifunac1976/pga"]
    path = write(tmp_path / "t.csv", "PGA (gal),component\n50,E\n50,Z\n50,\n")
    found = [row["intensity"] for row in cli("convert", "trifunac1976/pga", "--csv", path, "--json").json]
    assert found == [trifunac.intensity(50, v=code) for code in (0, 1, 0)]
    assert [row["id"] for row in cli("convert", "PGD", 1, "--component", "vertical", "--json").json] == [
        "trifunac1976/pgd",
        "trifunac1976/pgd-parabolic",
    ]


def test_other_words_load_as_unknown(cli, draft):
    project = draft(f"{DRAFT}component: the one that pointed at the fault\n")
    (row,) = cli("convert", "draft/pga", 100, "--component", "rotd50", "--json", "--project", project).json
    assert (row["intensity"], row["component_factor"], row["caveats"]) == (6, 1, [])
    assert cli("diff", "draft/pga", "faenza2010/pga", "--json", "--project", project).json["same_component"] is None


def test_openquakes_hazard_curves_hold_the_geometric_mean(cli, atlas):
    def poe(*options):
        path = ROOT / "tests/cases/results/hazard-curve.csv"
        (row,) = cli("hazard", path, "--relation", "faenza2010/pga", "--intensity", 8, *options, "--json").json
        return row["poe"], row["component_factor"]

    # The curve falls with the power 2.5 of motion.
    assert poe() == approx((poe("--component", "larger")[0] * math.exp(2.5 * 0.1260), math.exp(0.1260)), rel=0.002)
    curve = pd.DataFrame(
        {"PGA_RotD50 (g)": [0.02, 0.04, 0.08, 0.16, 0.32], "annual rate": [0.1, 0.01, 1e-3, 1e-4, 1e-5]}
    )
    factors = [
        atlas.hazard(curve, "faenza2010/pga", 7, sigma=0, **own)["component_factor"][0]
        for own in ({}, {"component": "larger"})
    ]
    assert factors == approx([math.exp(0.1126), 1])


def test_a_score_converts_and_leaves_vertical_rows_out(atlas):
    data = pd.DataFrame({"I": 7, "PGA (gal)": [100, 100, 20], "component": ["N", "E", "Z"]})
    found = atlas.score(data, "faenza2010/pga")
    assert found["bias"].iloc[0] == approx(7 - 1.68 - 2.58 * (2 + 0.1260 / math.log(10)))
    assert found.attrs["dropped"] == {"row of vertical motion": 1}
    assert atlas.score(data[:2], "faenza2010/pga", component="larger")["bias"].iloc[0] == approx(7 - 6.84)


def test_a_fit_puts_pooled_components_on_one(atlas):
    motions = [10, 100 / math.exp(0.1126), 1000 / math.exp(0.1260)]
    data = pd.DataFrame({"I": [4, 6, 8], "PGA (gal)": motions, "component": ["larger", "RotD50", "GM"]})
    fit = atlas.fit(data)
    assert (fit.intercept, fit.slope, fit.component) == (approx(2), approx(2), LARGER)


def test_differences_on_one_component(world):
    parabola = "I = 2 + log10(PGA) + 0.5*log10(PGA)^2"
    world.add(
        large=source("Large", component="larger horizontal"),
        mean=source("Mean", component="geometric mean"),
        twin=source("Twin", "I = 3*log10(PGA) + 1", component="each horizontal"),
        bent=source("Bent", parabola, component="RotD50"),
        moved=source("Moved", parabola.replace("log10(PGA)", f"log10(PGA/{math.exp(0.1126)})"), component="larger"),
    )
    gap = 3 * 0.1260 / math.log(10)
    assert world.atlas.diff("mean/pga", "large/pga").same_component == approx({"mean": -gap, "rms": gap})
    assert world.atlas.diff("twin/pga", "mean/pga").same_component == approx({"mean": 1, "rms": 1})
    assert world.atlas.diff("bent/pga", "moved/pga").same_component == approx({"mean": 0, "rms": 0}, abs=1e-6)
    page = world.page(relations=["mean/pga", "alpha1990/pga", "large/pga"])
    assert [row["same_component_mean"][:6] for row in rows_of(page.downloads["pairwise.csv"])] == [
        "",
        f"{-gap:.4f}"[:6],
        "",
    ]
    header, *rows = cells(tables(page)[0])
    assert [row[header.index("Mean, one component")] for row in rows] == ["–", "-0.16", "–"]
    two = world.page(relations=["mean/pga", "large/pga"])
    assert "+0.00 degrees as published, and -0.16 with both on one component" in text(two.sections[0])


def test_how_much_of_the_spread_components_account_for(world):
    """At VI the five sources give 10 to the power 1.8, 1.9, 2.0, 2.1 and 2.2, so the middle half spans 0.2."""
    components = ["not stated", MEAN, LARGER, LARGER, "not stated"]
    lines = {
        f"s{n}": source(f"S{n}", f"I = 3*log10(PGA) + {0.6 - 0.3 * n:.1f}", component=c)
        for n, c in enumerate(components)
    }
    world.add(**lines)
    said = " ".join(map(text, world.page(relations=[f"{name}/pga" for name in lines], views=["groups"]).sections))
    shift = 0.1260 / math.log(10)
    assert f"at most {shift / 0.2:.0%} of the spread in log PGA" in said and "half of the sources span" in said
    assert "Of 5 PGA sources, 3 can" in said and f"from {10**0.2:.2f} to {10 ** (0.2 - shift):.2f}" in said
