"""The direction of a fit, classes of intensity, each segment's σ, and which warnings a command prints."""

import math
from statistics import NormalDist

import pandas as pd
import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from world import UNREAD, cells, tables

import gmice_atlas
from gmice_atlas import AtlasError, MisreadingWarning
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Style
from gmice_atlas.figures.overlays import sigma_areas
from gmice_atlas.relation import gmice_of
from gmice_atlas.relations.scales import parse_threshold

RATES = ROOT / "tests/cases/files/rate.csv"
FORWARD, INVERSE = "gngts2018-p290/pga", "gngts2018-p290/pga-inverse"


def test_every_conversion_takes_the_fit_for_its_direction(cli, atlas):
    (row,) = cli("convert", INVERSE, 100, "--json").json
    assert (row["id"], row["intensity"]) == (FORWARD, approx(-1.25 + 3.96 * 2))
    for value, used, unused in ((100, FORWARD, INVERSE), ("VII", INVERSE, FORWARD)):
        ids = [row["id"] for row in cli("convert", "PGA", value, "--json").json]
        assert (ids.count(used), ids.count(unused)) == (1, 0)
    outcome = cli("hazard", RATES, "--relation", INVERSE, FORWARD, "--intensity", 7, "--json")
    assert [row["id"] for row in outcome.json] == [FORWARD] and outcome.err.count("takes the place of") == 1
    data = pd.DataFrame({"I": [6, 7], "PGA (gal)": [100, 200]})
    assert list(atlas.score(data, INVERSE).index) == [FORWARD] and INVERSE not in atlas.score(data).index


def test_a_relation_itself_stays_the_inverse_of_its_own_curve(atlas):
    assert atlas[FORWARD].motion(7) == approx(10 ** (8.25 / 3.96))
    assert atlas[FORWARD].fit_for("motion").motion(7) == approx(10 ** (0.50 + 0.23 * 7))
    assert atlas["wald1999/pga"].fit_for("motion") is atlas["wald1999/pga"]
    with pytest.raises(AtlasError, match="cannot be to 'PGA'"):
        atlas[FORWARD].fit_for("PGA")


@pytest.mark.parametrize(("flaw", "used"), [("note: Sound.", "draft/back"), ("doubtful: Damaged.", "draft/pga")])
def test_one_counterpart_key_links_both_unless_the_other_is_in_doubt(draft, flaw, used):
    back = f"  back: {{measure: PGA, unit: gal, equation: log10(PGA) = 0.3*I, counterpart: pga, {flaw}}}\n"
    atlas = gmice_atlas.load(draft(DRAFT + back))
    assert (atlas["draft/pga"].fit_for("motion").id, atlas["draft/back"].fit_for("intensity").id) == (used, "draft/pga")


def test_motions_at_a_degree_are_by_the_fit_for_motion(atlas, world):
    by_inverse = 10 ** (0.50 + 0.23 * 6)
    assert atlas.diff(FORWARD, "gutenberg1956/pga").motion_ratios[6] == approx(by_inverse / 10**1.5)
    assert atlas.diff(FORWARD, INVERSE).motion_ratios[6] == approx(10 ** (7.25 / 3.96) / by_inverse)
    header, *rows = cells(tables(world.page(relations=[FORWARD, INVERSE, "alpha1990/pga"]))[2])
    assert [("inverse" in row[0], row[header.index("VI")]) for row in rows[:-1]] == [(True, f"{by_inverse:.1f}")]


def test_a_standard_has_no_direction(cli):
    assert cli("convert", "gbt2020/pga", "VII", "--json").json[0]["caveats"] == []


@pytest.mark.parametrize(
    ("text", "family", "expected"),
    [
        ("VII", "twelve-degree", 6.5),
        (" ⅶ", "twelve-degree", 6.5),
        ("7", "twelve-degree", 7),
        ("VI-VII", "twelve-degree", 6.5),
        ("5-", "JMA", 4.5),
        ("6 upper", "JMA", 6),
    ],
)
def test_thresholds(text, family, expected):
    assert parse_threshold(text, family) == expected


def test_a_half_class_is_an_intensity_of_the_seven_degree_scales(cli, atlas):
    rows = {row["id"]: row for row in cli("convert", "PGV", "6-", "--json").json}
    assert {row["scale"] for row in rows.values()} == {"JMA", "Taiwan"}
    assert rows["midorikawa1999/pgv"]["motion"] == approx(10 ** ((5.75 - 2.68) / 1.72))
    bands = atlas["cwa2020/pgv-bands"].motion(["5-", "5", "5+", "6+"], outside="raise")
    assert bands**2 == approx([15 * 30, 15 * 50, 30 * 50, 80 * 140])
    (row,) = cli("convert", "midorikawa1999/pgv", 30, "--exceed", "5+", "--json").json
    assert row["exceedance"] == approx(1 - NormalDist(row["intensity"], 0.21).cdf(5))


def bands(draft, text, valid="not stated"):
    entry = DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", f"bands: [{text}]").replace("IV-VIII", valid)
    return gmice_atlas.load(draft(entry))["draft/pga"]


def test_the_last_edge_is_held_only_by_a_table_that_holds_its_other_upper_edges(draft):
    assert not bands(draft, "{degree: V, from: 12, to: 25}, {degree: VI, from: 25, to: 50}").in_range(50)
    assert bands(draft, "{degree: V, from: 12, to: 25}, {degree: VI, from: 26, to: 50}").in_range(50)


def test_open_bands_keep_to_the_stated_range(draft):
    table = "{degree: IV, to: 12}, {degree: V, from: 12}, {degree: VI+, from: 25}"
    assert list(bands(draft, table, "V-XII").in_range(intensity=[4, 5, 9])) == [False, True, True]
    cut = bands(draft, table, "IV-V")
    assert (list(cut.in_range(intensity=[4, 5, 6])), gmice_of(cut).range_text) == ([True, True, False], "IV–V")


def test_the_lowest_band_has_a_hazard_and_the_degree_below_has_none(atlas):
    curve = pd.DataFrame({"PGA (gal)": [3, 6, 12, 24, 48], "annual rate": [1e-1, 1e-2, 1e-3, 1e-4, 1e-5]})
    found = atlas.hazard(curve, "msk1964/pga-bands", ["IV", "V"], sigma=0)
    assert list(found["poe"]) == approx([math.nan, 1e-3], rel=0.01, nan_ok=True)


def test_a_hazard_study_says_that_a_sigma_of_motion_was_carried(cli):
    outcome = cli("hazard", RATES, "--relation", "faccioli2006/pga", "--intensity", 7, "--json")
    assert (outcome.json[0]["sigma"], outcome.json[0]["sigma_origin"]) == (approx(0.29 / 0.20), "carried")
    assert outcome.err.count("carried into degrees") == 1


def test_a_split_lies_inside_its_band(draft):
    with pytest.raises(AtlasError, match="upper half cannot start at 5"):
        bands(draft, "{degree: V, from: 12, upper_half_from: 5}, {degree: VI, from: 25}")
    with pytest.raises(AtlasError, match="does not follow"):
        bands(draft, "{degree: V, from: 12, upper_half_from: 30}, {degree: VI, from: 25}")


def test_a_column_of_scales_is_read(cli, tmp_path):
    jma = write(tmp_path / "a.csv", "intensity,scale,PGV (cm/s)\n5+,JMA,30\n4,JMA,8\n")
    assert cli("score", jma, "--json").json["scale"] == "JMA"
    assert cli("convert", "wald1999/pgv", "--csv", jma, "--to", "motion").refuses("are in JMA")
    other = write(tmp_path / "b.csv", "intensity,scale,PGV (cm/s)\n5,JMA,30\n4,Mercalli,8\n")
    assert cli("score", other).refuses("b.csv:3", "'Mercalli' and JMA")
    plain = write(tmp_path / "c.csv", "intensity,scale,PGV (cm/s)\n5,1:100,30\n")
    assert cli("score", jma, plain).refuses("c.csv", "--scale JMA")
    assert cli("score", jma, plain, "--scale", "JMA", "--json").json["pairs"] == 3


def test_each_segment_and_each_range_has_its_own_sigma(cli, atlas):
    assert list(atlas["caprio2015/pga"].scatter([10**1.6, 40])) == [0.70, 1.4]
    assert list(atlas["gost2017/pga"].scatter([27, 28])) == [1.2, 0.6]
    assert [row["sigma"] for row in cli("convert", "caprio2015/pgv", 1, 10, "--json").json] == [0.90, 1.3]
    assert [row["sigma"] for row in cli("convert", "wald1999/pga", "IV", "VII", "--json").json] == [None, 1.08]
    rows = cli("hazard", RATES, "--relation", "caprio2015/pga", "--intensity", "4,8", "--json").json
    assert [row["sigma"] for row in rows] == [0.70, 1.4]
    widths = [max(area.x) - min(area.x) for area in sigma_areas(Curve(gmice_of(atlas["gost2017/pga"])), Style())]
    assert widths == approx([9.5 - 5.5 + 2 * 0.6, 5.5 - 1 + 2 * 1.2], abs=0.13)


def test_a_segments_sigma_of_motion_takes_that_segments_slope(draft):
    segments = """segments:
      - {equation: I = 2*log10(PGA) + 1, up_to_log_motion: 1, sigma: {value: 0.9, kind: observations}}
      - {equation: I = 4*log10(PGA) - 1, sigma: {log10 motion: 0.3}}"""
    atlas = gmice_atlas.load(draft(DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", segments)))
    with pytest.warns(gmice_atlas.SigmaWarning, match="for segment 2"):
        assert atlas["draft/pga"].scatter([5, 100]) == approx([0.9, 1.2])


def test_a_likelihood_takes_each_segments_sigma(draft):
    segments = """segments:
      - {equation: I = 2*log10(PGA) + 1, up_to_log_motion: 1, sigma: {value: 0.5, kind: observations}}
      - {equation: I = 4*log10(PGA) - 1, sigma: {value: 2, kind: observations}}"""
    atlas = gmice_atlas.load(draft(DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", segments)))
    found = atlas.score(pd.DataFrame({"I": [2, 8], "PGA (gal)": [1, 100]}), "draft/pga")
    expected = (math.log(NormalDist(1, 0.5).pdf(2)) + math.log(NormalDist(7, 2).pdf(8))) / 2
    assert found["log_likelihood"].iloc[0] == approx(expected)


@pytest.mark.filterwarnings("default::gmice_atlas.MisreadingWarning")
def test_a_relation_off_the_scale_warns_only_where_it_is_used(cli, draft):
    project = draft(DRAFT + "  odd: {measure: PGA, unit: gal, equation: I = 3*log10(PGA) + 40}\n")

    def warnings(command):
        return cli(*command.split(), "--project", project).err.count("draft/odd gives no intensity")

    unused = ["list", "convert draft/pga 100", "convert PGV 10", "diff draft/pga wald1999/pga", "check wald1999"]
    used = ["convert draft/odd 100", "convert PGA 100", "diff draft/odd wald1999/pga", "show draft", "check"]
    assert list(map(warnings, [*unused, *used])) == [0] * 5 + [1] * 5
    with pytest.warns(MisreadingWarning):
        gmice_atlas.load(project)


def test_plot_prints_the_caveats_that_remain(cli, wanted, tmp_path, approve):
    names = ["tselentis2008/pga", "constantin2021/pga", *wanted.add(unread=UNREAD, unseen=UNREAD), "trifunac1976/pga"]
    outcome = cli("plot", *names, "--out", tmp_path / "a.svg", "--json")
    assert outcome.err == "".join(f"note: {text}\n" for text in outcome.json["caveats"])
    approve(outcome.err)
    assert cli("plot", "wald1999/pga", "--out", tmp_path / "a.svg").err == ""
