"""A heading is understood whole, or refused. Sizes of units are their definitions."""

import csv
import io
import math
import random

import pytest
from conftest import ROOT, write
from pytest import approx

from gmice_atlas.observations.headings.identifying import identify

FILES = ROOT / "tests/cases/files"
G = 980.665
C = ("convert", "worden2012/pga", "--csv")
EPICENTRE = ("--lat", 40, "--lon", 20, "--magnitude", 6, "--strike", 0)


def intensities(outcome):
    return [row["intensity"] for row in outcome.json]


def test_miles_are_converted(cli):
    outcome = cli("convert", "tselentis2008/pga-mr", "--csv", FILES / "dist-miles.csv", "--json")
    assert intensities(outcome) == approx([5.74], abs=0.005)


def test_the_base_of_a_logarithm_is_asked_for(cli):
    command = ("convert", "faenza2010/pga", "--csv", FILES / "log-column.csv", "--column", "geoM_logPGA")
    assert cli(*command, "--unit", "g").refuses("--unit 'ln(g)'", "--unit 'log10(g)'")
    outcome = cli(*command, "--unit", "ln(g)", "--component", "larger", "--json")
    assert intensities(outcome) == approx([2.68, 5.48, 8.28], abs=0.005)


def test_logarithms_that_the_heading_does_not_state(cli):
    command = (*C, FILES / "ln-motion.csv", "--column", "PGA_mean", "--unit")
    assert intensities(cli(*command, "ln(g)", "--json")) == approx([6.88], abs=0.005)
    told = cli(*command, "g").err
    assert "--column 'ln PGA (g)=PGA_mean'" in told and "--absolute" not in told


def test_shakemaps_short_periods(cli):
    grid = FILES / "grid-short-periods.xml"
    assert cli("convert", "atkinson2007/sa2.0", "--csv", grid).refuses("SA(2.0)")
    (row,) = cli("convert", "worden2012/sa3.0", "--csv", grid, "--json").json
    assert (row["column"], row["motion"]) == ("PSA30 (%g)", 4)


def test_openquakes_cav_has_two_units(cli):
    command = ("convert", "tselentis2008/cav", "--csv", FILES / "gmf-cav.csv", "--json")
    assert cli(*command).refuses("--unit", "g·s", "m/s")
    for unit, expected in (("g·s", (4.2 * G, "cm/s")), ("g*s", (4.2 * G, "cm/s")), ("m/s", (4.2, "m/s"))):
        (row,) = cli(*command, "--unit", unit).json
        assert (row["motion"], row["unit"]) == expected


@pytest.mark.parametrize("name", ["hazard_curve-old.csv", "renamed.csv"])
def test_an_old_hazard_curve_is_no_map(cli, tmp_path, name):
    path = write(tmp_path / name, (FILES / "hazard_curve-old.csv").read_text())
    assert cli(*C, path).refuses("is a hazard curve", "gmice-atlas hazard")


def test_naming_a_column_of_probabilities_does_not_make_it_a_motion(cli):
    assert "is a hazard curve" in cli(*C, FILES / "zero-level.csv", "--column", "poe-0.1", "--unit", "g").err


def test_a_map_is_told_by_its_numbers_and_is_said_to_be_one(cli, tmp_path):
    rising = write(tmp_path / "m.csv", "lon,lat,PGA-0.01,PGA-0.02,PGA-0.1\n20,40,0.5,0.4,0.2\n")
    for path in (FILES / "hazard_map-mean-475y.csv", rising):
        assert "point by point" in cli(*C, path).err
    field = write(tmp_path / "f.csv", "#,generated_by='OpenQuake engine'\nevent_id,PGA\n0,0.2\n")
    assert cli(*C, field).err.count("note:") == cli(*C, rising).err.count("note:") - 1


def test_a_bound_is_no_value(cli, tmp_path):
    outcome = cli("convert", "faenza2010/pgv", "--csv", FILES / "less-than-cell.csv", "--json")
    assert intensities(outcome) == [None, *(approx(each, abs=0.005) for each in (1.12, 2.05, 3.47))]
    both = write(tmp_path / "t.csv", "PGA EW (g),PGA NS (g)\n<0.01,0.2\n>1,0.2\n")
    assert [row["motion"] for row in cli(*C, both, "--json").json] == [0.2, None]


def test_a_note_under_a_blank_heading(cli, tmp_path):
    assert cli("field", FILES / "note-under-blank-heading.tsv", *EPICENTRE, "--json").json["n"] == 4
    assert "check this" in cli(*C, write(tmp_path / "t.csv", "PGA (g),,\n0.2,,check this\n")).out
    assert cli(*C, write(tmp_path / "t.csv", "PGA (g),\n0,2\n")).refuses("2 cells for 1 columns")


def test_what_is_dropped_of_another_earthquake_is_not_counted(cli, tmp_path):
    def dropped(path, event):
        return cli("field", *path, *EPICENTRE, "--event", event, "--json").json["dropped"]

    assert dropped([FILES / "dropped-of-other-event.csv"], "E1") == {}
    table = (FILES / "dropped-of-other-event.csv").read_text() + "E2,,,5\nE2,38,22,F\nE1,40.2,20,\n"
    assert dropped([write(tmp_path / "t.csv", table)], "e1") == {"felt report without an intensity": 1}
    write(tmp_path / "a/felt.csv", "lat,lon,MMI\n40.1,20,7\n40.3,20,6\n")
    write(tmp_path / "b/felt.csv", "lat,lon,MMI\n38,22,7\n38,22,6\n38.1,22,F\n")
    assert dropped([tmp_path / "a", tmp_path / "b"], "a") == {}


@pytest.mark.parametrize(
    ("text", "role"),
    [
        *((text, "SA(1.0)") for text in ("Sa(T=1.0s)", "SA 1 Hz", "SA1P0", "PSA10", "SA(1,0)", "SA(1000 ms)")),
        *((text, "SA(0.3)") for text in ("5%-damped spectral acceleration at 0.3 s", "0.3 s SA", "psa03", "sa_0p3")),
        ("PSA002", "SA(0.02)"),
        ("Sa(0.2 s, 5%)", "SA(0.2)"),
        ("Peak horizontal acceleration", "PGA"),
        ("I (MSK-64)", "intensity"),
        ("distance (hypocentral, km)", "Rhyp"),
        *((text, None) for text in ("PSA010", "SA_1_5", "SA", "Distance to coast (km)", "MMI (predicted)", "lon (°W)")),
    ],
)
def test_what_a_heading_names(text, role):
    heading = identify(text)
    assert (heading and (heading.role, heading.unread)) == (role and (role, ""))


@pytest.mark.parametrize(
    ("text", "words"),
    [("PGA sigma (g)", "sigma"), ("PGA RotD00 (g)", "rotd00"), ("PGA (g) x 1000", "x 1000"), ("PGA (g/100)", "g/100")],
)
def test_words_that_are_not_understood_are_named(cli, tmp_path, text, words):
    assert cli(*C, write(tmp_path / "t.csv", f"{text}\n0.2\n"), "--unit", "g").refuses(f"'{words}' is not understood")


def test_a_horizontal_that_is_not_understood_is_not_passed_over(cli, tmp_path):
    assert "'furlongs'" in cli(*C, write(tmp_path / "t.csv", "PGA EW (g),PGA NS (furlongs)\n0.1,0.2\n")).err
    outcome = cli(*C, write(tmp_path / "t.csv", "PGA EW (g),PGA EW sigma,ln PGA NS (g)\n0.1,9,0\n"), "--json")
    assert outcome.json[0]["motion"] == 1


def times(factor):
    return lambda value: value * factor


# Each way to head a column, and what it makes of a value in g, km or 1/yr. Those after None may be refused.
MOTIONS = {
    "{} (g)": times(1),
    "{} [%g]": times(100),
    "{}_cm_s2": times(G),
    "{}, m s⁻²": times(G / 100),
    "{} (mg)": times(1000),
    "{} (µg)": times(1e6),
    "{} (10^-3 g)": times(1000),
    "{} (×10⁻² g)": times(100),
    "{} in ft/s2": times(G / 30.48),
    "{} (in/s²)": times(G / 2.54),
    "{} (mGal)": times(G * 1000),
    "ln {} (g)": math.log,
    "log10({}/gal)": lambda value: math.log10(value * G),
    None: None,
    "log {} (g)": math.log10,
    "{} (g) x 1000": times(1000),
    "{} (g/10)": times(10),
    "100*{} (g)": times(100),
    "{} (thousandths of g)": times(1000),
    "{} (dB re 1 g)": lambda value: 20 * math.log10(value),
    "{} (yd/s2)": times(G / 91.44),
    "{} (%)": times(100),
    "{} (cg)": times(100),
    "sqrt {} (g)": math.sqrt,
    "{}² (g²)": lambda value: value**2,
    "1/{} (g)": lambda value: 1 / value,
}
DISTANCES = {
    "{} (km)": times(1),
    "{} (m)": times(1000),
    "{}_miles": times(1 / 1.609344),
    "{} [deg]": times(180 / math.pi / 6371),
    "{} (°)": times(180 / math.pi / 6371),
    "log10 {} (km)": math.log10,
    None: None,
    "log {}": math.log,
    "{} (nm)": times(1 / 1.852),
    "{} (nautical miles)": times(1 / 1.852),
    "{} (leagues)": times(1 / 4.8),
    "{} (km x 10)": times(10),
}
RATES = {
    "annual rate": times(1),
    "annual rate (%)": times(100),
    "rate (10⁻³ yr⁻¹)": times(1000),
    "rate (1e-4/yr)": times(1e4),
    "events per century, rate": times(100),
    "frequency (1/kyr)": times(1000),
    "log10 annual rate": math.log10,
    "return period (months)": lambda value: 12 / value,
    "return period (1000 years)": lambda value: 0.001 / value,
    "annual probability (%)": lambda value: -100 * math.expm1(-value),
    None: None,
    "annual rate x 10^4": times(1e4),
    "annual rate (‰)": times(1000),
    "annual rate (per mille)": times(1000),
    "rate (per decade)": times(10),
    "-log10 annual rate": lambda value: -math.log10(value),
    "annual probability of non-exceedance": lambda value: math.exp(-value),
}
COMMANDS = {
    "convert": (
        ["convert", "tselentis2008/pga-mr", "--set", "M=6", "--csv"],
        lambda rows: [r["intensity"] for r in rows],
    ),
    "score": (["score", "--relation", "tselentis2008/pga-mr", "--set", "M=6"], lambda out: out["relations"][0]["rmse"]),
    "fit": (["fit", "--method", "multiple"], lambda out: [out["intercept"], out["slope"], len(out["terms"])]),
    "hazard": (["hazard", "--relation", "worden2012/pga"], lambda rows: [row["poe"] for row in rows]),
}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_table_in_other_units_gives_the_same_result_or_a_refusal(cli, tmp_path, name):
    chance, (command, result_of) = random.Random(name), COMMANDS[name]
    motions = sorted(10 ** chance.uniform(-2, 0) for _ in range(12))
    if name == "hazard":
        ways, role, seconds = RATES, "", [1e-4 * motion**-1.5 for motion in motions]
    else:
        ways, role, seconds = DISTANCES, "Repi", [chance.uniform(5, 100) for _ in motions]
    degrees = [round(8 + 2 * math.log10(motion) + chance.random(), 1) for motion in motions]

    def run(motion, second, *options):
        header = [motion.format("PGA"), second.format(role), "MMI"]
        csv.writer(text := io.StringIO(), delimiter=chance.choice(",;\t")).writerows(
            [header, *zip(map(MOTIONS[motion], motions), map(ways[second], seconds), degrees, strict=True)]
        )
        return cli(*command, write(tmp_path / "t.csv", text.getvalue()), "--json", *options)

    def is_sure(way, among):
        return list(among).index(way) < list(among).index(None)

    expected = result_of(run("{} (g)", next(iter(ways))).json)
    pairs = [(way, next(iter(ways))) for way in MOTIONS if way] + [("{} (g)", way) for way in ways if way]
    pairs += [(chance.choice(pairs)[0], chance.choice(pairs[len(MOTIONS) :])[1]) for _ in range(10)]
    for motion, second in pairs:
        named = ["--column", motion.format("PGA")] + (["--column", f"{role}={second.format(role)}"] if role else [])
        for options in ([], ["--unit", "g", *named]):
            outcome = run(motion, second, *options)
            if outcome.status != 2 or (is_sure(motion, MOTIONS) and is_sure(second, ways)):
                assert result_of(outcome.json) == approx(expected, rel=1e-4), (motion, second, options)
