"""The audit on papers that it was not written on. Expected values are those that the papers were made from."""

import numpy as np
import pytest
import unseen
from pytest import approx
from scipy.optimize import curve_fit
from world import source

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.doubted import marked, marked_relations
from gmice_atlas.audit.refit.fits import Fits
from gmice_atlas.audit.revisions import PrintedNumbers, Revision

DEGREES = np.arange(3.0, 10)
LOG_MEANS = np.array([0.52, 1.01, 1.37, 1.81, 2.06, 2.41, 2.58])
COUNTS = np.array([12, 31, 48, 39, 21, 8, 3])
REFIT = {"refit": {"kind": "refit", "where": "Table 3", "relation": "pga"}}


def results_of(atlas, name="case"):
    return {result.check: result for result in audit(atlas._catalogue, [atlas._catalogue.sources[name]])}


def differing(results):
    return {check: result for check, result in results.items() if result.status == "differs"}


def named(result):
    suspect = result.record()["suspect"]
    return suspect["printed"], suspect["likely"]


def paper(world, equation, claims=None, means=LOG_MEANS, **keys):
    rows = [[int(degree), int(n), f"{x:.2f}"] for degree, n, x in zip(DEGREES, COUNTS, means, strict=True)]
    table = {"where": "Table 2", "columns": ["I", "N", "x"], "rows": rows}
    top = {"tables": {"bins": table}, "claims": claims or {}, "method": keys.pop("method", "least squares")}
    columns = {"table": "bins", "intensity": "I", "log_motion": "x", "count": "N"}
    world.add(paper=source("Paper", equation, top=top, **{"means": columns, "where": "Eq. 1"} | keys))
    return results_of(world.atlas, "paper")


def line(slope_factor=1.0):
    slope, intercept = np.polyfit(LOG_MEANS, DEGREES, 1)
    centre = np.average(LOG_MEANS, weights=COUNTS)
    return f"I = {intercept + slope * (1 - slope_factor) * centre:.3f} + {slope * slope_factor:.3f}*log10(PGA)"


def test_coarse_digits_are_untestable_unless_exact(case):
    claims = [result for result in results_of(case("01")).values() if not result.automatic]
    assert [(result.status, "too coarse" in result.message) for result in claims] == [("untestable", True)] * 2
    exact = differing(results_of(case("01", ("    measure:", "    exact: true\n    measure:"))))
    assert [r.degrees for r in exact.values() if not r.automatic] == approx([0.48, 0.51], abs=0.01)


def test_an_exponential_is_refitted_in_ln_intensity(case):
    results = results_of(case("02"))
    assert (results["refit/a"].computed, results["refit/b"].computed) == approx((2.365, 0.520), abs=6e-4)
    assert {result.cause for result in differing(results).values()} == {"refit/b"}
    assert "0.502 would agree as 0.520, two digits swapped" in results["refit/b"].finding
    assert "least squares in ln I" in results["refit/b"].finding


@pytest.mark.parametrize(
    ("name", "check", "words", "suspect"),
    [
        ("03", "pga/means", "11.4 at that of IX", (0.620, 0.520)),
        ("21", "pga/means", "11.0 at that of IX", (3.88, 2.88)),
        ("04", "direct/counterpart", "and 1.60 at most", (-2.593, -2.193)),
    ],
)
def test_no_claim_is_needed(case, name, check, words, suspect):
    results = results_of(case(name))
    assert list(differing(results)) == [check]
    assert words in results[check].message
    assert named(results[check]) == suspect
    assert not differing(results_of(case(name, tuple(f"{abs(each):.{2 + (name != '21')}f}" for each in suspect))))


def test_two_slips_are_two_causes(case):
    results = differing(results_of(case("manuscript-exponential")))
    assert {result.cause: named(result) for result in results.values()} == {
        "refit/b": (0.502, 0.520),
        "sa10/counterpart": (-2.913, -2.193),
    }
    assert marked(results.values()) == {"case/pga", "case/sa10-inverse"}


@pytest.mark.parametrize(
    ("equation", "curve", "start"),
    [
        ("I = {:.3f}*PGA^{:.4f}", lambda x, a, b: a * 10 ** (b * x), (2, 0.2)),
        ("I = {:.3f}*exp({:.4f}*log10(PGA))", lambda x, a, b: a * np.exp(b * x), (2, 0.5)),
        ("I = {:.3f} + {:.3f}*log10(PGA) + {:.3f}*log10(PGA)^2", lambda x, a, b, c: a + b * x + c * x**2, (1, 1, 1)),
    ],
)
@pytest.mark.parametrize("method", ["least squares", "weighted least squares"])
def test_any_form_is_refitted_as_scipy_fits_it(world, equation, curve, start, method):
    sigma = COUNTS**-0.5 if "weighted" in method else None
    fitted, _ = curve_fit(curve, LOG_MEANS, DEGREES, start, sigma)
    results = paper(world, equation.format(*fitted), REFIT, method=method)
    assert [results[f"refit/{name}"].computed for name in "abc"[: len(start)]] == approx(fitted, abs=1e-4)
    assert not differing(results)


def test_a_curve_that_gives_motion_may_be_fitted_in_motion(world):
    motions = 10**LOG_MEANS
    fitted, _ = curve_fit(lambda degree, a, b: a * np.exp(b * degree), DEGREES, motions, [1, 0.7], xtol=1e-12)
    results = paper(world, "PGA = {:.4f}*exp({:.4f}*I)".format(*fitted), REFIT)
    assert [results[f"refit/{name}"].computed for name in "ab"] == approx(fitted, abs=1e-3)
    assert not differing(results)


@pytest.mark.parametrize(
    ("factor", "status"), [(0.3, "differs"), (0.8, "untestable"), (1.3, "untestable"), (3, "differs")]
)
def test_only_a_standard_error_far_from_the_refit_differs(world, factor, status):
    (slope, intercept), covariance = np.polyfit(LOG_MEANS, DEGREES, 1, cov=True)
    of_slope, of_intercept = np.sqrt(np.diag(covariance))
    printed = {"a": f"{intercept:.3f} ± {of_intercept:.3f}", "b": f"{slope:.3f} ± {factor * of_slope:.3f}"}
    assert paper(world, "I = a + b*log10(PGA)", REFIT, coefficients=printed)["refit/slope-se"].status == status


def test_two_segments_are_refitted(world):
    (b, a), (d, c) = np.polyfit(LOG_MEANS[:4], DEGREES[:4], 1), np.polyfit(LOG_MEANS[4:], DEGREES[4:], 1)
    segments = [
        {"equation": f"I = {a:.3f} + {b:.3f}*log10(PGA)", "up_to_log_motion": 1.9},
        {"equation": f"I = {c:.3f} + {d:.3f}*log10(PGA)"},
    ]
    results = paper(world, None, REFIT, segments=segments)
    assert [results[f"refit/{name}"].computed for name in "abcd"] == approx([a, b, c, d], abs=1e-4)
    assert "each segment fitted by itself" in results["refit/a"].procedure_note


def test_the_printed_statistics_of_a_line(world):
    (slope, intercept), covariance = np.polyfit(LOG_MEANS, DEGREES, 1, cov=True)
    errors, r = np.sqrt(np.diag(covariance)), np.corrcoef(LOG_MEANS, DEGREES)[0, 1]
    squares = np.sum((DEGREES - intercept - slope * LOG_MEANS) ** 2)
    results = paper(
        world,
        "I = a + b*log10(PGA)",
        {"refit": REFIT["refit"] | {"r": f"{r:.4f}", "r2": f"{r:.4f}", "residual_variance": f"{squares / 6:.4f}"}},
        coefficients={"a": f"{intercept:.3f} ± {errors[1]:.3f}", "b": f"{slope:.3f} ± {errors[0]:.3f}"},
        sigma={"value": f"{np.sqrt(squares / 6):.3f}", "kind": "bin means"},
    )
    computed = [results[f"refit/{name}"].computed for name in ("slope-se", "intercept-se", "r", "r2", "sigma")]
    assert computed == approx([*errors, r, r**2, np.sqrt(squares / 6)])
    assert f"n − 1; n − 2 would give a σ of {np.sqrt(squares / 5):.2f}" in results["refit/sigma"].procedure_note
    assert {check: result.grade for check, result in differing(results).items()} == {"refit/r2": "statistic"}
    assert "matches r (" in results["refit/r2"].message
    assert not marked(results.values())


def test_a_check_that_cannot_be_made_stops_nothing(world):
    value = {"kind": "value", "where": "Text", "relation": "pga", "intensity": "VI", "motion": 500}
    world.add(paper=source("Paper", top={"claims": REFIT | {"value": value}}))
    results = results_of(world.atlas, "paper")
    assert (results["refit"].status, results["value"].status) == ("untestable", "differs")


@pytest.mark.parametrize(("factor", "status"), [(1, "agrees"), (0.6, "untestable"), (0.1, "differs"), (1.5, "differs")])
def test_a_fit_to_all_points_may_be_flatter_but_not_steeper(world, factor, status):
    assert paper(world, line(factor))["pga/means"].status == status


@pytest.mark.parametrize(("wrong", "slip"), [(8.11, "swap"), (-1.81, "sign"), (18.1, "power")])
def test_a_wrong_cell_is_named_and_leaves_the_curve_unmarked(world, wrong, slip):
    results = differing(paper(world, line(), REFIT, means=np.where(DEGREES == 6, wrong, LOG_MEANS)))
    (suspect,) = {result.suspects[0] for result in results.values()}
    assert (suspect.printed, suspect.slip, suspect.where) == (wrong, slip, "Table 2, row VI")
    assert suspect.likely == approx(1.81, abs=0.03)
    assert not marked(results.values())


def test_a_repeated_mean_is_pointed_out(world):
    result = paper(world, line(), means=np.where(DEGREES == 6, 2.06, LOG_MEANS))["pga/means"]
    assert result.status == "differs"
    assert result.message.endswith("the curve gives 7.1. The same mean is printed for degree VII.")
    assert paper(world, line(), means=np.where(DEGREES == 6, 2.05, LOG_MEANS))["pga/means"].status == "agrees"


def test_a_wrong_unit_or_logarithm_is_named(world):
    assert named(paper(world, line(), unit="g")["pga/peers"]) == ("g", "cm/s²")
    assert named(paper(world, line().replace("log10", "ln"))["pga/means"]) == ("ln", "log10")


def test_peers_blames_no_unit_that_would_not_mend_it(world):
    world.add(paper=source("Paper", "I = 0.9*log10(PGA) + 1.5"))
    result = results_of(world.atlas, "paper")["pga/peers"]
    assert result.status == "differs"
    assert "unit" not in result.finding


@pytest.mark.parametrize(("valid", "status"), [("III-X", "agrees"), ("III-XI", "differs"), ("I-IX", "differs")])
def test_the_stated_range_against_the_means(world, valid, status):
    result = paper(world, line(), valid=valid)["pga/range"]
    assert (result.status, result.doubted) == (status, ())


@pytest.mark.parametrize(("edge", "status"), [("147", "agrees"), ("417", "differs")])
def test_bands_against_the_equation_unasked(world, edge, status):
    # I = 3x gives 31.6, 68.1, 147 and 316 at the half degrees.
    edges = ["31.6", "68.1", edge, "516" if edge == "417" else "316"]
    bands = [{"degree": 5 + row, "from": edges[row], "to": edges[row + 1]} for row in range(3)]
    world.add(paper=source("Paper", others={"table": {"measure": "PGA", "unit": "cm/s2", "bands": bands}}))
    assert results_of(world.atlas, "paper")["table/equation"].status == status


def test_the_founding_papers_are_marked_fairly(catalogue):
    results = audit(catalogue, catalogue.sources.values())
    marks = marked(results)
    assert marks == marked_relations(catalogue, catalogue.sources)
    assert marks == {name for name in catalogue if name in marked_relations(catalogue, [name])}
    assert {"tselentis2008/pgv"} <= marks
    assert not {"constantin2021/pga", "constantin2021/pgv", "tselentis2008/pga", "wald1999/pga"} & marks
    assert not {name for name in marks if name.startswith(("gost2017", "kaka2004"))}
    # Its steps are of 0.15 and of 0.08 degrees.
    assert {name for name in marks if name.startswith("caprio2015")} == {"caprio2015/pga"}
    by_key = {(result.source, result.check): result for result in results}
    assert "the means miss the refitted curve by 0.20" in by_key["tselentis2008", "refit-pgv/sigma"].message
    variance = by_key["constantin2021", "refit-pga/residual-variance"]
    assert "1.5 times" in variance.finding and "n − 1" in variance.finding
    assert variance.cause == by_key["constantin2021", "refit-pgv/residual-variance"].cause


def test_a_sample_of_the_benchmark():
    found = unseen.shares([unseen.outcome(number, seed=0) for number in range(30)]).values()
    (alarms, _), (refuted, _), (raised, refitted), (caught, unclaimed), (right, catches), (wrong, _) = found
    assert (alarms, wrong) == ([], [])
    assert (len(raised), len(caught)) == (refitted, unclaimed)
    # One slip in a refit is only asked about.
    assert len(refuted) >= refitted - 1
    assert len(right) >= 0.8 * catches > 0


def test_the_search_for_a_suspect_prints_nothing(world, capfd):
    rows = [[4, 9, "0.3"], [5, 30, "9.0"], [6, 20, "30.0"], [7, 9, "95.0"], [8, 2, "300.0"]]
    top = {"tables": {"t": {"where": "Table 1", "columns": ["I", "n", "PGA"], "rows": rows}}, "claims": REFIT}
    means = {"table": "t", "intensity": "I", "motion": "PGA"}
    world.add(paper=source("Paper", "I = 30.40 + 2.00*log10(PGA)", means=means, top=top, method="least squares"))
    assert results_of(world.atlas, "paper")["refit/intercept"].status == "differs"
    assert capfd.readouterr() == ("", "")


def test_a_refit_follows_another_unit_or_logarithm_and_then_the_printed_one_again(world):
    # The means lie on I = 2 + x + x²/2, at x = 1 to 3.
    rows = [[3.5, "1.00"], [4.625, "1.50"], [6, "2.00"], [7.625, "2.50"], [9.5, "3.00"]]
    top = {"tables": {"t": {"where": "Table 1", "columns": ["I", "log PGA"], "rows": rows}}, "claims": REFIT}
    means = {"table": "t", "intensity": "I", "log_motion": "log PGA"}
    equation = "I = 2.10 + 1.10*log10(PGA) + 0.40*log10(PGA)^2"
    world.add(paper=source("Paper", equation, means=means, top=top, method="least squares"))
    paper = world.catalogue.source("paper")
    fits = Fits(paper.entry.claims["refit"], paper.relations["pga"], PrintedNumbers(paper))

    def fitted(**changes):
        return fits.fit(next(iter(fits.unknowns)), Revision(relation="paper/pga", **changes)).values

    # In m/s², x is less by 2.
    assert fitted(unit="m/s2") == approx([6, 3, 0.5], abs=1e-4)
    assert fitted(swaps_logarithm=True) == approx([2, 1 / np.log(10), 0.5 / np.log(10) ** 2], abs=1e-4)
    assert [*fitted(), *fitted(unit="m/s2", with_means=True)] == approx([2, 1, 0.5] * 2, abs=1e-4)
