"""Made-up inputs whose right results were worked out apart from this code."""

import pytest
from conftest import ROOT, write
from pytest import approx

CASES = ROOT / "tests/cases/conditions"
MR = "--set M=6 --set R=20"


@pytest.fixture
def run(cli, monkeypatch):
    monkeypatch.chdir(CASES)
    return lambda command, *more: cli(*command.split(), *more, "--json")


@pytest.mark.parametrize(
    ("command", "key", "expected"),
    [
        ("worden2012/pga-mr --csv rhyp.csv", "intensity", [6.81, 6.19]),
        ("murphy1977/pga-mr --csv ml.csv", "intensity", [9.21]),
        ("trifunac1976/pga --csv site-name.csv", "intensity", [8.13, 7.16]),
        ("tselentis2008/pga-mr --csv site-letters.csv --column EC8=site", "intensity", [6.13, 6.13]),
        ("tselentis2008/pga-mr --csv grid.xml --set M=6.5 --set R=20", "intensity", [6.19, 5.33]),
        ("faenza2010/pga --csv avg_gmf.csv", "intensity", [7.74]),
        ("faenza2010/pga 0.2 --unit g --component rotd50", "intensity", [7.72]),
        ("wald1999/pga 232.3 --exceed VII", "exceedance", [0.678]),
        ("wald1999/pga 232.3 --exceed 7", "exceedance", [0.500]),
        ("caprio2015/pga 100 --exceed 8.5", "exceedance", [0.057]),
        ("midorikawa1999/pgv 5+ --to motion", "motion", [31.2]),
    ],
)
def test_conversions(run, command, key, expected):
    tolerance = 0.0005 if key == "exceedance" else 0.005
    assert [row[key] for row in run(f"convert {command}").json] == approx(expected, abs=tolerance)


def test_greece_takes_the_term_for_southern_europe(run):
    rows = {row["id"]: row for row in run(f"convert PGA 0.2 --unit g --region Greece {MR}").json}
    assert rows["murphy1977/pga-mr"]["intensity"] == approx(6.12, abs=0.005)


def test_neighbours_and_global_relations_follow_a_regions_own(run):
    near = {row["id"]: row["nearness"] for row in run("convert PGA VIII --region Greece").json}
    assert next(iter(near)) == "tselentis2008/pga"
    assert (near["bilal2014/pga"], near["caprio2015/pga"]) == ("neighbour", "global")


def test_motion_comes_from_the_fit_for_motion(run):
    outcome = run(f"convert gallahue2023/pga-mr VIII {MR}")
    assert [(row["id"], row["motion"]) for row in outcome.json] == [
        ("gallahue2023/pga-mr-inverse", approx(309.3, abs=0.05))
    ]
    assert outcome.json[0]["caveats"] == [] and outcome.err.count("takes the place of") == 1


def test_a_bare_class_c_is_refused_and_a_heading_settles_it(run, tmp_path):
    assert run("convert tselentis2008/pga-mr --csv site-letters.csv").refuses("site-letters.csv:2", "EC8", "NEHRP")
    text = (CASES / "site-letters.csv").read_text("utf-8")
    for heading, expected in {"EC8": [6.13, 6.13], "NEHRP": [6.24, 6.13]}.items():
        path = write(tmp_path / "t.csv", text.replace("site", heading))
        rows = run("convert tselentis2008/pga-mr --csv", path).json
        assert [row["intensity"] for row in rows] == approx(expected, abs=0.005)


def test_differences(run):
    assert run(f"diff tselentis2008/pga-mr trifunac1976/pga {MR}").json["mean"] == approx(-0.231, abs=0.0005)
    found = run("diff tselentis2008/pga constantin2021/pga").json
    assert (found["mean"], found["same_component"]["mean"]) == approx((-1.012, -1.205), abs=0.0005)


def test_hazard(run):
    (row,) = run("hazard ../files/rate.csv --relation worden2012/pga --intensity VII").json
    assert (row["intensity"], row["poe"]) == (6.5, approx(0.00532, abs=5e-6))
    rows = run("hazard ../files/rate.csv --relation tselentis2008/pga worden2012/pga").json
    assert [row["intensity"] for row in rows] == [4.5, 5.5, 6.5, 7.5, 8.5] * 2
    assert [(row["id"], row["sigma_origin"]) for row in rows[::5]] == [
        ("tselentis2008/pga", "assumed"),
        ("worden2012/pga", "published"),
    ]


@pytest.mark.parametrize("name", ["faenza2010/pga", "gngts2018-p319/pga", "gngts2018-p319/pga-all"])
def test_a_small_sigma_of_unknown_kind_is_no_scatter(run, atlas, name):
    (row,) = run(f"convert {name} 100 --exceed 8").json
    assert row["sigma"] > 0.5 and "assumed" in row["sigma_origin"]
    assert atlas["gngts2018-p319/pga"].sigma.kind == "bin means"


def test_bands(run, case):
    bands = case("bands-valid")["case/pga"]
    assert list(bands.in_range([20, 30, 169, 170, 500])) == [False, True, True, False, False]
    assert (bands.intensity(500, outside="allow"), str(bands.valid)) == (8, "V–VI")
    assert [row["in_range"] for row in run("convert cwa2020/pga-bands 79.9 80").json] == [True, False]


@pytest.mark.parametrize("files", ["jma.csv unlabelled-mmi.csv", "scale-column.csv"])
def test_two_families_of_scales_are_refused(run, files):
    assert run(f"score {files}").refuses("two families of scales")


def test_binned_may_mean_bins_of_motion(case):
    def means(*replacements):
        (row,) = case("motion-bins", *replacements).check("case").query("check == 'pga/means'").itertuples()
        return row

    assert (means().status, means().question) == ("untestable", True) and "bins of motion" in means().message
    for words in ("data binned by intensity", "the bin means", "the binned mean log PGA", "binned data, by degree"):
        assert means(("binned data", words)).status == "differs", words
    assert means(("1.60 + 2.26", "3.60 + 1.10")).status == "differs"


def test_a_curve_that_falls_is_not_said_to_rise(run, tmp_path):
    found = run("review falls-at-breakpoint.yaml --format html --out", tmp_path).json
    (rises,) = [result for result in found["results"] if result["check"] == "pgv/rises"]
    assert (rises["status"], rises["message"]) == ("differs", "Intensity falls from 5.33 to 4.41 at 3.00 cm/s.")
    assert sum("steps down" in query for query in found["raise"]) == 1


def test_a_note_on_a_step_covers_its_fall(case):
    note = "valid: III-VIII\nacknowledged: {pgv/step-1: {note: As printed.}}"
    for slip in ("2.5 + 4.0", "3.34 + 4.00"):
        results = case("falls-at", ("valid: III-VIII", note), ("3.9 + 3.0", "3.90 + 3.00"), ("2.5 + 4.0", slip)).check(
            "case"
        )
        assert list(results.query("status == 'differs'")["note"]) == ["As printed."] * 2
