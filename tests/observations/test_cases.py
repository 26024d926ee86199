"""The made-up files of tests/cases/observations, with the right results that came with them."""

import csv
import io

import pytest
from conftest import ROOT
from pytest import approx

WORDEN = ["--relation", "worden2012/pga"]
EPICENTRE = ["--lat", 10, "--lon", 20, "--magnitude", 6, "--strike", 90]


@pytest.fixture
def run(cli, monkeypatch):
    def in_case(number, *arguments):
        monkeypatch.chdir(next(ROOT.glob(f"tests/cases/observations/{number:02}-*")))
        return cli(*arguments)

    return in_case


@pytest.mark.parametrize(
    ("case", "arguments", "pairs", "bias", "dropped"),
    [
        (1, "big.json small.json --each", 4, 0.059, ""),
        (1, "small.json big.json --each", 4, 0.059, ""),
        (2, "shakemap.csv agency.csv", 3, 0.449, "repeated instrument"),
        (2, "agency.csv shakemap.csv", 3, 0.449, "repeated instrument"),
        (2, ".", 3, 0.449, "repeated instrument"),
        (3, "stationlist.json", 1, 0.118, "typed as an instrument"),
        (9, "zero.csv", 2, 0.098, "in place of a degree"),
        (10, "vs30.csv", 2, 0.202, ""),
        (10, "two.csv --measure PGA --unit g", 3, 0.300, ""),
        (10, "two.csv --unit g", 3, 0.300, ""),
        (10, "mags.csv", 3, 0.300, ""),
        (13, "amps.xlsx felt.csv --unit %g", 1, 0.231, "flagged"),
        (13, "amps.xlsx felt.csv", 1, 0.231, "flagged"),
        (15, "up.csv", 1, 0.231, "averaged"),
        (15, "down.csv", 1, 0.231, "averaged"),
        (16, "two-events/a.json two-events/b.json --each", 6, 0.055, "flagged"),
        (16, "computed-twin", 1, 0.118, "typed as an instrument"),
        (16, "one-event", 3, 0.231, "repeated instrument"),
        (16, "two-codes.csv", 3, 0.231, "repeated instrument"),
        (16, "station-sum.csv", 3, 0.231, ""),
        (16, "station-lat", 3, 0.231, ""),
        (16, "pool", 9, 0.231, ""),
    ],
)
def test_scores(run, case, arguments, pairs, bias, dropped):
    found = run(case, "score", *arguments.split(), *WORDEN, "--json").json
    assert (found["pairs"], found["relations"][0]["bias"]) == approx((pairs, bias), abs=0.0006)
    assert dropped in " ".join(found["dropped"])


def test_two_earthquakes_given_as_one_are_refused(run):
    assert run(1, "score", "big.json", "small.json").refuses("different earthquakes", "'XX.A'", "--each")
    assert run(1, "field", "points.csv", *EPICENTRE).refuses("2 earthquakes: 1, 2", "--event")
    assert run(1, "field", "points.csv", *EPICENTRE, "--event", 1, "--json").json["n"] == 3


def test_one_report_bears_no_rank(run):
    found = run(4, "score", "stationlist.xml", "--json").json
    assert (found["pairs"], found["reports"]) == (5, 1)
    assert {(row["rank"], *row["rmse_interval"]) for row in found["relations"]} == {(None, None, None)}
    assert "5 pairs, from 1 felt report of 1 earthquake" in run(4, "score", "stationlist.xml").out


def test_a_wrong_hemisphere(run):
    assert run(5, "field", "felt.csv", *EPICENTRE).refuses("nearest report is 4,3", "Did you mean 10, -20?")
    assert run(5, "field", "felt.csv", *EPICENTRE, "--lon", -20, "--json").json["n"] == 4


def test_the_scale_of_the_header(run):
    assert run(6, "score", "jma.csv").out == run(6, "score", "jma.csv", "--scale", "JMA").out != ""
    assert run(6, "score", "jma.csv", "--scale", "MMI").refuses("JMA and MMI")
    assert run(6, "score", "jma.csv", "--relation", "wald1999/pgv").refuses("observations are in JMA")
    bins = run(6, "fit", "classes.csv", "--step", 0.25, "--json").json["bins"]
    assert [each["intensity"] for each in bins] == [4.75, 5.25, 5.75]


def intensities(outcome):
    header, *rows = csv.reader(io.StringIO(outcome.out))
    place = max(index for index, name in enumerate(header) if "intensity" in name)
    return [float(row[place]) if row[place] else None for row in rows]


@pytest.mark.parametrize(
    ("case", "arguments", "expected"),
    [
        (7, ["flat.csv", "--column", "U_pga", "--unit", "cm/s2", "--absolute"], [4.37, 5.06, 6.09]),
        (11, ["a.csv", "--column", "PGA_LHC", "--unit", "g"], [5.77]),
        (11, ["a.csv", "--unit", "g"], [5.77]),
        (11, ["b.csv", "--column", "PGA EW [cm/s^2]", "--unit", "cm/s2"], [5.77]),
        (11, ["b.csv"], [5.77]),
        (11, ["gem.csv"], [5.77]),
    ],
)
def test_conversions(run, case, arguments, expected):
    assert intensities(run(case, "convert", "worden2012/pga", "--csv", *arguments)) == approx(expected, abs=0.006)


def test_signed_peaks_are_counted(run):
    outcome = run(7, "convert", "worden2012/pga", "--csv", "flat.csv", "--column", "U_pga", "--unit", "cm/s2")
    assert intensities(outcome)[1:] == [None, None]
    assert "2 of 3 values are negative" in outcome.err


def test_conversion_takes_the_tables_parameters(run):
    assert intensities(run(12, "convert", "worden2012/pga-mr", "--csv", "sites.csv")) == approx([4.09, 4.68], abs=0.006)


@pytest.mark.parametrize("named", [[], ["--column", "PGA H1"]])
def test_a_two_row_header_keeps_its_columns(run, named):
    outcome = run(13, "convert", "worden2012/pga", "--csv", "amps.xlsx", "--unit", "%g", *named)
    assert outcome.out.startswith("STATION,LAT,LON,PGA H1,PGV H1,NETID,FLAG,")
    assert intensities(outcome)[0] == approx(5.77, abs=0.006)


@pytest.mark.parametrize("name", ["cdi_geo.txt", "dyfi_geo.geojson", "emsc.txt"])
def test_felt_report_products(run, name):
    found, plain = (run(8, "field", file, *EPICENTRE, "--json").json for file in (name, "plain.csv"))
    assert [found[key] for key in ("n", "A", "sd")] == approx([3, plain["A"], plain["sd"]])
    assert ("icorr" in " ".join(found["notes"])) == (name == "emsc.txt")


@pytest.mark.parametrize(
    ("case", "name", "n", "coded"), [(9, "dbmi.csv", 3, 3), (9, "sisfrance.csv", 3, 1), (10, "vs30.csv", 2, 0)]
)
def test_codes_and_unneeded_columns_in_a_field(run, case, name, n, coded):
    found = run(case, "field", name, *EPICENTRE, "--json").json
    assert (found["n"], sum(count for reason, count in found["dropped"].items() if "code" in reason)) == (n, coded)


def test_a_bad_vs30_is_noted(run):
    assert "line 2, column 'VS30': '250-410' is not a number" in run(10, "score", "vs30.csv", *WORDEN).out


def test_a_flag_on_a_horizontal_named_s_rejects_the_station(run):
    assert run(14, "score", "stationlist.json", *WORDEN).refuses("1 × instrument with a flagged PGA")


def test_stations_with_nothing_to_compare_do_not_agree(run):
    assert run(16, "score", "two-events/a.json", "two-events/b.json").refuses("different earthquakes")


def test_a_pool_names_each_side_table(run):
    found = run(16, "score", "pool", *WORDEN, "--json").json
    assert ([note.split()[0] for note in found["notes"]], found["earthquakes"]) == (["b/zones.csv", "c/zones.csv"], 3)
    assert run(16, "score", "pool/b/zones.csv").refuses("'Clave', 'Zona'", "--intensity-column")


@pytest.mark.parametrize(
    ("name", "n"), [("event-number.txt --event 101", 3), ("testimonies.zip", 3), ("mmi-property.geojson", 4)]
)
def test_ordinary_files_of_felt_reports(run, name, n):
    assert run(16, "field", *name.split(), *EPICENTRE, "--json").json["n"] == n


def test_an_instruments_intensity_is_no_felt_report(run):
    assert run(16, "field", "instrument-sheet.csv", *EPICENTRE).refuses("0 usable felt reports", "instrument")


def test_one_odd_cell_in_a_two_row_header(run):
    outcome = run(16, "convert", "worden2012/pga", "--csv", "two-row-header.csv")
    assert intensities(outcome) == approx([6.882, 5.769, 4.655], abs=0.0006)
    assert "The larger of PGA H1 and PGA H2" in outcome.err


def test_half_degrees(run):
    found = run(16, "fit", "half-degrees.csv", "--json").json
    assert (found["intercept"], found["slope"], *found["valid"]) == approx((2, 2.5, 2.5, 8), abs=1e-4)
