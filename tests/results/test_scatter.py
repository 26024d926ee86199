"""Sigma and the probability of reaching a degree. Expected values come from the standard library's normal distribution."""

import csv
import io
import math
from statistics import NormalDist

import numpy as np
import pandas as pd
import pytest
from conftest import DRAFT, write
from pytest import approx
from world import source

import gmice_atlas
from gmice_atlas import AtlasError, OutOfRangeError, SigmaWarning

ASSUMED = 0.76


def chance(median, degree, sigma):
    return 1 - NormalDist(median, sigma).cdf(degree)


def with_sigma(draft, sigma):
    """I = 3.5 log PGA - 1, so 100 cm/s² is 6."""
    return draft(f"{DRAFT}    sigma: {sigma}\n")


def test_the_made_up_case(cli):
    outcome = cli("convert", "worden2012/pga", 100, "--exceed", 6.5, "--json")
    (row,) = outcome.json
    assert (row["sigma"], row["exceedance"]) == approx((0.73, 0.1688), abs=5e-5)
    assert row["sigma_origin"].startswith("worden2012/pga: σ is 0.73 in intensity (") and outcome.err == ""


def test_the_kind_of_an_unread_papers_sigma_is_not_seen(cli, wanted):
    wanted.add(copied=source("Copied", sigma=0.7, top={"evidence": "secondary", "via": "another paper"}))
    (row,) = cli("convert", "copied/pga", 100, "--exceed", 6.5, "--json").json
    assert row["sigma_origin"] == "copied/pga: σ is 0.7 in intensity (kind not seen)."


@pytest.mark.parametrize(
    ("sigma", "degrees", "words"),
    [
        ("{value: 0.8, kind: observations}", 0.8, "0.8 in intensity (scatter of observations)"),
        ("{value: 0.8, note: From Table 3.}", 0.8, "(kind not stated). From Table 3."),
        ("{value: 0.2, of: log10 motion, kind: observations}", 0.7, "mean slope"),
        ("{value: 0.5, of: ln motion}", 3.5 * 0.5 / math.log(10), "mean slope"),
        ("[{value: 0.1, kind: bin means}, {value: 0.9, kind: observations}]", 0.9, "0.9 in intensity"),
        ("[{value: 0.1}, {value: 0.2, of: log10 motion, kind: observations}]", 0.7, "0.2 in log10 motion"),
        ("[{value: 0.2, of: log10 motion}, {value: 0.6}]", 0.6, "0.6 in intensity"),
        ("[{value: 0.2, of: log10 motion}, {value: 0.4}]", 0.7, "0.2 in log10 motion"),
        ("{value: 0.4, kind: observations}", 0.4, "0.4 in intensity"),
        ("0.5", 0.5, "0.5 in intensity"),
        ("0.49", ASSUMED, "is assumed"),
        ("{value: 0.1, of: log10 motion}", ASSUMED, "is assumed"),
        ("{value: 0.9, kind: bin means}", ASSUMED, "is assumed"),
        ("not stated", ASSUMED, "is assumed"),
        ("[{value: 0.6, valid: from VII}, {value: 0.9, valid: up to VII}]", 0.9, "for intensity up to VII"),
        ("[{value: 0.6}, {value: 0.9, valid: VI-VIII}]", 0.9, "for intensity VI–VIII"),
        ("{value: 0.6, valid: VII-VIII}", ASSUMED, "is assumed where draft/pga has none"),
    ],
)  # fmt: skip
def test_which_sigma_is_taken(cli, draft, sigma, degrees, words):
    (row,) = cli("convert", "draft/pga", 100, "--exceed", "VII", "--json", "--project", with_sigma(draft, sigma)).json
    assert (row["sigma"], row["exceedance"]) == approx((degrees, chance(6, 6.5, degrees)))
    assert words in row["sigma_origin"] and row["sigma_assumed"] == (degrees == ASSUMED)


def test_the_assumed_sigma_is_the_median_of_the_catalogues_usable_ones(atlas, catalogue):
    usable = [
        float(sigma)
        for relation in catalogue.select(scale=["MMI", "MSK", "MCS", "EMS", "CSIS", "GOST", "not stated"])
        for sigma in relation.sigmas
        if sigma.of == "intensity" and not (relation.doubtful or sigma.inflated)
        if sigma.kind == "observations" or (sigma.kind == "not stated" and sigma.value >= 0.5)
    ]
    assert (len(usable) > 40, np.median(usable)) == (True, approx(ASSUMED, abs=0.0051))
    with pytest.warns(SigmaWarning, match="assumed"):
        # On JMA's scale the catalogue has 0.21 and 0.19.
        assert [atlas[name].scatter(10) for name in ("bilal2014/pgv", "fujimoto2005/pgv")] == approx([ASSUMED, 0.2])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("wu2003/pgv 10 --exceed 5", ["any other relation on its scale", "--sigma"]),
        ("wald1999/pga 100 --exceed 5+", ["not an intensity of a twelve-degree scale"]),
        ("wald1999/pga 100 --exceed 7 --sigma -1", ["from 0 to 6"]),
        ("wald1999/pga 100 --exceed 7 --sigma nan", ["from 0 to 6"]),
        ("wald1999/pga 100 --exceed 7 --sigma 60", ["from 0 to 6"]),
        ("wald1999/pga 100 --exceed 13", ["not an intensity"]),
        ("wald1999/pga VII --exceed 7", ["conversions to intensity"]),
    ],
)
def test_refusals(cli, arguments, words):
    assert cli("convert", *arguments.split()).refuses(*words)


def test_a_given_sigma_goes_before_any(cli):
    (row,) = cli("convert", "constantin2021/pga", 100, "--exceed", 8, "--sigma", 0.6, "--json").json
    assert row["exceedance"] == approx(chance(row["intensity"], 8, 0.6))
    assert row["sigma_origin"] == "σ is 0.6 degrees, as given."
    (row,) = cli("convert", "constantin2021/pga", 100, "--sigma", 0.6, "--json").json
    assert (row["sigma"], "exceedance" in row) == (0.6, False)


def test_without_scatter_a_degree_is_reached_or_not(cli, draft):
    rows = cli("convert", "draft/pga", 99, 100, "NA", "--exceed", 6, "--sigma", 0, "--json", "--project", draft()).json
    assert [(row["sigma"], row["exceedance"]) for row in rows] == [(0, 0), (0, 1), (None, None)]


def test_what_is_printed(cli, approve):
    outcome = cli("convert", "wald1999/pga", 100, "--exceed", "VII")
    assert f"1.08   {chance(5.66, 6.5, 1.08):.3f}" in outcome.out
    approve(outcome.out + outcome.err)


def test_among_all_relations_only_a_scale_without_any_sigma_gets_no_probability(cli):
    outcome = cli("convert", "PGA", 100, "--exceed", 6.5, "--json")
    found = {row["id"]: row["exceedance"] for row in outcome.json}
    expected = [chance(5.66, 6.5, 1.08), chance(6.18, 6.5, ASSUMED), None]
    assert [found[name] for name in ("wald1999/pga", "tselentis2008/pga", "cwa2000/pga-bands")] == approx(expected)
    assert outcome.err.count("tselentis2008/pga ") + outcome.err.count("tselentis2008/pga,") == 1
    assert "cwa2000/pga-bands has no probability" in outcome.err and "worden2012/pga" not in outcome.err


def test_a_table_gets_new_columns_only_when_they_are_asked_for(cli, tmp_path):
    path = write(tmp_path / "t.csv", "name,PGA (gal)\nA,100\nB,\n")
    plain = cli("convert", "wald1999/pga", "--csv", path)
    assert "sigma" not in plain.out
    first, blank = csv.DictReader(io.StringIO(cli("convert", "wald1999/pga", "--csv", path, "--exceed", 6.5).out))
    names = ["wald1999/pga sigma", "wald1999/pga exceedance of 6.5"]
    assert [float(first[name]) for name in names] == approx([1.08, chance(5.66, 6.5, 1.08)], rel=1e-5)
    assert [blank[name] for name in names] == ["", ""]


def test_python_arrays(atlas, recwarn):
    wald = atlas["wald1999/pga"]
    assert wald.exceedance(100, 6.5) == approx(chance(5.66, 6.5, 1.08))
    motions = pd.Series([100 / 980.665, np.nan], index=["a", "b"])
    found = wald.exceedance(motions, "VII", "g", sigma=0.5)
    assert (list(found.index), list(found)) == (["a", "b"], approx([chance(5.66, 6.5, 0.5), np.nan], nan_ok=True))
    assert list(wald.scatter(motions, "g")) == approx([1.08, np.nan], nan_ok=True)
    assert not recwarn.list
    assert math.isnan(wald.exceedance(1000, 7, outside="nan"))
    with pytest.raises(OutOfRangeError):
        wald.exceedance(1000, 7, outside="raise")
    with pytest.raises(AtlasError, match="on its scale"):
        atlas["wu2003/pgv"].exceedance(10, 5)
    with pytest.raises(AtlasError, match="one number"):
        wald.exceedance(100, 7, sigma=[0.5, 0.6])


@pytest.mark.parametrize("sigma", ["0.3", "{value: 0.2, of: log10 motion, kind: observations}"])
def test_python_warns_of_a_sigma_in_doubt(draft, sigma):
    with pytest.warns(SigmaWarning, match="draft/pga") as caught:
        gmice_atlas.load(with_sigma(draft, sigma))["draft/pga"].exceedance([100], 7)
    assert caught[0].filename == __file__


def test_a_sigma_of_motion_follows_the_slope_of_each_row(draft):
    text = DRAFT.replace("3.50*", "0.5*M*") + "    sigma: {value: 0.2, of: log10 motion}\n    parameters: {M: {}}\n"
    with pytest.warns(SigmaWarning):
        assert gmice_atlas.load(draft(text))["draft/pga"].scatter(100, M=[5, 7]) == approx([0.5, 0.7])


def test_a_combined_relation_has_the_sigma_of_the_part_in_use(atlas):
    combined = atlas["wald1999/pga-combined"]
    assert combined.scatter([0.1, 0.4], "g", PGV=10) == approx([1.08, 0.98])
    assert combined.scatter([100, 400], PGV=[8, 45]) == approx([1.08, 0.98])
    upper = 3.47 * math.log10(45) + 2.35
    assert combined.exceedance([100, 400], 8, PGV=[8, 45]) == approx([chance(5.66, 8, 1.08), chance(upper, 8, 0.98)])


def test_the_unit_decides_which_parts_sigma_a_probability_takes(atlas):
    upper = 3.47 * math.log10(45) + 2.35
    assert atlas["wald1999/pga-combined"].exceedance(0.4, 9, "g", PGV=45) == approx(chance(upper, 9, 0.98))
