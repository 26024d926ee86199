"""Hazard curves. Expected values are the closed form for a power law, or SciPy's quadrature of the defining integral."""

import math

import numpy as np
import pandas as pd
import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from scipy import integrate, stats

import gmice_atlas
from gmice_atlas import AtlasError, HazardCurveWarning, SigmaWarning

CURVE = ROOT / "tests/cases/results/hazard-curve.csv"
G = 980.665
# Its own component, so that the expected values need no ratio.
FAENZA = ("--relation", "faenza2010/pga", "--component", "larger")
LEVELS = np.geomspace(0.001, 10, 41)


def power_law(g, k=2.5):
    return 0.01 * (np.asarray(g) / 0.05) ** -k


def bent(g):
    u = np.log(np.asarray(g) / 0.2).clip(-7)
    return np.exp(-2.2 * u - 0.15 * u**2) / 475


def closed_form(degree, sigma, k=2.5, years=1):
    """Under I = 1.68 + 2.58 log PGA."""
    s = sigma / 2.58 * math.log(10)
    return -math.expm1(-years * power_law(10 ** ((degree - 1.68) / 2.58) / G, k) * math.exp(k**2 * s**2 / 2))


def openquake(levels, *sites, years=1.0, facts="kind='mean', imt='PGA'"):
    rows = [
        f"2{n}.0,10.0,0.0," + ",".join(f"{-math.expm1(-years * rate):.6E}" for rate in rates)
        for n, rates in enumerate(sites)
    ]
    header = "lon,lat,depth," + ",".join(f"poe-{level:.7f}" for level in levels)
    return "\n".join([f"#,,\"generated_by='made up', investigation_time={years}, {facts}\"", header, *rows, ""])


def frame(levels, rates):
    return pd.DataFrame({"PGA (g)": levels, "annual rate": rates})


@pytest.fixture
def run(cli, tmp_path):
    def hazard(text, *options):
        return cli(
            "hazard",
            write(tmp_path / "curve.csv", text),
            *(options if "--relation" in options else (*FAENZA, *options)),
        )

    return hazard


@pytest.mark.parametrize(("sigma", "expected"), [(0.6, [0.0265, 0.00288, 0.000310]), (0, [0.0109, 0.00118, 0.000127])])
def test_the_made_up_case(cli, sigma, expected):
    outcome = cli("hazard", CURVE, *FAENZA, "--sigma", sigma, "--intensity", "6,7,8", "--json")
    assert [row["poe"] for row in outcome.json] == approx(expected, rel=0.005)
    keys = ("id", "lon", "lat", "intensity", "years", "sigma", "doubt")
    assert [outcome.json[1][key] for key in keys] == ["faenza2010/pga", 20, 10, 7, 1, sigma, None]
    assert "warning" not in outcome.err


@pytest.mark.parametrize(("k", "sigma"), [(1, 1.2), (2.5, 0), (2.5, 0.01), (2.5, 0.6), (4, 0.35)])
def test_the_closed_form_of_a_power_law(atlas, k, sigma):
    found = atlas.hazard(frame(LEVELS, power_law(LEVELS, k)), "faenza2010/pga", [6.5, "VIII"], sigma=sigma, years=2)
    assert list(found["poe"]) == approx([closed_form(degree, sigma, k, 2) for degree in (6.5, 7.5)], rel=0.002)


def test_a_bent_curve_and_a_broken_line_against_quadrature(atlas):
    def density(x, degree):
        # The lower segment has no σ of its own, and takes the catalogue's median.
        median, sigma = (2.20 * x + 1.00, 0.76) if x < (5 + 1.66) / 3.66 else (3.66 * x - 1.66, 1.08)
        u = math.log(10**x / G / 0.2)
        return stats.norm.sf(degree, median, sigma) * bent(10**x / G) * (2.2 + 0.3 * u) * math.log(10)

    levels, end_of_range = np.geomspace(0.0003, 10, 90), (8 + 1.66) / 3.66
    with pytest.warns(SigmaWarning, match="assumed where wald1999/pga has none"):
        found = atlas.hazard(frame(levels, bent(levels)), "wald1999/pga", [6, 9])
    for row in found.itertuples():
        inside, above = (
            integrate.quad(density, a, b, row.intensity, points=[(5 + 1.66) / 3.66])[0]
            for a, b in ((0, end_of_range), (end_of_range, 5))
        )
        assert row.poe == approx(-math.expm1(-inside - above), rel=0.002)
        assert row.outside_range == approx(above / (inside + above), abs=0.002)


def test_an_assumed_range_and_a_parameter_outside_its_own(atlas, wanted):
    curve = frame(LEVELS, power_law(LEVELS))
    found = wanted.atlas.hazard(curve, "unread/pga", 7, sigma=0, window="V-VIII")
    assert (found["range_status"][0], found["outside_range"][0]) == ("not seen", approx(10 ** (-2.5 / 3), abs=0.001))
    assert "not seen, wholly or at one end, so V–VIII stands in" in " ".join(found.attrs["notes"])
    assert atlas.hazard(curve, "worden2012/pga-mr", 7, sigma=0, M=9, R=20)["outside_range"][0] == 1


def test_bands_and_degrees_that_a_relation_never_gives(atlas):
    found = atlas.hazard(frame(LEVELS, power_law(LEVELS)), "wald1999/pga-bands", [6.5, 7, 10, 11], sigma=0)
    expected = [*-np.expm1(-power_law([0.18, 0.18, 1.24])), np.nan]
    assert list(found["poe"]) == approx(expected, rel=0.002, nan_ok=True)
    assert "wald1999/pga-bands never gives intensity 11" in " ".join(found.attrs["notes"])


def test_a_curve_of_points_reaches_nothing_below_its_start_and_keeps_its_last_degree(draft):
    points = DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00\n    valid: IV-VIII", "points: [[5, 50], [7, 200]]")
    found = gmice_atlas.load(draft(points)).hazard(frame(LEVELS, power_law(LEVELS)), "draft/pga", [4, 5, 6, 8], sigma=0)
    assert list(found["poe"]) == approx(
        [np.nan, *-np.expm1(-power_law([50 / G, 100 / G])), np.nan], rel=0.002, nan_ok=True
    )
    assert found["outside_range"][2] == approx(2**-2.5, abs=0.001)


def test_probabilities_of_one_and_zero(run):
    rates = power_law(LEVELS)
    text = openquake(LEVELS, rates, rates * (LEVELS < 1), 0 * rates, 1e9 + 0 * rates, years=50.0)
    assert text.count("1.000000E+00") > 50
    rows = run(text, "--sigma", 0.3, "--intensity", "3,7,12", "--json").json
    whole, cut, none, certain = (
        [(row["poe"], row["doubt"]) for row in rows if row["lon"] == lon] for lon in (20, 21, 22, 23)
    )
    assert whole[1][0] == approx(cut[1][0], rel=1e-4)
    assert whole[:2] == [(approx(1), None), (approx(closed_form(7, 0.3, years=50), rel=0.002), None)]
    assert cut[2][0] < 1e-12 * whole[2][0]
    assert none[1:] == [(0, None), (0, None)]
    assert certain[1] == (approx(1), None)


@pytest.mark.parametrize(
    ("levels", "rates", "sigma", "doubt"),
    [
        (LEVELS, power_law, 0.6, None),
        (LEVELS[LEVELS > 0.05], power_law, 0.6, "needs lower levels"),
        (LEVELS[LEVELS > 0.05], power_law, 0, None),
        (LEVELS[LEVELS > 0.2], power_law, 0, "needs lower levels"),
        (LEVELS[LEVELS > 0.2], lambda g: 0 * g, 0, "needs lower levels"),
        (LEVELS[LEVELS < 0.11], power_law, 0.6, "needs higher levels"),
        (LEVELS[LEVELS < 0.09], power_law, 0, "needs higher levels"),
        (LEVELS[LEVELS < 0.005], power_law, 0, "needs higher levels"),
        (LEVELS[::5], power_law, 0.6, "needs closer levels"),
        (LEVELS[::3], power_law, 0.6, None),
        ([0.001, 0.002, 0.05, 0.5], power_law, 0, "needs closer levels"),
        ([0.04, 0.1, 0.25, 0.625], power_law, 0, None),
        (LEVELS[::3], lambda g: power_law(g) * np.exp(-((g / 0.1) ** 2)), 0, "needs closer levels"),
        (LEVELS, lambda g: power_law(g) * (g < 0.11), 0, "needs closer levels"),
        (LEVELS[LEVELS > 0.09], lambda g: power_law(g) * (g < 0.11), 0, "needs closer levels"),
    ],
)
def test_where_the_levels_do_not_support_a_result(run, levels, rates, sigma, doubt):
    """VII is 0.118 g."""
    outcome = run(openquake(levels, rates(levels)), "--sigma", sigma, "--intensity", 7, "--json")
    assert outcome.json[0]["doubt"] == doubt
    assert (f"It {doubt}." in outcome.err) if doubt else ("warning" not in outcome.err)


def test_a_curve_is_extended_upwards_but_never_downwards(run):
    low, high = LEVELS[LEVELS < 0.05], LEVELS[LEVELS > 0.2]
    options = ("--sigma", 0, "--intensity", 7, "--json")
    assert run(openquake(low, power_law(low)), *options).json[0]["poe"] == approx(closed_form(7, 0), rel=0.002)
    assert run(openquake(high, power_law(high)), *options).json[0]["poe"] == approx(power_law(high[0]), rel=0.001)


@pytest.mark.parametrize(
    ("text", "options", "years"),
    [
        ("PGA (g),poe\n0.05,0.01\n0.5,0.0001\n", [], None),
        ("pga_g,annual_poe\n0.5,0.0001\n0.05,0.01\n", [], 1),
        ("iml,PoE in 50 years\n0.05,0.01\n0.5,0.0001\n", ["--unit", "g"], 50),
        ("Probability (%),level [%g]\n1,5\n0.01,50\n", ["--years", 30], 30),
        ("PGA (g);Probability\r\n0,05;0,01\r\n0,5;1E-04\r\n", [], None),
        ("Rate of exceedance, site A\nn,PGA (g),lambda\n1,0.05,0.01\n2,0.5,0.0001\n", [], 1),
        ("PGA (g),rate in 10 years\n0.05,0.1\n0.5,0.001\n", [], 1),
        ("PGA (g),annual frequency\n0.05,0.001\n0.5,0.00001\n", ["--years", 10], 10),
        ("PGA (m/s2),Return period (years)\n0.4903,100\n4.903,10000\n", [], 1),
        ("# PGA (g) poe\n0.05 0.01\n0.5 1e-4\n", [], None),
        ("PGA in g    annual rate\n 0.05   0.01\n\n 0.5   1e-4\n", [], 1),
        ("0.05,0.01\n0.5,0.0001\n", ["--unit", "g"], None),
        ("# site A\n0,05\t0,01\n0,5\t0,0001\n", ["--unit", "g"], None),
        ("\ufefflon;lat;poe-0.05;poe-0.5\n20,5;10;0,01;0,0001\n", [], None),
        ('# mean, investigation_time=50.0, imt="PGA", \nlon,lat,poe-0.05,poe-0.5\n20,10,0.01,0.0001\n\n', [], 50),
        ('#,,imt="PGA",investigation_time=50\nlon,lat,poe-5.00000e-02,poe-5.00000e-01\n\n20,10,0.01,0.0001\n', [], 50),
    ],
)
def test_one_curve_as_people_write_it(run, text, options, years):
    """It falls a hundredfold from 0.05 to 0.5 g."""
    (row,) = run(text, *options, "--sigma", 0, "--intensity", 7, "--json").json
    assert (row["poe"], row["years"]) == (approx(0.01 * (10 ** (5.32 / 2.58) / G / 0.05) ** -2, rel=0.006), years)


def test_what_was_assumed_is_said(run):
    assert all(
        words in run("0.05,0.01\n0.5,0.0001\n", "--unit", "g").err for words in ("no header", "taken to be of PGA")
    )
    assert "taken as yearly" in run("PGA (g),rate\n0.05,0.01\n0.5,0.0001\n").err
    assert "taken" not in run("PGA (g),annual rate\n0.05,0.01\n0.5,0.0001\n").err


GOOD = openquake([0.1, 0.2], [0.01, 0.001], [0.01, 0.001])
BAD = {
    "another measure": (GOOD.replace("'PGA'", "'SA(1.0)'"), [], "of SA(1.0), not PGA"),
    "an unknown measure": (GOOD.replace("'PGA'", "'AvgSA(1.0)'"), [], "of AvgSA(1.0), not PGA"),
    "standard deviations": (GOOD.replace("mean", "std"), [], "no hazard curve"),
    "a spectrum": ("period,poe-0.02,poe-0.1\n0.1,0.6,0.3\n", [], "no hazard curve"),
    "a map": ((CURVE.parent / "hazard-map.csv").read_text(), [], "OpenQuake's hazard curves"),
    "another time": (GOOD, ["--years", 50], "as 1, not 50 years"),
    "no time": (GOOD, ["--years", 0], "above zero"),
    "a negative time": (GOOD.replace("=1.0", "=-1"), [], "cannot be -1 years"),
    "no such row": (GOOD, ["--row", 3], "1 to 2"),
    "row 0": (GOOD, ["--row", 0], "1 to 2"),
    "a word": (GOOD + "1,1,0,0.1,x\n", [], "curve.csv:5:"),
    "a cut row": (GOOD + "1,1,0,0.1\n", [], "curve.csv:5:"),
    "a long row": (GOOD + "1,1,0,0.1,0.1,0.1\n", [], "curve.csv:5:"),
    "a rise": (GOOD + "1,1,0,0.1,0.2\n", [], "curve.csv:5: the hazard curve rises"),
    "a plain rise": ("PGA (g),poe\n0.2,0.2\n0.1,0.1\n", [], "curve.csv:2: the hazard curve rises"),
    "above one": ("PGA (g),poe\n0.1,3\n0.2,0.1\n", [], "curve.csv:2:"),
    "below zero": ("# a\n0.1 0.3\n-0.2 0.1\n", ["--unit", "g"], "curve.csv:3:"),
    "an error cell": ("PGA,annual rate\n#N/A,0.3\n0.1,0.1\n0.2,0.01\n", ["--unit", "g"], "curve.csv:2:"),
    "two kinds in remarks": ("# rates\n# return periods\n0.1 0.1\n0.2 0.01\n", ["--unit", "g"], "two kinds"),
    "no rows": ("PGA (g),poe\n", [], "no rows"),
    "one level": ("PGA (g),poe\n0.1,0.1\n", [], "two levels"),
    "a level twice": ("PGA (g),poe\n0.1,0.1\n0.1,0.1\n", [], "there twice"),
    "a level of zero": ("PGA (g),poe\n0,1\n0.1,0.1\n", [], "above zero"),
    "too many levels": ("PGA (g),poe\n" + "".join(f"{n},0\n" for n in range(1, 2002)), [], "at most 2000"),
    "no unit": ("PGA,poe\n0.1,0.1\n0.2,0.01\n", [], "--unit"),
    "a plain other measure": ("PGV (cm/s),poe\n1,0.1\n2,0.01\n", [], "of PGV, not PGA"),
    "intensities": ("MMI,poe\n5,0.1\n6,0.01\n", ["--unit", "g"], "of intensity"),
    "logarithms": ("log PGA,poe\n1,0.1\n2,0.01\n", ["--unit", "g"], "logarithms"),
    "two hazards": ("PGA (g),poe,rate\n0.1,0.1,0.1\n0.2,0.01,0.01\n", [], "--column probability=poe"),
    "an unknown kind": ("PGA (g),y\n0.1,0.1\n0.2,0.01\n", [], "annual rate"),
    "no scatter": (GOOD, ["--relation", "cwa2000/pga-bands"], "--sigma"),
    "two scales": (GOOD, ["--relation", "wald1999/pga", "kawasumi1943/pga", "--sigma", 0], "do not correspond"),
    "two motions": (GOOD, ["--relation", "wald1999/pga-combined"], "two measures"),
    "no intensity": (GOOD, ["--intensity", ","], "no intensities"),
}


@pytest.mark.parametrize("name", BAD)
def test_refusals(run, name):
    text, options, words = BAD[name]
    assert run(text, *options).refuses(words)


def test_the_command_and_python_give_the_same_rows(run, atlas, tmp_path):
    levels = LEVELS[20:]
    rates = [bent(levels) * (1 + n / 100) for n in range(3)] * 200
    lines = openquake(levels, *rates).split("\n")
    text = "\n".join([lines[0], f"custom_site_id,{lines[1]}", *(f"00{n},{line}" for n, line in enumerate(lines[2:-1]))])
    ids = ["wald1999/pga", "worden2012/pga"]
    rows = run(text, "--relation", ids[0], "--relation", ids[1], "--json").json
    assert (len(rows), rows[5]["custom_site_id"], rows[-1]["id"]) == (2 * 600 * 5, "001", ids[1])
    with pytest.warns((SigmaWarning, HazardCurveWarning)) as caught:
        by_path = atlas.hazard(tmp_path / "curve.csv", ids)
    assert {warning.category for warning in caught} == {SigmaWarning, HazardCurveWarning}
    assert by_path.attrs["warnings"] == [str(each.message) for each in caught if each.category is HazardCurveWarning]
    pd.testing.assert_frame_equal(by_path, pd.DataFrame(rows), check_dtype=False)
    data = pd.read_csv(tmp_path / "curve.csv", skiprows=1, index_col=0)
    for each in (data, data.astype(str).replace({r"\.": ","}, regex=True)):
        with pytest.warns((SigmaWarning, HazardCurveWarning)):
            assert list(atlas.hazard(each, ids)["poe"]) == approx(list(by_path["poe"]))
    assert [row["poe"] for row in run(text, "--relation", ids[0], "--row", 2, "--json").json] == approx(
        list(by_path["poe"][5:10])
    )
    assert "first 200 of 600 sites" in run(text).out
    with pytest.raises(AtlasError, match="neither a data frame nor a path"):
        atlas.hazard([1, 2], ids)


def test_a_narrow_figure_without_a_hairline(run, tmp_path):
    text = "# rate = 0.01 (PGA / 0.05 g)^-2.5, made up\n" + frame(LEVELS, power_law(LEVELS)).to_csv(index=False)
    run(text, "--intensity", 6, "--width", 84, "--plot", tmp_path / "a.svg")
    drawn = (tmp_path / "a.svg").read_text("utf-8")
    assert ["Probability in one year" in drawn, "Hairline" in drawn, "Longitude" in drawn] == [True, False, False]
    assert run(text, "--width", 5, "--plot", tmp_path / "a.svg").refuses("5 mm wide")


def test_what_is_printed_and_drawn(run, approve, tmp_path):
    levels = LEVELS[12:28]
    text = openquake(levels, bent(levels), bent(levels) / 10, years=50.0)
    outcome = run(
        text,
        "--relation",
        "wald1999/pga",
        "caprio2015/pga",
        "--intensity",
        "V,7",
        "--intensity",
        9,
        "--plot",
        tmp_path / "a.svg",
    )
    approve(outcome.out + outcome.err)
    drawn = (tmp_path / "a.svg").read_text("utf-8")
    assert all(
        words in drawn
        for words in (
            "Wald et al.",
            "Longitude 20, latitude 10",
            "σ 0.76–1.08 (partly assumed)",
            "Probability of exceedance in 50 years",
        )
    )


def test_one_level_above_zero_is_continued_at_a_thousandfold_fall_and_doubted(atlas):
    degree = 1.68 + 2.58 * math.log10(0.125 * G)
    with pytest.warns(HazardCurveWarning):
        (row,) = atlas.hazard(frame([0.1, 0.2, 0.4], [0.01, 0, 0]), "faenza2010/pga", [degree], sigma=0).itertuples()
    assert row.poe == approx(0.01 / 1.25**3, rel=0.01) and row.doubt


def test_a_remark_that_looks_like_a_header_is_passed_over(run):
    rows = "PGA (g),annual rate\n0.01,0.1\n0.1,0.01\n1,0.0001\n"
    assert run(f"# annual rate,PGA\n{rows}", "--json").json == run(rows, "--json").json


def test_a_rising_curve_is_told_by_its_two_levels(cli, tmp_path):
    path = write(tmp_path / "h.csv", "PGA (cm/s2),probability\n10,0.5\n20,0.1\n40,0.2\n80,0.01\n")
    told = cli("hazard", path, "--relation", "wald1999/pga").err
    assert "h.csv:4: the hazard curve rises from 20.0 cm/s² to 40.0 cm/s²" in told
