"""The three answers. The papers are fitted with NumPy and SciPy, or by the benchmark's own methods."""

import fairness
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import least_squares
from unseen import audited
from usual_methods import METHODS, Line
from usual_papers import usual_paper
from world import alone, pgv, source

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.doubted import marked
from gmice_atlas.audit.honest.plausible_records import PlausibleRecords
from gmice_atlas.pages.review.referee_report import RefereeReport
from gmice_atlas.pages.review.scope import least_errors

DEGREES = np.arange(3.0, 10)
X = np.array([0.52, 1.01, 1.37, 1.81, 2.06, 2.41, 2.58])
COUNTS = np.array([12, 31, 48, 39, 21, 8, 3])
SD = np.array([0.45, 0.41, 0.35, 0.22, 0.31, 0.14, 0.19])
REFIT = {"refit": {"kind": "refit", "where": "Table 3", "relation": "pga"}}


def paper(line, method, claims=REFIT, columns=("count", "spread"), x=X, heading="x", **keys):
    rows = [[int(i), f"{mean:.2f}", int(n), float(sd)] for i, mean, n, sd in zip(DEGREES, x, COUNTS, SD, strict=True)]
    table = {"where": "Table 2", "columns": ["I", heading, "count", "spread"], "rows": rows}
    means = {"table": "t", "intensity": "I", "log_motion": heading} | {name: name for name in columns}
    top = {"tables": {"t": table}, "claims": claims, "method": method}
    return source("Paper", "I = {:.2f} + {:.2f}*log10(PGA)".format(*line), top=top, means=means, where="Eq. 1", **keys)


def results_of(world, content):
    world.add(paper=content)
    with alone():
        catalogue = world.catalogue
    return {result.check: result for result in audit(catalogue, [catalogue.sources["paper"]])}


def report_on(world, content):
    world.add(paper=content)
    with alone():
        return RefereeReport((catalogue := world.catalogue).sources["paper"], catalogue)


def weighted(weights, x=X):
    return np.polyfit(x, DEGREES, 1, w=np.sqrt(weights))[::-1]


def york(errors, of_intensity):
    def misses(unknowns):
        (intercept, slope), true_x = unknowns[:2], unknowns[2:]
        return np.r_[(DEGREES - intercept - slope * true_x) / of_intensity, (X - true_x) / errors]

    return least_squares(misses, np.r_[1, 3, X], xtol=1e-12).x[:2]


PLAIN = weighted(np.ones(7))


@pytest.mark.parametrize("name", ["errors-of-each-bin", "inverse-variance", "arithmetic-means"])
def test_an_honest_paper_is_asked_and_not_accused(case, name):
    results = audit(catalogue := case(name)._catalogue, [catalogue.sources["case"]])
    assert not [result for result in results if result.status == "differs" or result.suspects or result.is_new]
    assert max(result.degrees for result in results if result.record()["question"]) > 0.1
    (query,) = RefereeReport(catalogue.sources["case"], catalogue).queries
    assert "how the fit was made" in query and "would agree" not in query
    assert "A smaller error could pass" in least_errors(catalogue.sources["case"], results)
    assert "shown in the refit" not in least_errors(catalogue.sources["case"], results)


def test_a_low_slope_cannot_hide_behind_a_fit_to_all_points(case):
    atlas = case("low-slope")
    (result,) = [r for r in audit(atlas._catalogue, [atlas._catalogue.sources["case"]]) if r.status == "differs"]
    assert "The stated method gives about 2.57 degrees for a tenfold motion, and the curve 1.54." in result.message
    assert (result.suspects, marked([result])) == ((), {"case/pga"})


@pytest.mark.parametrize(
    ("line", "method", "reading"),
    [
        (weighted(SD**-2), "weighted least squares", "weights 1/SD²"),
        (weighted(COUNTS / SD**2), "least squares", "weights n/SD²"),
        (york(SD, 0.5), "orthogonal", "each mean's SD, and an error of 0.5"),
        (york(SD / np.sqrt(COUNTS), 1.0), "York regression", "each mean's standard error, and an error of 1"),
    ],
)
def test_a_printed_sd_column_lets_the_fit_be_repeated(world, line, method, reading):
    content = paper(line, method)
    content["relations"]["pga"]["equation"] = "I = {:.4f} + {:.4f}*log10(PGA)".format(*line)
    content["tables"]["t"]["rows"] = [[i, f"{x}000", *rest] for i, x, *rest in content["tables"]["t"]["rows"]]
    results = results_of(world, content)
    assert [results[f"refit/{name}"].computed for name in ("intercept", "slope")] == approx(line, abs=1e-4)
    assert reading in results["refit/slope"].procedure_note
    assert not any(result.is_raised for result in results.values())


@pytest.mark.parametrize(
    ("method", "status"),
    [("least squares", "untestable"), ("weighted least squares", "untestable"), ("OLS on the means", "differs")],
)
def test_weights_that_are_not_printed_are_allowed_only_if_the_words_allow_them(world, method, status):
    results = results_of(world, paper(weighted(SD**-2), method, columns=["count"]))
    slope = results["refit/slope"]
    assert (slope.status, slope.question, slope.suspects) == (status, status == "untestable", ())


@pytest.mark.parametrize(
    ("sigma", "status"), [(0.94, "agrees"), (0.4, "differs"), (1.3, "differs"), ("not stated", "untestable")]
)
def test_the_flattening_of_a_fit_to_all_points_is_bounded_by_sigma(world, sigma, status):
    # Records with these means and a scatter of 0.47 about them, which gives a σ of 0.94.
    noise = [np.linspace(-1, 1, n) / np.linspace(-1, 1, n).std() for n in COUNTS]
    x, degrees = np.repeat(X, COUNTS) + 0.47 * np.concatenate(noise), np.repeat(DEGREES, COUNTS)
    line = np.polyfit(x, degrees, 1)
    assert np.std(degrees - np.polyval(line, x)) == approx(0.94, abs=0.01)
    content = paper(line[::-1], "OLS on all data points", {}, ["count"], sigma=sigma)
    result = results_of(world, content)["pga/means"]
    assert (result.status, result.question) == (status, False)


def test_unknown_words_allow_a_line_between_the_two_directions(world):
    noise = np.concatenate([np.linspace(-0.7, 0.7, n) for n in COUNTS])
    x, degrees = np.repeat(X, COUNTS) + noise, np.repeat(DEGREES, COUNTS)
    slope = np.tan(np.arctan([np.polyfit(x, degrees, 1)[0], 1 / np.polyfit(degrees, x, 1)[0]]).mean())
    sigma = round(float(np.std(degrees - slope * x)), 2)
    line = degrees.mean() - slope * x.mean(), slope
    found = [
        results_of(world, paper(line, f"{method} on all data points", {}, ["count"], sigma=sigma))["pga/means"].status
        for method in ("OLS bisector", "OLS")
    ]
    assert found == ["untestable", "differs"]


def test_a_mean_is_no_stray_where_only_a_bent_curve_leaves_it(world):
    x = np.array([0.75, 1.03, 1.34, 1.66, 1.99, 2.29, 2.85])
    content = paper(PLAIN, "orthogonal", {}, ["spread"], x=x)
    fit = least_squares(lambda c: (np.log(DEGREES / c[0]) / c[1] - x)[:-1], [2, 0.6]).x
    content["relations"]["pga"]["equation"] = "I = {:.3f}*exp({:.3f}*log10(PGA))".format(*fit)
    content["tables"]["t"]["rows"][-1][2] = 30
    content["relations"]["pga"]["means"]["count"] = "count"
    assert fit[0] * np.exp(fit[1] * x[-1]) > 9 + 2.5
    assert results_of(world, content)["pga/means"].status == "untestable"


@pytest.mark.parametrize(("columns", "is_stray"), [(["count"], True), ([], False)])
def test_many_records_make_a_mean_three_degrees_off_a_stray(world, columns, is_stray):
    x = np.where(DEGREES == 6, 2.9, (DEGREES - 0.3) / 3)
    result = results_of(world, paper((0.3, 3), "least squares", {}, columns, x=x))["pga/means"]
    assert result.message.startswith("At the mean of degree VI in Table 2, the curve gives 9.0") == is_stray


def test_a_single_record_may_lie_over_three_degrees_off_by_chance(world):
    content = paper((0.3, 3), "least squares", {}, ["count"], x=np.where(DEGREES == 6, 3.1, (DEGREES - 0.3) / 3))
    table = content["tables"]["t"]
    table["rows"][list(DEGREES).index(6)][table["columns"].index("count")] = 1
    assert results_of(world, content)["pga/means"].status != "differs"


def test_a_stray_mean_that_the_paper_did_fit_is_no_difference(world):
    x = np.where(DEGREES == 9, 5.5, (DEGREES - 0.3) / 3)
    result = results_of(world, paper(weighted(COUNTS, x), "weighted least squares", x=x))["pga/means"]
    assert (result.status, result.question) == ("agrees", False)
    assert result.message.endswith("So does the refit, which gives back the printed numbers.")


def test_a_curve_that_misses_its_means_is_not_also_said_to_miss_the_literature(world):
    content = paper(PLAIN, "least squares", {})
    own = content["relations"]["pga"]
    own["equation"] = own["equation"].replace("log10", "ln")
    assert results_of(world, content)["pga/peers"].is_raised
    (query,) = report_on(world, content).queries
    assert "misses the means" in query and "median" not in query
    # Its own words give the size.
    assert "amounts to" not in query


@pytest.mark.parametrize(
    ("average", "of"), [("arithmetic", lambda x: np.log10(np.mean(10**x, axis=1))), ("median", lambda x: np.median(x, axis=1))]
)  # fmt: skip
def test_other_averages_stray_from_the_mean_logarithm_as_in_a_simulation(world, average, of):
    content = paper(PLAIN, "least squares")
    content["relations"]["pga"]["means"]["average"] = average
    world.add(paper=content)
    # Every other draw takes the column as it stands. Degree V has 48 records, with an SD of 0.35.
    offsets = PlausibleRecords.behind(world.catalogue["paper/pga"].means).offsets[1::2, 2]
    records = np.random.default_rng(0).normal(0, 0.35, (4000, 48))
    simulated = records.mean(axis=1) - of(records)
    assert offsets.mean() == approx(simulated.mean(), abs=0.015)
    assert offsets.std() == approx(simulated.std(), rel=0.25)


def test_the_r2_of_a_parabola_is_refitted(world):
    curve = np.polyfit(X, DEGREES, 2)
    content = paper(PLAIN, "OLS on the means", {"refit": REFIT["refit"] | {"r2": "0.998"}})
    content["relations"]["pga"]["equation"] = "I = {:.3f}*log10(PGA)**2 + {:.3f}*log10(PGA) + {:.3f}".format(*curve)
    expected = 1 - np.var(DEGREES - np.polyval(curve, X)) / np.var(DEGREES)
    assert results_of(world, content)["refit/r2"].computed == approx(expected, abs=1e-6)


def test_strong_evidence_of_a_slip_settles_a_question(world):
    # Weights could give either line. Only one is the plain fit with two digits swapped.
    x = np.array([0.310, 1.050, 1.370, 1.810, 2.060, 2.410, 2.480])
    intercept, slope = weighted(np.ones(7), x)
    assert (f"{intercept:.2f}", f"{slope:.2f}") == ("1.59", "2.69")
    found = {}
    for printed in (1.95, 1.83):
        found[printed] = results_of(world, paper((printed, slope), "least squares", columns=[], x=x))["refit/intercept"]
    assert (found[1.95].status, found[1.95].record()["suspect"]) == ("differs", {"printed": 1.95, "likely": 1.59})
    assert (found[1.83].status, found[1.83].suspects) == ("untestable", ())


def test_no_unit_is_blamed_for_a_curve_that_would_still_miss_its_means(world):
    results = results_of(world, paper((PLAIN[0] + 6.37, PLAIN[1]), "orthogonal", {}))
    assert [results[f"pga/{name}"].status for name in ("peers", "means")] == ["differs", "differs"]
    assert not any(result.suspects for result in results.values())


def test_no_mean_is_blamed_for_a_wrong_slope(world):
    for pivot in (1.0, 1.3, 1.6, 1.9):
        results = results_of(world, paper((PLAIN[0] + 0.95 * pivot, PLAIN[1] - 0.95), "OLS on the means"))
        assert (results["refit/slope"].status, results["refit/slope"].suspects) == ("differs", ())


# Ten times below the made-up literature.
LOW = {"x": X - 0.7, "line": weighted(np.ones(7), X - 0.7), "method": "least squares"}
BORNE_OUT = {
    "Table 2 too gives its means in cm/s²": {"heading": "log PGA (cm/s2)"},
    "a statement of the paper (Text) agrees": {
        "claims": {"it": {"kind": "curve", "where": "Text", "relation": "pga", "lies": "higher", "other": "alpha1990/pga"}}
    },
    "the curve for PGV lies far to the same side": {"others": {"pgv": pgv("I = 3*log10(PGV) + 7.8")}},
}  # fmt: skip


@pytest.mark.parametrize("reason", BORNE_OUT)
def test_a_far_curve_in_a_unit_that_is_borne_out_is_a_remark(world, reason):
    report = report_on(world, paper(**LOW | BORNE_OUT[reason]))
    assert (report.queries, report.marked) == ([], set())
    assert sum(isinstance(block, str) and reason in block for block in report.literature) == 1
    assert not any("times the median" in text for text in report.unchecked)


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"heading": "log PGA (m/s2)"},
        {"others": {"pgv": pgv("I = 3*log10(PGV) + 3.5")}},
        # A factor of three does not bear out one of ten.
        {"others": {"pgv": pgv("I = 3*log10(PGV) + 6.3")}},
        {"claims": {"it": {"kind": "value", "where": "Text", "relation": "pga", "intensity": "VI", "motion": "9.6"}}},
    ],
)
def test_otherwise_the_unit_is_asked_about(world, keys):
    report = report_on(world, paper(**LOW | keys))
    (query,) = report.queries
    assert "confirm the unit" in query and not report.marked


def test_nothing_bears_out_a_factor_of_a_hundred(world):
    content = paper(weighted(np.ones(7), X - 2), "least squares", x=X - 2, heading="log PGA (cm/s2)")
    assert results_of(world, content)["pga/peers"].status == "differs"


def test_small_differences_share_one_line_and_earn_no_mark(world):
    claims = {
        name: {"kind": "value", "where": name, "relation": "pga", "intensity": degree, "motion": motion}
        for name, degree, motion in [("Abstract", "VI", "106.0"), ("Text", "IX", "1050")]
    }
    report = report_on(world, source("Paper", top={"claims": claims}))
    (line,) = report.queries
    assert line.startswith("Minor points") and "106.0" in line and "1050" in line
    assert not report.marked


@pytest.mark.parametrize("word", ["not stated", "not seen", None])
def test_a_range_or_sigma_is_asked_for_only_if_the_file_says_not_stated(world, word):
    report = report_on(world, source("Paper", valid=word, sigma=word))
    asked = [any(what in query for query in report.queries) for what in ("range of validity", "standard deviation")]
    told = [any(text.startswith(f"No {what} was entered") for text in report.unchecked) for what in ("range", "σ")]
    assert (asked, told) == ([word == "not stated"] * 2, [word != "not stated"] * 2)


def test_the_question_on_the_method_is_put_once_for_all_equations(world):
    content = paper(weighted(SD**-2), "least squares", columns=["count"])
    own = content["relations"]["pga"]
    content["relations"]["sa"] = own | {"measure": "SA(5.0)", "equation": own["equation"].replace("PGA", "SA")}
    content["claims"] = REFIT | {"sa": REFIT["refit"] | {"relation": "sa"}}
    (query,) = report_on(world, content).queries
    assert query.count("?") == 1 and "for PGA" in query and "for SA(5.0)" in query
    assert "misses the means" not in query


@pytest.mark.parametrize("method", list(METHODS)[::2])
def test_an_error_of_the_size_that_the_report_names_does_show(method):
    made = usual_paper(method, np.random.default_rng(list(METHODS).index(method)))
    made.content.pop("claims", None)

    def means_result(line):
        return next(r for r in audited(made.text(made.numbers(line)), explained=False) if r.kind == "means")

    (intercept, slope, _), (shift, share) = made.line, means_result(made.line).detection_limit
    pivot = made.records.x.mean()
    wrong = [Line(intercept + sign * shift, slope) for sign in (1, -1)]
    wrong += [Line(intercept - sign * share * slope * pivot, slope * (1 + sign * share)) for sign in (1, -1)]
    assert [means_result(line).status for line in wrong] == ["differs"] * 4


def test_a_sample_of_the_benchmark():
    found = [fairness.outcome(number, seed=0) for number in range(3 * len(METHODS))]
    assert not [each.number for each in found if each.is_misnamed or (each.differs and not each.fault)]
    slopes = [each.differs for each in found if each.fault == "slope" and each.paper.is_exact]
    assert sum(slopes) >= len(slopes) - 1 > 3
