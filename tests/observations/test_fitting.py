"""`fit`: known relations must come back, with errors that are as large as they should be."""

import re
from contextlib import contextmanager

import numpy as np
import pandas as pd
import pytest
from conftest import write
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import least_squares

import gmice_atlas
from gmice_atlas import AtlasError
from gmice_atlas.analysis.observed import fitting, residuals
from gmice_atlas.figures.chart import Area, Line, Points
from gmice_atlas.figures.fit_charts import fit_chart
from gmice_atlas.figures.plot import PlotOptions
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import read_data

METHODS = ["means", "weighted", "orthogonal", "multiple"]


@contextmanager
def resamples(count):
    with pytest.MonkeyPatch.context() as patch:
        for module in (residuals, fitting):
            patch.setattr(module, "RESAMPLES", count)
        yield


@pytest.fixture(scope="module", autouse=True)
def _fewer_resamples():
    with resamples(100):
        yield


def pairs(degrees, x, **more):
    return pd.DataFrame({"I": degrees, "PGA (gal)": 10.0 ** np.asarray(x), **more})


def bent(x):
    """I = 2 + 1.5 x up to x = 1.7, and then -1.4 + 3.5 x."""
    return 2 + 1.5 * x + 2 * np.maximum(x - 1.7, 0)


def exactly_bent(step=1):
    degrees = np.repeat(np.arange(2, 9.1, step), 6)
    return pairs(degrees, np.where(degrees <= 4.55, (degrees - 2) / 1.5, (degrees + 1.4) / 3.5))


def scattered(curve, between=0.0, seed=0):
    random = np.random.default_rng(seed)
    x, event = random.uniform(0.3, 2.9, 400), np.repeat(np.arange(20), 20)
    return pairs(curve(x) + random.normal(0, between, 20)[event] + random.normal(0, 0.3, 400), x, event=event)


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=12)
@given(st.floats(-2, 3), st.floats(1.5, 4), st.sampled_from([1, 0.5, 0.1]), st.integers(0, 999))
def test_every_method_recovers_a_line_from_whole_half_and_decimal_degrees(atlas, method, intercept, slope, step, seed):
    degrees = np.r_[2, 5, 9, np.random.default_rng(seed).choice(np.arange(2, 9, step), 40)].round(1)
    # The estimates do not depend on them.
    with resamples(10):
        fit = atlas.fit(pairs(degrees, (degrees - intercept) / slope), method)
    assert (fit.intercept, fit.slope, fit.scatter) == approx((intercept, slope, 0), abs=1e-6)
    assert fit.valid == (2, 9)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("given_at", [None, 1.7])
def test_every_method_recovers_two_segments(atlas, method, given_at):
    fit = atlas.fit(exactly_bent(), method, form="two-segment", breakpoint=given_at)
    assert [*(value for each in fit.segments for value in vars(each).values()), fit.breakpoint] == approx(
        [2, 1.5, -1.4, 3.5, 1.7], abs=1e-5
    )
    assert (fit.beats_line, fit.intercept, fit.slope, fit.r) == (True, approx(2), approx(1.5), approx(1))
    assert given_at is None or fit.terms[3].interval == approx((1.7, 1.7))


@pytest.mark.parametrize("method", METHODS)
def test_two_segments_are_those_of_a_general_optimiser(atlas, method):
    data = scattered(bent)
    points = pd.DataFrame({"y": data["I"], "x": np.log10(data["PGA (gal)"]), "n": 1.0})
    if method != "multiple":
        points = points.groupby(np.floor(points["y"] + 0.5)).agg({"y": "mean", "x": "mean", "n": "sum"})
    y, x, counts = points.to_numpy().T
    root = np.sqrt(counts / counts.mean()) if method == "weighted" else 1

    def misses(values):
        a, lower, upper, at = values
        vertical = y - a - lower * x - (upper - lower) * np.maximum(x - at, 0)
        return (
            vertical / np.sqrt(1 + np.where(x > at, upper, lower) ** 2 / 4)
            if method == "orthogonal"
            else vertical * root
        )

    best = min((least_squares(misses, [2, 1.5, 3.5, at]) for at in (1.3, 1.6, 1.8, 2.1)), key=lambda each: each.cost)
    fit = atlas.fit(data, method, form="two-segment", variance_ratio=4)
    assert [term.value for term in fit.terms] == approx(best.x, abs=0.005)
    if method != "orthogonal":
        sigma = np.sqrt(2 * best.cost / (len(x) - 4))
        errors = sigma * np.sqrt(np.diag(np.linalg.inv(best.jac.T @ best.jac)))
        assert [fit.sigma, *(term.se for term in fit.terms)] == approx([sigma, *errors], rel=0.03)


def test_two_segments_do_not_beat_a_true_line(atlas):
    fits = [
        atlas.fit(data, "multiple", form="two-segment") for data in (scattered(lambda x: 2 + 2.5 * x), scattered(bent))
    ]
    assert [fit.beats_line for fit in fits] == [False, True]
    assert fits[1].slope_change_interval[0] < 2 < fits[1].slope_change_interval[1] < 2.5
    # On all pairs, resampling must give about the textbook errors.
    assert [term.resampled_se for term in fits[1].terms] == approx([term.se for term in fits[1].terms], rel=0.4)
    degrees = np.repeat(np.arange(2, 10), 5)
    assert atlas.fit(pairs(degrees, np.round(degrees / 3, 5)), form="two-segment").beats_line is False


@pytest.mark.parametrize("method", ["means", "multiple"])
def test_errors_respect_earthquakes(atlas, method):
    data = scattered(lambda x: 3.5 + 2.5 * (x - 0.3), between=0.6)
    data["PGA (gal)"] /= 10**1.6
    alone, pooled = (atlas.fit(each, method).terms[0] for each in (data.drop(columns="event"), data))
    # At the middle of the data, the error of the line is that of the mean of 20 earthquakes.
    assert pooled.resampled_se == approx(0.6 / np.sqrt(20), rel=0.4) and pooled.resampled_se > 2 * alone.resampled_se
    assert np.ptp(pooled.interval) == approx(3.92 * pooled.resampled_se, rel=0.25)
    assert (pooled.value, pooled.se) == approx((alone.value, alone.se))


def test_what_a_fit_cannot_be_sure_of_is_said(atlas):
    assert "only 3 earthquakes" in atlas.fit(scattered(bent).assign(event=np.arange(400) % 3)).notes[0]
    assert "cannot be inverted" in atlas.fit(scattered(lambda x: 9 - 2 * x)).notes[0]
    fit = atlas.fit(exactly_bent().drop_duplicates()[:5], form="two-segment")
    assert (fit.beats_line, "Too few reports" in fit.notes[0]) == (None, True)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"form": "two-segment", "breakpoint": 50}, "from 0.67 to 2.68"),
        ({"form": "two-segment", "valid": "II-V"}, "At least 5 are needed"),
        ({"breakpoint": 1.7}, "a line has no breakpoint"),
        ({"form": "two-segments"}, "Did you mean 'two-segment'"),
    ],
)
def test_refusals(atlas, options, words):
    with pytest.raises(AtlasError, match=words):
        atlas.fit(exactly_bent(), **options)


def test_several_measures_make_one_source_of_the_users_own(cli, tmp_path):
    data = scattered(bent)
    data["PGV (cm/s)"] = (data["PGA (gal)"] / 10).mask(data.index < 7)
    path, entry = write(tmp_path / "t.csv", data.to_csv(index=False)), tmp_path / "p/data/relations/mine.yaml"
    options = ("--form", "two-segment", "--measure", "PGA,PGV", "--breakpoint", 1.7, "--breakpoint", 0.7)
    outputs = ("--write", entry, "--pairs", tmp_path / "out/pairs.csv", "--plot", tmp_path / "fit.svg")
    fits = cli("fit", path, *options, *outputs, "--json").json
    assert [(fit["measure"], fit["n"], fit["breakpoint"]) for fit in fits] == [("PGA", 400, 1.7), ("PGV", 393, 0.7)]
    assert sorted(each.name for each in tmp_path.glob("out/*.csv")) == ["pairs-pga.csv", "pairs-pgv.csv"]
    assert "(d) PGV, residuals" in (tmp_path / "fit.svg").read_text("utf-8")
    relation, (lower, upper) = gmice_atlas.load(tmp_path / "p")["mine/pgv"], fits[1]["segments"]
    assert relation.intensity([1, 10]) == approx([lower["intercept"], upper["intercept"] + upper["slope"]], abs=0.001)
    assert [(each.kind, float(each)) for each in relation.sigmas] == [
        ("observations", round(fits[1]["scatter"], 3)),
        ("bin means", round(fits[1]["sigma"], 3)),
    ]
    assert cli("show", "mine/pgv", "--project", tmp_path / "p", "--json").json[0]["paper_read"] is False
    assert (relation.evidence, cli("check", "--project", tmp_path / "p").status) == ("own-fit", 0)
    assert "Two segments beat the line" in cli("fit", path, *options).out
    assert cli("fit", path, *options[:-2]).refuses("1 breakpoint for 2 measures")


def test_the_figure_shows_the_pairs_the_means_the_fit_and_its_residuals():
    data = pairs([4, 4, 5, 5, 6, 6, 7, 7] * 4, [0.9, 1.1, 1.4, 1.6, 1.9, 2.1, 2.4, 2.6] * 4)
    derived = fitting.derive(
        fitting.pairs_to_fit(read_data(data, ReadOptions()), None, "means", 3), fitting.FitOptions()
    )
    wide, narrow = (fit_chart([derived], "MMI", PlotOptions(None, False, width, "y")) for width in (174, 84))
    assert [(chart.columns, chart.width) for chart in (wide, narrow)] == [(2, 174), (1, 84)]
    (points, means, line, band), (_, misses) = (panel.marks for panel in wide.panels)
    assert [panel.title for panel in wide.panels] == ["(a) PGA", "(b) PGA, residuals"]
    assert list(map(type, (points, means, line, band))) == [Points, Points, Line, Area]
    assert (len(points.x), means.y, np.log10(means.x)) == (32, [4, 5, 6, 7], approx([1, 1.5, 2, 2.5]))
    assert np.log10([means.low[0], means.high[0]]) == approx(1 + np.array([-1, 1]) * 0.1 * np.sqrt(8 / 7))
    assert line.y == approx(2 + 2 * np.log10(line.x), abs=1e-5)
    assert band.y[0] < line.y[0] < band.y[-1] and band.x[0] == band.x[-1] == line.x[0]
    assert {(round(np.log10(x), 1), round(y, 1)) for x, y in zip(misses.x, misses.y, strict=True)} >= {
        (0.9, 0.2),
        (1.1, -0.2),
    }


def test_segments_that_follow_the_means_and_miss_the_pairs_do_not_beat_the_line(atlas):
    # The three lowest degrees have nearly one mean motion, as where instruments trigger only above some level.
    degrees = np.repeat(np.arange(2, 9), 60)
    x = np.repeat([0.9, 0.95, 1.0, 1.4, 1.8, 2.2, 2.6], 60) + np.tile(np.linspace(-0.3, 0.3, 60), 7)
    fit = atlas.fit(pairs(degrees, x), form="two-segment")
    assert fit.sigma < fit.line_sigma / 5 and fit.slope_change_interval[1] < 0
    assert (fit.line_scatter, fit.beats_line) == (approx(atlas.fit(pairs(degrees, x)).scatter), False)


def test_a_few_pairs_at_one_end_get_no_segment_of_their_own(atlas):
    x = np.linspace(0, 3, 101)
    fit = atlas.fit(pairs(2 + 2 * x + 10 * np.maximum(x - 2.9, 0), x), "multiple", form="two-segment")
    assert fit.breakpoint == approx(2.7, abs=0.031)


def test_the_figure_says_for_which_magnitude_it_is_drawn():
    data = scattered(bent).assign(M=np.tile([5, 6, 6, 7], 100))
    options = fitting.FitOptions("multiple")
    derived = fitting.derive(fitting.pairs_to_fit(read_data(data, ReadOptions()), None, "multiple", 3), options)
    assert fit_chart([derived], "MMI", PlotOptions(None, False, 174, "x")).panels[0].title == "(a) PGA, fit at M 6"
    intercept, slope, magnitude = (term.value for term in derived.fit.terms)
    assert derived.curve == approx(intercept + slope * derived.log_motions + 6 * magnitude)


def test_a_half_degree_joins_the_class_above(atlas):
    fit = atlas.fit(pairs([4, 4.5, 5, 5.5, 6], [1, 1.2, 1.4, 1.6, 1.8]))
    assert [(each.intensity, each.count) for each in fit.bins] == [(4, 1), (4.75, 2), (5.75, 2)]


def test_the_curve_is_drawn_for_a_site_that_exists_when_the_sites_are_even(cli, tmp_path):
    rows = "".join(f"{4 + n // 2 + n % 3 / 2},{10 * 1.6**n:.1f},{['rock', 'soft'][n % 2]}\n" for n in range(10))
    path = write(tmp_path / "t.csv", f"intensity,PGA (gal),site\n{rows}")
    assert cli("fit", path, "--method", "multiple", "--plot", tmp_path / "fit.svg").status == 0
    drawn = (tmp_path / "fit.svg").read_text("utf-8")
    assert re.search("fit at (rock|soft)", drawn) and ">Intensity<" in drawn


def test_with_several_measures_a_named_column_must_say_which_it_holds(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,peak (cm/s2),PGV (cm/s)\n4,10,1\n5,30,2\n6,80,6\n7,200,15\n")
    outcome = cli("fit", path, "--measure", "PGA,PGV", "--column", "peak (cm/s2)")
    assert (outcome.status, "it is not known what the column 'peak (cm/s2)' holds" in outcome.err) == (2, True)
