"""One hazard curve in each shape of table. Its yearly rate is 0.001 (PGA / 0.16 g)^-2, unless a case says otherwise."""

import math

import numpy as np
import openpyxl
import pandas as pd
import pytest
from conftest import ROOT, write
from pytest import approx

from gmice_atlas.observations.modelled import hazard_table

FILES = ROOT / "tests/cases/files"
H = ("--relation", "worden2012/pga", "--unit", "g", "--component", "larger", "--intensity", 7, "--json")
FAENZA = ("--relation", "faenza2010/pga", "--component", "larger", "--sigma", 0, "--intensity", 7, "--json")
# The motion at which faenza2010/pga gives 7, in g, and its rate.
SEVEN = 10 ** (5.32 / 2.58) / 980.665
RATE = 0.001 * (SEVEN / 0.16) ** -2
LEVELS = [0.04, 0.08, 0.16, 0.32, 0.64]
RATES = [0.001 * (level / 0.16) ** -2 for level in LEVELS]
NAMED = ("--column", "motion=Level", "--column", "probability=Value")


@pytest.mark.parametrize(
    ("name", "options", "poe", "years"),
    [
        *((f"{name}.csv", (), 0.00280, 1) for name in ("rate", "rate-percent", "rate-thousandths", "period-kyr")),
        ("levels-as-headings.csv", (), 5.23e-5, 1),
        ("probabilities-as-headings.csv", (), 8.37e-4, 1),
        ("probabilities-as-headings-P.csv", (), 8.37e-4, None),
        ("nrml-curve.xml", (), 8.37e-4, 1),
        ("remark-names-rate.txt", (), 8.37e-4, 1),
        ("two-columns-unknown-names.csv", NAMED, 8.37e-4, None),
        ("long-form.csv", (), 0.0684, 50),
        ("zero-level.csv", (), 0.0662, 50),
    ],
)
def test_the_made_up_cases(cli, name, options, poe, years):
    (row,) = cli("hazard", FILES / name, *H, *options).json
    assert (row["poe"], row["years"]) == (approx(poe, rel=0.005), years)


def test_the_atlass_own_curve_is_read_as_its_remark_says(cli):
    u = math.log(SEVEN / 0.2)
    (found,) = cli("hazard", ROOT / "data/hazard/made-up-curve.csv", *FAENZA).json
    assert found["poe"] == approx(-math.expm1(-math.exp(-2.2 * u - 0.15 * u**2) / 475), rel=0.01)


def test_a_period_in_words(cli):
    assert cli("hazard", FILES / "sa-in-words.csv", *H).refuses("of SA(1.0), not PGA")


def row(values, form="{:.10g}"):
    return ",".join(map(form.format, values))


def down(*columns):
    return "".join(row(each, "{}") + "\n" for each in zip(*columns, strict=True))


PERIODS, POES = [1 / rate for rate in RATES], [-math.expm1(-rate) for rate in RATES]
SHAPES = {
    "levels": f"name,lon,lat,{row(LEVELS)}\nA,10,45,{row(RATES)}\n",
    "levels with units": f"site,{row(np.multiply(LEVELS, 100), 'PGA>{:g} %g')}\nA,{row(RATES)}\n",
    "levels beside X and Y": f"X,Y,name,{row(LEVELS)}\n10,45,A,{row(RATES)}\n",
    "two rows": f"Ground motion (g),{row(LEVELS)}\nAnnual frequency of exceedance,{row(RATES)}\n",
    "percent in the title": f"Annual rate (%)\nlon,lat,{row(LEVELS)}\n10,45,{row(np.multiply(RATES, 100))}\n",
    "old OpenQuake": f"lon,lat,{row(LEVELS, 'PGA-{}')},{row(LEVELS, 'SA(1.0)-{}')}\n10,45,{row(POES)},{row(LEVELS)}\n",
    "probabilities": f"lon,lat,Parameter,{row(POES)}\n10,45,Sa(0.2),{row(PERIODS)}\n10,45,PGA,{row(LEVELS)}\n",
    "rising probabilities": f"lon,lat,{row(POES[::-1], 'P{:.8f}')}\n10,45,{row(LEVELS[::-1])}\n",
    "return periods": f"lon,lat,{row(PERIODS, 'PGA {:g} yr (g)')}\n10,45,{row(LEVELS)}\n",
    "titled return periods": f"Return period\nlon,lat,{row(PERIODS)}\n10,45,{row(LEVELS)}\n",
    "long": "imt,iml,annual rate\n" + down(["PGV"] * 5 + ["PGA"] * 5, PERIODS + LEVELS, RATES * 2),
    "long, by period": "period,level,annual rate\n" + down([1.0] * 5 + [0] * 5, PERIODS + LEVELS, RATES * 2),
    "a column for each measure": "return period,PGV (cm/s),PGA (g)\n" + down(PERIODS, PERIODS, LEVELS),
    "quoted names": '"PGA (g)","annual rate"\n' + down(LEVELS, RATES),
    "in Iowa": f"Des Moines IA\nname,{row(LEVELS)}\nA,{row(RATES)}\n",
    "a formula above": "# rate = exp(-2 u) where u = ln(PGA / 0.16 g)\nlevel,rate\n" + down(LEVELS, RATES),
    "a span that is not the rates'": "Rates of a 100 years catalogue\nPGA,rate\n" + down(LEVELS, RATES),
    "another motion's unit": f"Sites of PGA over 100 gal\nname,{row(LEVELS)}\nA,{row(RATES)}\n",
    "units twice": "PGA (g),annual rate\ng,\n" + down(LEVELS, RATES),
    "a zero byte in a name": f"name,{row(LEVELS)}\nA\0,{row(RATES)}\n",
    "units below": "PGA,rate\ngal,1/kyr\n" + down(np.multiply(LEVELS, 980.665), np.multiply(RATES, 1000)),
}
SAVED = {
    "as it is": lambda text: text,
    "semicolons": lambda text: text.replace(",", ";").replace(".", ",").replace("\n", "\r\n"),
    "a title": lambda text: "Hazard curves of 2020-01-31, Vs30 = 760 m/s\n\n" + text,
    "tabs in UTF-16": lambda text: text.replace(",", "\t").encode("utf-16"),
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_as_people_save_it(cli, tmp_path, shape, saved):
    (found,) = cli("hazard", write(tmp_path / "t.csv", SAVED[saved](SHAPES[shape])), *FAENZA, "--unit", "g").json
    assert found["poe"] == approx(-math.expm1(-RATE), rel=0.003)


def test_a_workbook_and_a_data_frame(cli, atlas, tmp_path):
    book = openpyxl.Workbook()
    for sheet, factor in ((book.active, 2), (book.create_sheet("mean"), 1)):
        sheet.append(["lon", "lat", *LEVELS])
        sheet.append([10, 45, *np.multiply(RATES, factor)])
    book.save(tmp_path / "t.xlsx")
    (found,) = cli("hazard", tmp_path / "t.xlsx", *FAENZA, "--unit", "g", "--sheet", "mean", "--years", 50).json
    frame = pd.DataFrame([RATES], columns=LEVELS).assign(name="A")
    by_frame = atlas.hazard(frame, "faenza2010/pga", 7, sigma=0, unit="g", years=50)
    assert [found["poe"], *by_frame["poe"]] == approx([-math.expm1(-50 * RATE)] * 2, rel=0.003)


def test_sites_with_levels_of_their_own(cli, tmp_path):
    """A site whose motions are f times as strong has f² times the rate. A missing or zero motion changes nothing."""
    sites = [LEVELS, np.multiply(LEVELS, 0.7), [0, "", *LEVELS[2:]], [0.04, 0.08, 0.16, 0.32, 0.32], [0] * 5]
    sites[2] = [0, "", *np.multiply(LEVELS[2:], 0.5)]
    wide = f"name,{row(POES, 'P{:.9f}')}\n" + "".join(f"s{n},{row(own, '{}')}\n" for n, own in enumerate(sites))
    rows = cli("hazard", write(tmp_path / "t.csv", wide), *FAENZA, "--unit", "g").json
    assert [each["poe"] for each in rows] == approx([RATE * f**2 for f in (1, 0.7, 0.5, 1, 0)], rel=0.005)
    assert [each["doubt"] for each in rows] == [None] * 4 + ["needs lower levels"]
    long = "lon,lat,PGA (g),annual rate\n" + down(
        [1] * 5 + [2] * 4, [0] * 9, [*LEVELS, *sites[1][:4]], RATES + RATES[:4]
    )
    rows = cli("hazard", write(tmp_path / "t.csv", long), *FAENZA).json
    assert [(each["lon"], each["poe"]) for each in rows] == [
        (n, approx(RATE * f, rel=0.005)) for n, f in ((1, 1), (2, 0.49))
    ]


@pytest.mark.parametrize("factor", [0.02, 0.2, 1, 3])
def test_a_site_among_others_gets_the_results_and_doubts_that_it_gets_alone(cli, tmp_path, factor):
    own = np.multiply([0.03, 0.08, 0.16, 0.25, 0.9], factor)
    text = f"name,{row(POES, 'P{:.9f}')}\na,{row(own)}\nb,{row(np.multiply(LEVELS, 0.01))}\nc,{row(np.multiply(LEVELS, 9))}\n"
    command = ("hazard", write(tmp_path / "t.csv", text), "--relation", "worden2012/pga", "--unit", "g", "--json")
    among, alone = cli(*command).json[:5], cli(*command, "--row", 1).json
    assert [each["poe"] for each in among] == [approx(e["poe"], rel=0.05 if e["doubt"] else 0.005) for e in alone]
    assert [each["doubt"] for each in among] == [each["doubt"] for each in alone]


@pytest.mark.parametrize("saved", ["as it is", "semicolons", "a title"])
def test_a_large_file_is_read_quickly_to_the_same_numbers(cli, tmp_path, monkeypatch, saved):
    rows = "".join(f"00{n},10,45,{row(np.multiply(RATES, 1 + n / 999))}\n" for n in range(1500))
    path = write(tmp_path / "t.csv", SAVED[saved](f"name,lon,lat,{row(LEVELS)}\n{rows}"))
    with monkeypatch.context() as patch:
        patch.setattr(hazard_table, "_as_two_columns", None)
        quickly = cli("hazard", path, *FAENZA, "--unit", "g").json
    monkeypatch.setattr(hazard_table, "_LARGE", math.inf)
    carefully = cli("hazard", path, *FAENZA, "--unit", "g").json
    assert [(each["name"], each["poe"]) for each in quickly] == [(e["name"], approx(e["poe"])) for e in carefully]


def test_a_bad_cell_far_down_a_large_file_is_told_by_its_line(cli, tmp_path):
    rows = f"10,45,{row(RATES)}\n" * 3000
    for cell, words in (("x", "not a number"), ("", "is empty"), ("0.9", "rises")):
        path = write(tmp_path / "t.csv", f"Title\nlon,lat,{row(LEVELS)}\n{rows}10,45,{row(RATES[:4])},{cell}\n")
        told = cli("hazard", path, *FAENZA, "--unit", "g").err
        assert "t.csv:3003:" in told and words in told


NRML = (FILES / "nrml-curve.xml").read_text()
CURVES = NRML[NRML.index("<hazardCurves") : NRML.index("</nrml>")]
BAD = {
    "bare headings, either way": ("t.csv", "lon,lat,0.01,0.02,0.1\n1,1,0.5,0.4,0.2\n", "levels or hazards"),
    "fractiles": ("t.csv", "PGA (g),0.16,0.5,0.84\n0.1,0.01,0.02,0.03\n0.2,0.001,0.002,0.003\n", "probability=NAME"),
    "mixed headings": ("t.csv", "lon,0.1 g,0.2 g,300 gal\n1,0.1,0.01,0.001\n", "not alike"),
    "a damaged heading": ("t.csv", "lon,0.1 g,0.2 g,O.3 g?,0.4 g\n1,0.1,0.01,0.001,0.0001\n", "not alike"),
    "a site without motions": ("t.csv", "name,P0.1,P0.01,P0.001\nA,0.1,0.2,0.3\nB,,,\n", "t.csv:3: the row has no"),
    "another measure in the title": ("t.csv", "Sa(1.0) at A\n" + SHAPES["levels"], "of SA(1.0), not PGA"),
    "another measure in the name": ("curves-SA1P0.csv", SHAPES["levels"], "of SA(1.0), not PGA"),
    "another measure in the folder": ("PGV/curves.csv", SHAPES["levels"], "of PGV, not PGA"),
    "another measure in the rows": ("t.csv", SHAPES["long"].replace("PGA", "PGD"), "of PGV, PGD, not PGA"),
    "another unit in the title": ("t.csv", "PGA in m/s2\n" + SHAPES["levels"], "does not say g"),
    "a multiplier in the title": ("t.csv", "Annual rate x 1000\n" + SHAPES["levels"], "'x 1000' is not understood"),
    "a multiplier over probabilities": ("t.csv", "Probability x 10\nlon,0.1,0.01,0.001\n1,0.1,0.2,0.3\n", "in a title"),
    "a span amid other words": ("t.csv", "Rates of a 100 years catalogue\n" + SHAPES["levels"], "not understood"),
    "no period": ("t.csv", "SA (g),rate\n0.1,0.1\n0.2,0.01\n", "of a spectral acceleration"),
    "an unknown motion": ("t.csv", "Sv (cm/s),rate\n0.1,0.1\n0.2,0.01\n", "'sv' is not understood"),
    "XML of another measure": ("t.xml", NRML.replace('"PGA"', '"SA" saPeriod="1.0"'), "of SA(1.0), not PGA"),
    "XML with two sets": ("t.xml", NRML.replace(CURVES, CURVES * 2), "2 sets"),
    "XML with a short curve": ("t.xml", NRML.replace(" 0.0000625", ""), "curve 1 lacks"),
}


@pytest.mark.parametrize("name", BAD)
def test_refusals(cli, tmp_path, name):
    file, text, words = BAD[name]
    assert cli("hazard", write(tmp_path / file, text), *H).refuses(words)


def test_a_title_gives_the_unit_and_the_component(cli, tmp_path):
    path = write(tmp_path / "t.csv", "PGA (RotD50) in %g\n" + SHAPES["levels"].replace(row(LEVELS), "4,8,16,32,64"))
    titled = cli("hazard", path, "--relation", "faenza2010/pga", "--json").json
    plain = write(tmp_path / "u.csv", SHAPES["levels"])
    told = cli("hazard", plain, "--relation", "faenza2010/pga", "--unit", "g", "--component", "rotd50", "--json").json
    assert [each["poe"] for each in titled] == approx([each["poe"] for each in told])
