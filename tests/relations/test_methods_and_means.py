"""What a method's words and a table's columns are taken for."""

import math
from pathlib import Path

import pytest
from pytest import approx
from world import source

from gmice_atlas import AtlasError
from gmice_atlas.relations.schema.methods import stated_method

EVERY_WEIGHT = ("equal", "counts", "spread", "errors")


@pytest.mark.parametrize(
    ("words", "weights", "data", "is_exact"),
    [
        ("not stated", EVERY_WEIGHT, "either", False),
        ("least squares", EVERY_WEIGHT, "either", False),
        ("Ordinary least squares on the bin means", ("equal",), "means", True),
        ("unweighted least squares on all data points", ("equal",), "points", True),
        ("least squares without binning", EVERY_WEIGHT, "points", False),
        ("weighted least squares", ("counts", "spread", "errors"), "either", True),
        ("means weighted by the number of observations", ("counts",), "means", True),
        ("least squares, weights 1/σ²", ("spread", "errors"), "means", True),
        ("WLS with weights n/SD²", ("errors",), "means", True),
        ("OLS on the means, after rejecting outliers", ("equal",), "means", False),
        ("York regression on the means", (), "means", True),
        ("ordinary least squares by means of a spreadsheet", ("equal",), "either", False),
        ("OLS on the mean intensity in bins of PGA", ("equal",), "either", True),
    ],
)
def test_the_words_of_a_method(words, weights, data, is_exact):
    method = stated_method(words)
    assert (method.weights, method.is_exact) == (weights, is_exact)
    assert (method.to_means, method.to_points) == (data != "points", data != "means")


@pytest.mark.parametrize(
    ("words", "dependents"),
    [
        ("ordinary least squares", ("intensity",)),
        ("least squares", ("intensity", "motion")),
        ("OLS, then inverted", ("intensity", "motion")),
        ("OLS of log PGA on intensity", ("motion",)),
    ],
)
def test_the_direction_of_a_fit_that_gives_intensity(words, dependents):
    assert stated_method(words).dependents(gives_intensity=True) == dependents


def test_a_claim_overrules_the_source_but_keeps_its_detail():
    assert stated_method("orthogonal", "ordinary").regressions == ("ordinary",)
    assert stated_method("means weighted by the counts", "weighted").weights == ("counts",)


def means_of(world, columns, rows, **means):
    table = {"where": "Table 1", "columns": ["I", *columns], "rows": [[4 + n, *row] for n, row in enumerate(rows)]}
    world.add(paper=source("Paper", means={"table": "t", "intensity": "I"} | means, top={"tables": {"t": table}}))
    return world.catalogue["paper/pga"].means


@pytest.mark.parametrize(
    ("spreads", "keys", "deviation", "average"),
    [
        (["2.0", "2.2", "1.9"], {}, math.log10(2), "geometric"),
        (["0.30", "0.25", "0.28"], {}, 0.3, None),
        (["2.0", "2.2", "1.9"], {"spread_of": "log motion", "average": "median"}, 2.0, "median"),
        # A lognormal motion whose SD equals its mean has a variance of ln 2 in its natural logarithm.
        (["10", "28", "110"], {}, math.sqrt(math.log(2)) / math.log(10), None),
    ],
)
def test_what_a_column_of_spreads_is_of(world, spreads, keys, deviation, average):
    rows = zip(["10", "30", "100"], spreads, strict=True)
    means = means_of(world, ["PGA", "SD"], rows, motion="PGA", spread="SD", **keys)
    assert (means.deviations[0], means.average) == (approx(deviation), average)


def test_one_column_may_hold_the_mean_and_its_spread(world):
    rows = [["1.00 ± 0.30"], ["1.40 ± 0.20"], ["1.80 ± 0.25"]]
    means = means_of(world, ["median"], rows, log_motion="median", spread="median")
    assert (means.log_motion, means.average) == ([1.0, 1.4, 1.8], "median")
    assert means.deviations == approx([0.3, 0.2, 0.25])


def test_mu_is_one_letter_and_no_sigma_is_offered_for_a_mean(world):
    columns, rows = ["\N{GREEK SMALL LETTER MU} PGA", "σ PGA"], [["1.0", "0.3"], ["1.4", "0.2"]]
    assert means_of(world, columns, rows, log_motion="\N{MICRO SIGN} PGA").log_motion == [1.0, 1.4]
    with pytest.raises(AtlasError, match="no column") as refusal:
        means_of(world, columns[::-1], rows, log_motion="s PGA")
    assert "σ" not in str(refusal.value) and columns[0] in str(refusal.value)


def test_a_negative_spread_is_refused_at_its_key(world):
    with pytest.raises(AtlasError, match=r"holds -0\.3") as refusal:
        means_of(world, ["x", "SD"], [["1.0", "-0.3"], ["1.4", "0.2"]], log_motion="x", spread="SD")
    path, line, _ = str(refusal.value).split(":", 2)
    assert "spread: SD" in Path(path).read_text("utf-8").splitlines()[int(line) - 1]


@pytest.mark.parametrize(
    ("count", "sigma", "kind", "is_inflated"),
    [
        (100, 1.41, "not stated", True),
        (100, 1.6, "not stated", False),
        (100, 1.6, "bin means", True),
        (100, 0.14, "bin means", False),
        (6, 0.35, "not stated", True),
        (3, 0.245, "not stated", False),
    ],
)
def test_which_sigma_was_inflated_by_raw_counts(world, count, sigma, kind, is_inflated):
    """Four means miss I = 3x by 0.1 each: a misfit of sqrt(0.04 / 2), which raw counts multiply by sqrt(count)."""
    rows = [[degree, count, (degree + miss) / 3] for degree, miss in [(3, 0.1), (5, -0.1), (7, -0.1), (9, 0.1)]]
    means = {"table": "means", "intensity": "I", "log_motion": "x", "count": "n"}
    top = {"method": "weighted least squares", "tables": {"means": {"columns": ["I", "n", "x"], "rows": rows}}}
    world.add(paper=source("Paper", top=top, means=means, sigma={"value": sigma, "kind": kind}))
    assert world.atlas["paper/pga"].sigma.inflated == is_inflated
