"""The evaluator and the Python interface, with the faults that users met in other implementations."""

import csv
import math
import warnings

import numpy as np
import pandas as pd
import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from world import BANDS, source

import gmice_atlas
from gmice_atlas import AtlasError, OutOfRangeError, OutOfRangeWarning, UnverifiedWarning
from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relation import gmice_of

CURVES = [r for r in gmice_atlas.load(ROOT).values() if gmice_of(r).kind in ("equation", "bands")]
UNITS = {
    "cm/s2": {"gal": 1, "m/s²": 100, "g": 980.665, "%g": 9.80665},
    "cm/s": {"m/s": 100, "mm/s": 0.1},
    "cm": {"m": 100, "mm": 0.1},
}


def test_usgs_values(atlas, shared):
    with shared("reference/usgs_values.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 150
    for row in rows:
        scenario = {name: float(row[name]) for name in "MR" if row[name]}
        found = atlas[row["relation"]].intensity(float(row["motion"]), outside="allow", **scenario)
        assert found == approx(float(row["intensity"]), abs=0.001), row


@pytest.mark.parametrize(
    ("relation", "motions"),
    [("pga", [12.3, 24.2, 47.5, 93.3, 183.2]), ("pga-parabolic", [10.9, 23.4, 47.2, 89.3, 158.5])],
)
def test_trifunac_tables(atlas, relation, motions):
    found = atlas[f"trifunac1976/{relation}"].motion([4, 5, 6, 7, 8], p=0.5, site="alluvium", v=0)
    assert found == approx(motions, abs=0.05)


@pytest.mark.parametrize(
    ("relation", "motion", "scenario", "expected"),
    [
        ("tselentis2008/pga-mr", 100, {"M": 6, "R": 10, "S": 1}, 2.355 + 2 * 1.384 + 6 * 0.297 - 0.832 - 0.108),
        ("faccioli2006/pgv", 10, {}, 8.69 - 1.80),
        ("gbt2020/pga", 100, {}, 6.59),
        ("gallahue2023/pga", 98.0665, {}, 8.622 + 1.230 * math.log(0.1)),
        ("murphy1977/pga-mr", 100, {"M": 6, "R": 10, "region": "Japan"}, (2 - 1.44 + 0.68 - 0.69) / 0.14),
        ("fujimoto2005/pgv", 1, {}, 2.165),
        ("fujimoto2005/pgv", 100, {}, 2.002 + 2 * 2.603 - 4 * 0.213),
        ("oliveti2022/pga", 100, {}, 3.01 + 4 * 0.86),
        ("theophanopoulos1987/pga", 100, {}, 2.9 * (2 - 1 / 4.5)),
        ("kma/pga-bands", 100, {}, 6),
        ("wald1999/pga-bands", 5, {}, 2.5),
        ("msk1964/pga-bands", 25.5, {}, 5),
        ("msk1964/pga-bands", 26, {}, 6),
        # The breakpoint is on log Y, not Y.
        ("caprio2015/pga", 10, {}, 3.917),
    ],
)
def test_values_worked_from_the_printed_equations(atlas, relation, motion, scenario, expected):
    assert atlas[relation].intensity(motion, **scenario) == approx(expected)


def test_a_table_of_bands_for_weak_motion_does_not_hold_for_strong(atlas):
    bands = atlas["bruckl2021/pgv-bands"]
    assert bands.intensity([0.1, 0.3, 8.44, 10], unit="mm/s").tolist() == [2, 3, 4, 5]
    with pytest.warns(OutOfRangeWarning):
        bands.intensity(50)


def test_a_curve_that_levels_off_inside_the_window_begins_where_it_does(world, cli):
    (linear,) = world.add(linear=source("Linear", "I = 0.01*PGA + 3.45", "not stated"))
    # It gives 3.5 at 5 cm/s², and IX at 555.
    assert 10 ** np.array(Curve(world.catalogue[linear]).span) == approx([5, 555])
    assert cli("check", "linear", "--project", world.folder).status == 0


def test_combined_rule_switches_to_pgv_at_vii(atlas):
    found = atlas["wald1999/pga-combined"].intensity([100, 1000], PGV=[50, 10])
    assert found == approx([3.66 * 2 - 1.66, 3.47 + 2.35])
    with pytest.raises(AtlasError, match="no inverse"):
        atlas["wald1999/pga-combined"].motion(7, PGV=10)


@pytest.mark.filterwarnings("ignore::gmice_atlas.UnverifiedWarning")
def test_site_names_map_to_each_papers_own_code(atlas):
    tselentis, trifunac = atlas["tselentis2008/pgv-mr"], atlas["trifunac1976/pga"]
    assert tselentis.intensity(10, R=10, site="rock") == approx(5.582 + 1.397 - 0.787)
    assert trifunac.motion(6, site="rock") / trifunac.motion(6, site="soft") == approx(10 ** (2 * 0.142))
    assert atlas["theodulidis1992/pga"].motion(6, site="rock") == approx(math.exp(0.28 + 0.67 * 6 + 0.42))
    with pytest.raises(AtlasError, match="not one of its levels"):
        tselentis.intensity(10, R=10, S=2)


@pytest.mark.parametrize("relation", ["worden2012/pga", "wald1999/pga-bands", "oliveti2022/pga", "trifunac1976/pga"])
def test_nan_stays_nan_and_zero_has_no_intensity(atlas, relation):
    with warnings.catch_warnings(action="error"):
        assert math.isnan(atlas[relation].intensity(math.nan, outside="raise"))
        assert math.isnan(atlas[relation].motion(math.nan))
    with pytest.warns(OutOfRangeWarning, match="2 are zero or negative"):
        assert np.isnan(atlas[relation].intensity([0, -1])).all()
    assert not atlas[relation].in_range([0, -1, math.nan, math.inf]).any()


def test_shapes_and_types(atlas):
    relation = atlas["wald1999/pga"]
    assert type(relation.intensity(100)) is float
    assert relation.intensity(np.array([[100], [10]])) == approx(np.array([[5.66], [3.2]]))
    assert relation.intensity([]).shape == (0,)
    assert relation.motion(["VII", "6-7"]) == approx([10 ** (8.66 / 3.66), 10 ** (8.16 / 3.66)])
    series = relation.intensity(pd.Series([100, None], index=["a", "b"], dtype="Int64"))
    pd.testing.assert_series_equal(series, pd.Series([5.66, np.nan], index=["a", "b"]))
    assert np.isnan(relation.intensity(np.ma.array([100, 100], mask=[False, True]))).tolist() == [False, True]


def test_parameters_may_vary_with_each_value(atlas):
    magnitudes = np.linspace(4, 7, 70_000)
    found = atlas["worden2012/pgv-mr"].intensity(1, M=magnitudes, R=20)
    np.testing.assert_allclose(found, 3.78 + 0.90 - 0.18 * magnitudes)


def test_choices_outside_the_range(atlas):
    relation, motions = atlas["tselentis2008/pga"], [10, 100]
    with pytest.warns(OutOfRangeWarning, match="1 of 2"):
        assert relation.intensity(motions) == approx([2.617, 6.18])
    with warnings.catch_warnings(action="error"):
        assert relation.intensity(motions, outside="allow") == approx([2.617, 6.18])
        assert relation.intensity(motions, outside="nan") == approx([math.nan, 6.18], nan_ok=True)
    with pytest.raises(OutOfRangeError):
        relation.motion(9, outside="raise")
    assert relation.in_range(motions).tolist() == [False, True]
    assert relation.in_range(intensity=[4, 8, 8.01]).tolist() == [True, True, False]
    assert not atlas["tselentis2008/pga-mr"].in_range(100, M=7.5, R=20)


def test_parameters_are_neither_guessed_nor_ignored(atlas):
    with pytest.raises(AtlasError, match=r"needs M .* and R"):
        atlas["worden2012/pga-mr"].intensity(100)
    with pytest.raises(AtlasError, match="'M' is not a parameter"):
        atlas["worden2012/pga"].intensity(100, M=6)


def test_a_period_that_a_source_lacks_lists_those_it_has(atlas):
    with pytest.raises(KeyError, match=r"0\.3, 1\.0, 2\.0 s"):
        atlas["atkinson2007/sa3.0"]
    with pytest.raises(KeyError, match=r"0\.3, 1\.0, 2\.0 s"):
        atlas.select("SA(3.0)", source="faenza2011")


def test_each_variant_has_its_own_sigma(atlas):
    assert [float(atlas[f"worden2012/{name}"].sigma) for name in ("pga", "pga-mr")] == [0.73, 0.66]
    assert atlas["gallahue2023/pga-inverse"].sigma.of == "ln motion"
    assert atlas["bilal2014/pga"].sigma is None


def test_inverse_removes_the_magnitude_term_before_choosing_its_segment(atlas):
    # 4.0 is below the plain curve's breakpoint at 4.21, but above this scenario's at 3.13.
    term = -0.91 + 1.02 - 0.17 * 7
    assert atlas["worden2012/pga-mr"].motion(4.0, M=7, R=10) == approx(10 ** ((4.0 - term + 1.60) / 3.70))


def test_scales_keep_their_names(atlas):
    assert [atlas[f"{s}/pgv"].scale for s in ("faenza2010", "midorikawa1999", "wu2003")] == ["MCS", "JMA", "Taiwan"]


def test_inverse_at_a_step_down_takes_the_lower_motion(atlas):
    # The lower segment ends at 4.905 and the upper starts at 4.754.
    found = atlas["caprio2015/pga"].motion([4.8, 4.91])
    assert found == approx([10 ** ((4.8 - 2.270) / 1.647), 10 ** ((4.91 + 1.361) / 3.822)])


def test_inverse_inside_a_step_up_is_the_breakpoint(draft):
    segments = "segments: [{equation: I = 2*log10(PGA), up_to_motion: 100}, {equation: I = 3*log10(PGA)}]"
    relation = gmice_atlas.load(draft(DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", segments)))["draft/pga"]
    assert relation.motion([4, 5, 6, 7.5]) == approx([100, 100, 100, 10**2.5])


def test_a_parabola_is_used_only_where_it_rises(atlas):
    assert math.isnan(atlas["oliveti2022/pga"].intensity(0.01, outside="allow"))
    assert math.isnan(atlas["gallahue2023/pga-mr-inverse"].motion(9.7, M=6, R=20, outside="allow"))


@pytest.mark.parametrize(
    ("equation", "motion", "intensity"),
    [
        ("I = 2 + 0.5*sqrt(PGA)", 64, 6),
        ("PGA = 0.5*2^I", 32, 6),
        ("I = 3*log10(PGA/10) + 3", 100, 6),
        ("I = 6 + (log10(PGA) - 2)^3 + log10(PGA)", 10, 6),
        ("I = 8*log10(PGA)*exp(-log10(PGA)/4) - 2", 100, 16 * math.exp(-0.5) - 2),
    ],
)
def test_other_equations_are_inverted_by_search(draft, equation, motion, intensity):
    relation = gmice_atlas.load(draft(DRAFT.replace("I = 3.50*log10(PGA) - 1.00", equation)))["draft/pga"]
    assert (relation.intensity(motion), relation.motion(intensity)) == approx((intensity, motion))


def assert_round_trip(relation, share, M, R):
    scenario = {name: value for name, value in {"M": M, "R": R, "PGV": R}.items() if name in relation.parameters}
    inner = gmice_of(relation)
    low, high = Curve(inner, scenario).degrees
    degree = np.mean(inner.form.bands[-2].degrees) if inner.kind == "bands" else low + share * (high - low)
    motion = relation.motion(degree, outside="allow", **scenario)
    back = relation.intensity(motion, outside="allow", **scenario)
    # Only inside a step up, where no motion gives this degree, may the trip miss it.
    assert back == approx(degree) or back < degree < relation.intensity(motion * 1.000001, **scenario)
    for unit, size in UNITS[gmice_of(relation).quantity.unit].items():
        assert relation.motion(degree, unit, outside="allow", **scenario) * size == approx(motion)
        assert relation.intensity(motion / size, unit, outside="allow", **scenario) == approx(back)


@pytest.mark.filterwarnings("ignore::gmice_atlas.UnverifiedWarning")
@pytest.mark.parametrize("relation", CURVES, ids=lambda relation: relation.id)
def test_round_trips_and_unit_changes(relation):
    # A share of its range of degrees, a magnitude and a distance.
    least, most = (0.02, 5, 20), (0.98, 6.5, 100)
    for point in [least, most, *np.random.default_rng(list(relation.id.encode())).uniform(least, most, (8, 3))]:
        assert_round_trip(relation, *point)


def test_selection(atlas, wanted):
    ids = {relation.id for relation in atlas.select(measure="pgv", region="italy", scale="MCS")}
    assert ids >= {"faenza2010/pgv", "oliveti2022/pgv", "cataldi2021/pgv"}
    assert [each.id for each in wanted.atlas.select("PGA", "Nowhere", evidence="unverified")] == ["recalled/pga"]
    with pytest.warns(UnverifiedWarning):
        assert wanted.atlas["recalled/pga"].motion(6) == approx(100)
    assert len(atlas.select()) >= 90
    assert len({relation.source for relation in atlas.select()}) >= 30
    assert all(gmice_of(relation).entry.via for relation in atlas.select(evidence="secondary"))


def test_plot_draws_on_the_users_axes(atlas):
    from matplotlib.figure import Figure

    ax = Figure().subplots()
    assert atlas.plot(["tselentis2008/pga"], ax, unit="g") is ax
    degrees, motions = ax.lines[0].get_data()
    assert (np.nanmin(degrees), np.nanmax(degrees)) == approx((4, 8))
    assert np.nanmax(motions) == approx(324.19 / 980.665, rel=1e-4)
    assert ax.get_ylabel() == "PGA (g)"


def test_a_missing_second_motion_does_not_excuse_a_value_out_of_range(atlas):
    rule = atlas["wald1999/pga-combined"]
    with pytest.raises(OutOfRangeError):
        rule.intensity(0.001, PGV=math.nan, outside="raise")
    assert rule.intensity([100, 1000], PGV=math.nan, outside="raise") == approx([5.66, math.nan], nan_ok=True)
    assert math.isnan(atlas["tselentis2008/pga-mr"].intensity(100, M=math.nan, R=20, outside="raise"))


@pytest.mark.parametrize(
    "given", [[100, pd.NA], (100, None), pd.array([100, None]), np.array([100, pd.NA], dtype=object)]
)
def test_pandas_missing_value_is_nan_anywhere(atlas, given):
    assert atlas["wald1999/pga"].intensity(given) == approx([5.66, math.nan], nan_ok=True)
    assert math.isnan(atlas["wald1999/pga"].motion(pd.NA))
    assert np.isnan(atlas["worden2012/pga-mr"].intensity(100, M=[6, pd.NA], R=20)).tolist() == [False, True]


@pytest.mark.parametrize(
    ("equation", "at_100"),
    [
        ("I = 9 + 3*log10(PGA/981)", 9 + 3 * math.log10(100 / 981)),
        ("I = ln(0.5*PGA^2*M)/2", math.log(30_000) / 2),
        ("I = 6*log10(sqrt(PGA))", 6),
        ("PGA = 10^(0.3*I + 0.2)", 6),
        ("PGA = M*exp(0.5*I)", 2 * math.log(100 / 6)),
        ("PGA = 25*2^(I - 5)", 7),
    ],
)
def test_a_line_in_disguise_is_inverted_in_closed_form(draft, equation, at_100):
    text = DRAFT.replace("I = 3.50*log10(PGA) - 1.00", equation) + "parameters: {M: {default: 6}}\n"
    relation = gmice_atlas.load(draft(text))["draft/pga"]
    assert (relation.intensity(100), relation.motion(at_100)) == approx((at_100, 100))
    assert len(gmice_of(relation).equations.equations[0].coefficients({"M": np.array([5.0, 6.0])})) == 2


def test_a_code_by_role_must_mean_the_same_to_every_relation(atlas, catalogue, cli, tmp_path):
    pair, scenario = ["tselentis2008/pga-mr", "trifunac1976/pga"], {"M": 6, "R": 20}
    for code in (0, 0.0, "0"):
        with pytest.raises(AtlasError, match="is rock for tselentis2008/pga-mr but soft for trifunac1976/pga"):
            atlas.diff(*pair, site=code, **scenario)
    assert atlas.diff(*pair, site="rock", **scenario).mean == approx(-0.231, abs=5e-4)
    assert atlas.diff(pair[1], "trifunac1976/pga-parabolic", site=2).status == "compared"
    settings = ["--set", "M=6", "--set", "R=20", "--set", "site=0"]
    # The message names the first two of the catalogue that disagree.
    assert "by its name" in cli("convert", "PGA", 100, *settings).err
    assert "by its name" in cli("score", write(tmp_path / "t.csv", "I,PGA (g)\n6,0.1\n"), *settings).err
    for keys in ("scenario: {M: 6, R: 20, site: 0}", "grid: {site: [0]}\nscenario: {M: 6, R: 20}"):
        with pytest.raises(AtlasError, match=r"mine\.yaml:2: site=0 is rock"):
            Comparison(write(tmp_path / "mine.yaml", f"relations: {pair}\n{keys}\n"), catalogue)


@pytest.mark.filterwarnings("ignore::gmice_atlas.UnverifiedWarning")
def test_one_letter_with_two_meanings_is_warned_of(atlas):
    with pytest.warns(UserWarning, match="S=1 is soft for tselentis2008/pga-mr but rock for theodulidis1992/pga"):
        atlas.diff("tselentis2008/pga-mr", "theodulidis1992/pga", M=6, R=20, S=1)


def test_a_parameter_set_by_name_and_by_role_must_agree(atlas):
    relation = atlas["tselentis2008/pgv-mr"]
    with pytest.raises(AtlasError, match="site='rock' and S='1' set one parameter to two values"):
        relation.intensity(10, R=10, site="rock", S=1)
    assert relation.intensity(10, R=10, site="soft", S=1) == approx(5.582 + 1.397 - 0.787 - 0.073)


def test_an_open_band_is_in_range_and_has_one_edge(atlas, cli):
    # Table 1 of Wald et al. (1999): I is below 0.1 cm/s, and X+ above 116.
    rows = cli("convert", "wald1999/pgv-bands", "I", "IX", "X", "XII", "--json").json
    assert [row["in_range"] for row in rows] == [True] * 4
    assert [row["open_band"] for row in rows] == [[None, approx(0.1)], None, [approx(116), None], [approx(116), None]]
    printed = cli("convert", "wald1999/pgv-bands", "I", "X").out
    assert "below 0.1" in printed and "from 116" in printed
    with pytest.raises(gmice_atlas.OutOfRangeError, match="open-ended band, which has no centre"):
        atlas["wald1999/pgv-bands"].motion(10, outside="raise")


def test_an_open_band_excuses_no_other_value(world):
    bands = [{"degree": "IV", "to": 10}, *BANDS]
    world.add(banded=source("Banded", None, "PGA <= 50", bands=bands))
    # IV has no centre, and that of VI lies outside the range.
    found = world.atlas["banded/pga"].motion([4, 5, 6], outside="nan")
    assert found == approx([math.nan, 20, math.nan], nan_ok=True)


@pytest.mark.parametrize("valid", ["from IV to VIII", "IV-VIII"])
def test_both_ends_of_a_range_hold(world, valid):
    world.add(mine=source("Mine", valid=valid))
    found = world.atlas["mine/pga"].motion([3, 6, 9], outside="nan")
    assert found == approx([math.nan, 100, math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("name", "period"),
    [("PSA (1 Hz)", 1), ("PSA(5Hz)", 0.2), ("SA (f = 10 Hz)", 0.1), ("PSA (3.33 Hz)", 0.3), ("SA(3 Hz)", 0.3333)],
)
def test_a_frequency_names_a_period(draft, name, period):
    relation = gmice_atlas.load(draft(DRAFT.replace("PGA", name)))["draft/pga"]
    assert (relation.measure, relation.intensity(100)) == (
        f"SA({period:.1f})" if period == 1 else f"SA({period})",
        approx(6),
    )


def test_kaka_and_gost_give_their_printed_values(atlas):
    # 3.96 + 1.79 log10(10 mm/s), and 2.50 log10(100) + 1.89.
    assert atlas["kaka2004/pgv"].intensity(1) == approx(5.75)
    assert atlas["gost2017/pga"].intensity(100) == approx(6.89)


def test_text_and_a_missing_value_in_one_list(atlas):
    motions = atlas["wald1999/pga"].motion(["VI", float("nan"), 6])
    assert motions == approx([10 ** (7.66 / 3.66), float("nan"), 10 ** (7.66 / 3.66)], nan_ok=True)
