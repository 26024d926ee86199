"""`score`, `fit` and `field`."""

import math

import numpy as np
import pandas as pd
import pytest
from conftest import DRAFT, write
from pytest import approx
from scipy import integrate, optimize, stats

import gmice_atlas
from gmice_atlas.analysis.observed.field import Rupture, field_model
from gmice_atlas.analysis.regression import orthogonal
from gmice_atlas.relation import gmice_of

RELATIONS = ["wald1999/pga", "tselentis2008/pga", "constantin2021/pga"]
EPICENTRE = ["--lat", 39, "--lon", 23, "--magnitude", 6.4, "--strike", 0]


@pytest.mark.parametrize(
    ("files", "pairs", "expected"),
    [
        ("napa2014_stationlist.xml napa2014_dyfi_dat.xml", 279, [-0.048, 0.773, 0.303, 1.052, -0.748, 1.036]),
        ("northridge1994_stations_dat.xml", 147, [-0.020, 0.836]),
        (
            "northridge1994_hist_dat.xml northridge1994_dyfi_zip_dat.xml",
            136,
            [0.181, 0.768, -0.306, 0.765, -1.302, 0.759],
        ),
        ("athens1999_stationlist.json", 17, [-0.095, 0.854, -0.458, 1.047, -1.466, 1.027]),
        ("vrancea1990_Stations_USGS.csv", 31, [0.973, 0.804, 0.547, 0.956, -0.463, 0.943]),
    ],
)
def test_scores_of_real_earthquakes(cli, shared, files, pairs, expected):
    found = cli("score", *(shared(f"observations/{name}") for name in files.split()), "--json").json
    by_id = {row["id"]: row for row in found["relations"]}
    assert found["pairs"] == pairs
    # These biases are for the larger horizontal as it stands, and Tselentis's relation takes the geometric mean.
    by_id["tselentis2008/pga"]["bias"] -= 3.563 * 0.1260 / math.log(10)
    assert [by_id[name][key] for name in RELATIONS for key in ("bias", "sd")][: len(expected)] == approx(
        expected, abs=0.002
    )
    assert {row["n"] for row in found["relations"] if row["rank"]} == {pairs}


def test_field_of_athens(cli, shared):
    event = ["--lat", 38.119, "--lon", 23.605, "--magnitude", 6.0, "--strike", 123]
    found = cli("field", shared("observations/athens1999_stationlist.json"), *event, "--json").json
    assert (found["n"], found["A"], found["sd"]) == approx((379, 0.856, 0.768), abs=0.002)
    assert "C is 20 km, assumed" in " ".join(found["notes"])


def table(path, **columns):
    pd.DataFrame(columns).rename(columns={"PGA": "PGA (cm/s2)"}).to_csv(path, index=False)
    return path


def test_every_statistic_of_a_score(cli, wanted, tmp_path):
    # Wald gives 5.66 at 100 cm/s², and 9.32, outside its range, at 1000.
    path = table(tmp_path / "t.csv", intensity=[6, 5, 7, 9], PGA=[100, 100, 100, 1000])
    residuals = np.array([0.34, -0.66, 1.34, -0.32])
    arguments = ["score", path, "--relation", "recalled/pga", "--relation", "wald1999/pga", "--json"]
    wald, unverified = cli(*arguments, "--plot", tmp_path / "plot.pdf").json["relations"]
    assert (wald["bias"], wald["sd"], wald["rmse"]) == approx(
        (0.175, residuals.std(ddof=1), np.sqrt(np.mean(residuals**2)))
    )
    assert (wald["in_range"]["n"], wald["in_range"]["bias"]) == approx((3, 0.34))
    assert (wald["within_half"], wald["within_one"]) == (0.5, 0.75)
    assert wald["log_likelihood"] == approx(stats.norm.logpdf(residuals, scale=1.08).mean())
    assert (wald["rank"], unverified["rank"]) == (1, None)
    assert cli(*arguments).json["relations"][0] == wald
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("size", [500, 20_000])
def test_bootstrap_interval_matches_the_standard_error(cli, tmp_path, size):
    noise = np.random.default_rng(1).normal(0, 0.7, size)
    path = table(tmp_path / "t.csv", intensity=(5.66 + noise).round(3), PGA=100)
    low, high = cli("score", path, "--relation", "wald1999/pga", "--json").json["relations"][0]["bias_interval"]
    assert high - low == approx(2 * 1.96 * noise.std() / math.sqrt(size), rel=0.12)


def test_one_unknown_site_does_not_undo_the_others(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,PGV (cm/s),R,site\n6,10,10,soft\n6,10,10,peat\n")
    found = cli("score", path, "--relation", "tselentis2008/pgv-mr", "--json").json["relations"][0]
    assert found["bias"] == approx(6 - (5.582 + 1.397 - 0.787 - 0.073 / 2))
    assert "takes rock where the data give no site that it knows (1 of 2 rows)" in found["caveats"][0]


def test_only_relations_of_the_observed_scale_are_scored(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,PGV (cm/s)\n4,10\n5,30\n")
    assert "wu2003/pgv" in cli("score", path, "--json").json["skipped"]
    assert [row["id"] for row in cli("score", path, "--scale", "Taiwan", "--json").json["relations"]] == [
        "wu2003/pgv",
        "cwa2020/pgv-bands",
    ]
    assert cli("score", path, "--relation", "wu2003/pgv").refuses("never differenced")


@pytest.fixture
def binned(tmp_path):
    random = np.random.default_rng(2)
    degrees = random.choice([4, 5, 6, 7, 8], 4000, p=[0.3, 0.3, 0.2, 0.1, 0.1])
    x = (degrees + 1.0) / 3.5 + random.normal(0, 0.25, len(degrees))
    return table(tmp_path / "t.csv", intensity=degrees, PGA=10**x), pd.Series(x).groupby(degrees).agg(["mean", "count"])


@pytest.mark.parametrize("method", ["means", "weighted", "orthogonal"])
def test_fits_to_means_recover_the_line(cli, binned, method):
    path, means = binned
    found = cli("fit", path, "--method", method, "--variance-ratio", 1.5, "--json").json
    assert (found["intercept"], found["slope"]) == approx((-1.0, 3.5), abs=0.12)
    x, y = means["mean"], means.index.to_numpy()
    if method == "orthogonal":
        peer = optimize.least_squares(lambda c: (y - np.polyval(c, x)) / np.sqrt(1.5 + c[0] ** 2), [3, 0], xtol=1e-14).x
    else:
        peer = np.polyfit(x, y, 1, w=np.sqrt(means["count"]) if method == "weighted" else None)
    assert (found["slope"], found["intercept"]) == approx(tuple(peer), abs=1e-6)


def test_multiple_regression_recovers_its_terms_and_writes_an_entry(cli, tmp_path):
    random, size = np.random.default_rng(3), 5000
    x, M, R, S = (
        random.uniform(1, 2.7, size),
        random.uniform(4, 7, size),
        random.uniform(5, 120, size),
        random.integers(0, 2, size),
    )
    intensity = 2.4 + 1.4 * x + 0.3 * M - 0.8 * np.log10(R) - 0.2 * S + random.normal(0, 0.5, size)
    path = table(
        tmp_path / "t.csv", intensity=intensity, PGA=10**x, Mw=M, distance=R, site=np.where(S, "Soft soil", "rock")
    )
    entry = tmp_path / "data/relations/mine.yaml"
    found = cli("fit", path, "--method", "multiple", "--write", entry, "--scale", "MMI", "--json").json
    for term, true in zip(found["terms"], [2.4, 1.4, 0.3, -0.8, -0.2], strict=True):
        assert abs(term["value"] - true) < 3 * term["se"] < 0.25
    assert found["sigma"] == approx(0.5, abs=0.02)
    assert gmice_atlas.load(tmp_path)["mine/pga-mr"].intensity(100, M=6, R=10, site="soft") == approx(6.0, abs=0.07)
    assert cli("fit", path, "--write", entry).refuses("exists already")


def test_t_and_p_match_scipy(cli, tmp_path):
    x, y = [1.0, 1.4, 1.5, 2.0, 2.2, 2.4], [5, 4, 6, 5, 7, 6]
    slope = cli("fit", table(tmp_path / "t.csv", I=y, PGA=np.power(10, x)), "--method", "multiple", "--json").json[
        "terms"
    ][1]
    peer = stats.linregress(x, y)
    assert (slope["value"], slope["se"], slope["p"]) == approx((peer.slope, peer.stderr, peer.pvalue))


def test_a_fit_to_means_overlays_on_the_literature(cli, binned, tmp_path):
    assert cli("fit", binned[0], "--write", tmp_path / "data/relations/mine.yaml").status == 0
    atlas = gmice_atlas.load(tmp_path)
    assert gmice_of(atlas["mine/pga"]).means.intensity == [4, 5, 6, 7, 8]
    assert atlas.diff("mine/pga", "tselentis2008/pga").mean == approx(-0.054 - 0.063 * 2, abs=0.05)


def test_fault_lengths_and_point_source(catalogue):
    model = field_model(catalogue, None)
    assert [model.length(M) for M in (5.8, 6.2, 6.4, 6.8)] == approx([12.82, 20.51, 25.94, 41.50], abs=0.005)
    assert model.point_acceleration(6, 10) == approx(2164 * math.exp(4.2) / 30**1.8)


def line_source(east, north, length, magnitude, depth=20):
    integral = integrate.quad(
        lambda s: (east**2 + (north - s) ** 2 + depth**2) ** -3.6, -length / 2, length / 2, epsabs=0
    )[0]
    return (10 ** (11.8 + 1.5 * magnitude) * integral / length) ** 0.25


@pytest.mark.parametrize("depth", [2, 20])
def test_line_source_matches_adaptive_quadrature(catalogue, depth):
    rupture = Rupture(field_model(catalogue, None), 39, 23, 6.8, 0, depth)
    east, north = np.array([0.0, 5, 60]), np.array([0.0, 25, -40])
    expected = [line_source(e, n, rupture.length, 6.8, depth) for e, n in zip(east, north, strict=True)]
    assert rupture.line_source(east, north) == approx(expected, rel=1e-5)


def test_corrections_for_ground(cli, tmp_path):
    north = np.array([10.0, 20, 40, 60, 80, 100])
    exact = np.array([2.9 * (math.log10(line_source(0, n, 25.94, 6.4)) - 1 / 4.5) for n in north])
    offsets, ground = np.array([0.6, 0.6, 0.6, -0.2, -0.2, -0.2]), ["2", "2+4", "3/2", "4", "limestones", "4.0"]
    path = table(tmp_path / "t.csv", lat=39 + np.degrees(north / 6371), lon=23, MSK=exact + offsets, geology=ground)
    arguments = ["field", path, *EPICENTRE, "--category", "Geology", "--json"]
    found = cli(*arguments, "--A", 1, "--plot", tmp_path / "map.svg").json
    assert {key: row["correction"] for key, row in found["corrections"].items()} == approx(
        {"2": 0.6, "4": -0.2}, abs=1e-3
    )
    assert (found["before"]["mean"], found["after"]["sd"]) == approx((0.2, 0), abs=1e-3)
    assert "After the corrections" in (tmp_path / "map.svg").read_text()
    published = cli(*arguments, "--A", 1, "--corrections", "published").json
    assert published["after"]["mean"] == approx(0.2 - (0.574 + 0.394) / 2, abs=1e-3)
    assert cli(*arguments).json["A"] == approx(10 ** (0.2 / 2.9), abs=1e-3)
    assert cli(*arguments, "--relation", "wald1999/pgv").refuses("PGA relation")


def test_a_field_map_names_its_relation_with_its_flags(cli, wanted, tmp_path):
    path = table(tmp_path / "t.csv", lat=[39.1, 39.2, 39.4], lon=23, MMI=[7, 6, 5])
    cli("field", path, *EPICENTRE, "--relation", "recalled/pga", "--plot", tmp_path / "map.svg")
    assert "Recalled (unverified)" in (tmp_path / "map.svg").read_text()


def test_a_field_gives_its_relations_caveats(cli, draft, tmp_path):
    path = table(tmp_path / "t.csv", lat=[39.1, 39.2, 39.4], lon=23, MMI=[7, 6, 5])
    assert "Caveat: theophanopoulos1987/pga is doubtful. It is repaired" in cli("field", path, *EPICENTRE).out
    project = draft(DRAFT + "    warning: For rock alone.\n")
    notes = cli("field", path, *EPICENTRE, "--relation", "draft/pga", "--project", project, "--json").json["notes"]
    assert "Caveat: draft/pga comes with a warning. For rock alone." in notes


def test_intensities_go_to_the_nearest_bin(cli, tmp_path):
    # The bins IV, V and VI have the mean logs 1, 2 and 4: slope 9/14, intercept 3.5, misfits -1/7, 3/14 and -1/14.
    degrees, logs = [3.6, 4.4, 4.6, 5.4, 6, 9], [0.5, 1.5, 2, 2, 4, 3]
    path = table(tmp_path / "t.csv", I=degrees, PGA=np.power(10.0, logs))
    found = cli("fit", path, "--valid", "IV-VI", "--json").json
    assert [list(each.values()) for each in found["bins"]] == [
        [4, 2, approx(1), approx(0.5**0.5)],
        [5, 2, 2, 0],
        [6, 1, 4, None],
    ]
    assert [found[name] for name in ("intercept", "slope", "sigma", "r")] == approx(
        [3.5, 9 / 14, (1 / 14) ** 0.5, (27 / 28) ** 0.5]
    )
    assert found["scatter"] == approx(np.std(np.array(degrees[:5]) - 9 / 14 * np.array(logs[:5]), ddof=1))
    assert [found[name] for name in ("method", "measure", "n", "valid", "sigma_kind", "variance_ratio", "limits", "dropped")] == [
        "means", "PGA", 5, [3.6, 6], "bin means", None, {}, {"pair outside IV–VI": 1},
    ]  # fmt: skip
    assert [each["intensity"] for each in cli("fit", path, "--step", 0.5, "--json").json["bins"]] == [
        3.6,
        4.5,
        5.4,
        6,
        9,
    ]
    assert cli("fit", path, "--valid", "IV-V").refuses("cover 2 degrees", "three or more")
    assert cli("fit", path, "--step", 0).refuses("above zero")
    assert cli("fit", path, "--method", "mean").refuses("unknown method 'mean'", "Did you mean 'means'")


def test_a_multiple_fit_states_its_limits_and_what_it_drops(cli, tmp_path):
    rows = "4,10,5,10,rock\n6,100,5,100,rock\n7,100,6,10,rock\n9,1000,7,30,rock\n8,500,6,20,rock\n5,50,4,0,rock\n"
    path = write(tmp_path / "t.csv", f"I,PGA (gal),M,R,site\n{rows}")
    found = cli("fit", path, "--method", "multiple", "--json").json
    assert [term["name"] for term in found["terms"]] == ["intercept", "slope", "M", "R"]
    assert (found["limits"], found["dropped"]) == (
        {"M": [5, 7], "R": [10, 100]},
        {"pair without a usable M, R or site": 1},
    )
    assert (found["sigma_kind"], found["bins"]) == ("observations", [])
    write(path, f"I,PGA (gal),M,R,site\n{rows.replace('rock', '1')}")
    assert cli("fit", path, "--method", "multiple").refuses("site class '1'", "Write rock or soft")


def test_the_errors_of_an_orthogonal_fit_match_repeated_sampling():
    random, true = np.random.default_rng(4), np.linspace(1, 3, 60)
    fits = [
        orthogonal(true + random.normal(0, 0.25, 60), 2 * true + 1 + random.normal(0, 0.5, 60), 4) for _ in range(1500)
    ]
    coefficients, errors = np.array([fit.coefficients for fit in fits]), np.array([fit.errors for fit in fits])
    assert coefficients.mean(axis=0) == approx([1, 2], abs=0.04)
    assert errors.mean(axis=0) == approx(coefficients.std(axis=0), rel=0.05)
