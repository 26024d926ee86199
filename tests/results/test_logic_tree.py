"""Weights, σ and return periods. The yearly rate is 0.01 (PGA / 100 cm/s²)^-2, so the closed form gives each branch."""

import math

import numpy as np
import pytest
from conftest import write
from pytest import approx
from scipy.optimize import brentq
from world import ALPHA, BETA, cells, figure, labels, marks, rows_of, tables, text

from gmice_atlas import AtlasError
from gmice_atlas.figures.chart import Line

# Intercept, slope, σ and weight.
BRANCHES = {"faenza2010/pga": (1.68, 2.58, 0.4, 0.25), "tselentis2008/pga": (-0.946, 3.563, 0.8, 0.75)}
OPTIONS = [
    word
    for name, (*_, sigma, weight) in BRANCHES.items()
    for word in ("--weight", f"{name}={weight}", "--sigma", f"{name}={sigma}")
]
FAENZA, TSELENTIS = BRANCHES


def poe(degree, branches, years=1, strength=1):
    def rate(intercept, slope, sigma):
        scatter = math.exp(2 * (sigma / slope * math.log(10)) ** 2)
        return strength * 0.01 * (10 ** ((degree - intercept) / slope) / 100) ** -2 * scatter

    return sum(weight * -math.expm1(-years * rate(*line)) for *line, weight in branches)


def intensity_at(period, branches, strength=1):
    return brentq(lambda degree: poe(degree, branches, 1, strength) + math.expm1(-1 / period), 1, 12)


def alone(branch):
    return [(*branch[:3], 1)]


@pytest.fixture
def curve(tmp_path):
    levels = np.logspace(0, 5, 26)
    rows = [",".join(map(str, [f"s{n}", *(n * 0.01 * (levels / 100) ** -2)])) for n in (1, 3)]
    return write(tmp_path / "curve.csv", "\n".join([",".join(["name", *(f"{each} gal" for each in levels)]), *rows]))


def test_the_weighted_mean_of_the_probabilities(cli, curve):
    rows = cli("hazard", curve, *OPTIONS, "--intensity", 7, "--years", 50, "--row", 1, "--json").json
    assert [(row["id"], row["weight"], row["sigma"]) for row in rows] == [
        (FAENZA, 0.25, 0.4),
        (TSELENTIS, 0.75, 0.8),
        ("weighted", 1, None),
    ]
    expected = [*(poe(7, alone(each), 50) for each in BRANCHES.values()), poe(7, BRANCHES.values(), 50)]
    assert [row["poe"] for row in rows] == approx(expected, rel=0.002)
    shares = [row["weight"] * row["poe"] * row["outside_range"] / rows[2]["poe"] for row in rows[:2]]
    assert rows[2]["outside_range"] == approx(sum(shares), abs=1e-4)


def test_return_periods_at_every_site(cli, atlas, curve):
    rows = cli("hazard", curve, *OPTIONS, "--return-period", "475,2475", "--json").json
    expected = [
        intensity_at(period, branches, strength)
        for branches in (*map(alone, BRANCHES.values()), BRANCHES.values())
        for strength in (1, 3)
        for period in (475, 2475)
    ]
    assert [row["intensity"] for row in rows] == approx(expected, abs=0.003)
    assert [(row["return_period"], row["sigma"]) for row in rows[:2]] == [(475, 0.4), (2475, 0.4)]
    assert rows[0]["poe"] == approx(-math.expm1(-1 / 475))
    weight, sigma = ({name: each[place] for name, each in BRANCHES.items()} for place in (3, 2))
    frame = atlas.hazard(curve, BRANCHES, "VII", weight=weight, sigma=sigma, return_period=475)
    assert list(frame["intensity"]) == approx([each for degree in expected[::2] for each in (6.5, degree)], abs=0.003)
    assert list(frame["return_period"][:2]) == approx([math.nan, 475], nan_ok=True)


def test_what_is_printed(cli, wanted, curve, approve):
    options = [word.replace(FAENZA, "unread/pga") for word in OPTIONS]
    approve(cli("hazard", curve, *options, "--return-period", 475, "--intensity", "VII", "--row", 1).out)


def test_a_sigma_for_all_yields_to_one_by_id_and_thirds_sum_to_one(cli, curve):
    ids = [*BRANCHES, "wald1999/pga"]
    weights = [word for name in ids for word in ("--weight", f"{name}=1/3")]
    rows = cli(
        "hazard", curve, *weights, "--sigma", 0.5, "--sigma", f"{FAENZA}=0", "--intensity", 7, "--row", 1, "--json"
    ).json
    assert [row["sigma"] for row in rows] == [0, 0.5, 0.5, None]
    assert rows[3]["poe"] == approx(np.mean([row["poe"] for row in rows[:3]]))


def test_a_branch_of_no_weight_leaves_no_gap_or_doubt_in_the_mean(cli, curve):
    weights = ("--weight", "wald1999/pga-bands=0", "--weight", f"{FAENZA}=1")
    bands, line, mean = cli("hazard", curve, *weights, "--intensity", 11, "--row", 1, "--json").json
    assert (bands["poe"], mean["poe"]) == (None, approx(line["poe"]))


BAD = {
    "too little": (["--weight", f"{FAENZA}=0.5", "--weight", f"{TSELENTIS}=0.499"], "sum to 0.999, not 1"),
    "negative": (["--weight", f"{FAENZA}=-0.5", "--weight", f"{TSELENTIS}=1.5"], "cannot be -0.5"),
    "one without": (["--relation", *BRANCHES, "--weight", f"{FAENZA}=1"], f"{TSELENTIS} has no weight"),
    "a stranger's weight": (["--relation", FAENZA, "--weight", f"{TSELENTIS}=1"], "not among the relations"),
    "a stranger's sigma": (["--relation", FAENZA, "--sigma", f"{TSELENTIS}=1"], "not among the relations"),
    "twice": (["--weight", f"{FAENZA}=1", "--weight", f"{FAENZA}=0.5"], "two values"),
    "no id": (["--weight", "1"], "ID=0.5"),
    "no number": (["--weight", f"{FAENZA}=half"], "not a number"),
    "no relation": ([], "--relation"),
    "a period of zero": (["--relation", FAENZA, "--return-period", 0], "cannot be 0 years"),
    "thousands": (["--relation", FAENZA, "--return-period", "2,475"], "two readings"),
}


@pytest.mark.parametrize("name", BAD)
def test_refusals(cli, curve, name):
    assert cli("hazard", curve, *BAD[name][0]).refuses(BAD[name][1])


def test_on_a_page(world, curve, approve):
    branches = {ALPHA: (0, 3, 0.3, 0.4), BETA: (2.5, 2, 0.6, 0.6)}
    relations = [{"id": name, "sigma": each[2], "weight": each[3]} for name, each in branches.items()]
    page = world.page(relations=relations, views=[], hazard={"file": str(curve), "row": 1, "return_periods": [95, 475]})
    by_period = [
        [intensity_at(p, own) for own in (*map(alone, branches.values()), branches.values())] for p in (95, 475)
    ]
    header, *rows, spread = cells(tables(page)[0])
    assert header == ["Relation", "Weight", "σ", "95 years", "475 years"]
    assert [row[:3] for row in rows] == [["Alpha", "0.4", "0.30"], ["Beta", "0.6", "0.60"], ["Weighted mean", "", ""]]
    assert [[row[column].split()[0] for row in rows] for column in (3, 4)] == [
        [f"{d:.1f}" for d in own] for own in by_period
    ]
    assert spread[3:] == [f"{abs(own[0] - own[1]):.1f}" for own in by_period]
    approve(text(page.sections[0]))
    (panel,) = figure(page, "hazard").chart.panels
    assert labels(panel.legend)[:2] == ["Weighted mean", "Alpha, σ 0.30, weight 0.4"]
    top = max(marks(panel, Line), key=lambda line: (line.style.layer, line.style.width))
    assert top.y[top.x.index(7)] == approx(poe(7, branches.values()), rel=0.002)
    row = next(
        row for row in rows_of(page.downloads["hazard.csv"]) if (row["id"], row["intensity"]) == ("weighted", "7")
    )
    assert float(row["poe"]) == approx(poe(7, branches.values()), rel=0.002)


def test_a_pages_weights_need_a_hazard_and_sum_to_one(world, curve):
    with pytest.raises(AtlasError, match="weight is for a hazard curve"):
        world.page(relations=[{"id": ALPHA, "weight": 1}])
    with pytest.raises(AtlasError, match=r"mine\.yaml:\d+: the weights sum to 0\.9"):
        world.page(relations=[{"id": ALPHA, "weight": 0.9}], hazard={"file": str(curve), "row": 1})
