"""`convert --csv` on other programs' files. The layouts are those of OpenQuake 3.26 and ShakeMap 3 and 4."""

import csv
import io
import math
import zipfile

import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx

CASES = ROOT / "tests/cases/results"
G = 980.665
REMARK = "#,,,\"generated_by='OpenQuake engine 3.26.2', kind='mean', investigation_time=50.0\"\n"


def worden(pga):
    return -1.60 + 3.70 * math.log10(pga)


def grid(fields, data):
    tags = "".join(f'<grid_field index="{index}" name="{name}" {unit}/>\n' for index, name, unit in fields)
    return f'<?xml version="1.0" encoding="US-ASCII"?>\n<shakemap_grid xmlns="urn:x">\n{tags}<grid_data>\n{data}\n</grid_data>\n</shakemap_grid>'


@pytest.fixture
def run(cli, tmp_path):
    def convert(content, *options, relation="worden2012/pga"):
        path = CASES / content if "\n" not in content else write(tmp_path / "file", content)
        return cli("convert", relation, "--csv", path, "--json", *options)

    return convert


def intensities(outcome):
    return [row["intensity"] for row in outcome.json]


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("gmf.csv", ["--unit", "g"], [6.882, 5.769]),
        ("gmf.csv", [], [6.882, 5.769]),
        ("gmf.csv", ["--column", "gmv_PGA"], [6.882, 5.769]),
        ("hazard-map.csv", ["--unit", "g"], [6.420, 7.638]),
        ("hazard-map.csv", ["--column", "PGA-0.02"], [7.638]),
        ("hazard-map.csv", ["--column", "PGA-0.02", "--column", "PGA-0.1"], [7.638, 6.420]),
        ("grid.xml", [], [5.769, 6.882]),
        ("grid.xml", ["--column", "PGA"], [5.769, 6.882]),
    ],
)
def test_the_made_up_cases(run, name, options, expected):
    outcome = run(name, *options)
    assert intensities(outcome) == approx(expected, abs=6e-4)
    assert ("leaves the scatter out" in outcome.err, "Check that" in outcome.err) == (name == "hazard-map.csv", False)


def test_each_converted_column_is_named(run, cli):
    assert [row["column"] for row in run("hazard-map.csv").json] == ["PGA-0.1", "PGA-0.02"]
    (row,) = csv.DictReader(io.StringIO(cli("convert", "worden2012/pga", "--csv", CASES / "hazard-map.csv").out))
    found = [float(row[f"PGA-{poe} worden2012/pga intensity (MMI)"]) for poe in ("0.1", "0.02")]
    assert found == approx([6.420, 7.638], abs=6e-4)


def test_a_csv_file_comes_with_the_doubts_that_a_printed_table_has(cli, draft, tmp_path):
    path = write(tmp_path / "t.csv", "PGA (gal),PGV (cm/s),MMI\n100,10,6\n")
    assert "leaves tselentis2008/pgv in doubt" in cli("convert", "tselentis2008/pgv", "--csv", path).err
    assert "doubt" not in cli("convert", "tselentis2008/pga", "--csv", path).err
    claim = "claims:\n  c: {kind: curve, where: Text, relation: pga, lies: lower, other: absent/pga}\n"
    project = draft(DRAFT + "    doubtful: The scan is torn.\n    method: least squares\n" + claim)
    assert cli("check", "--project", project).status == 2
    forward = cli("convert", "draft/pga", "--csv", path, "--project", project)
    assert (forward.out.splitlines()[1], forward.err) == (
        "100,10,6,6,yes",
        "note: draft/pga is doubtful. The scan is torn.\n",
    )
    back = cli("convert", "draft/pga", "--csv", path, "--project", project, "--to", "motion", "--column", "MMI")
    assert "against its direction to give motion" in back.err


def test_several_columns_of_an_ordinary_table(run):
    outcome = run("a,b (g)\n100,0.1\n0,0.2\n", "--column", "a", "--column", "b (g)", "--unit", "gal")
    assert intensities(outcome) == [approx(5.8), None, approx(worden(0.1 * G)), approx(worden(0.2 * G))]
    assert "a: 1 of 2 values are missing or zero" in outcome.err
    assert run("PGA (g),b\n1,1\n", "--column", "b", "--column", "PGA (gal)", "--unit", "g").refuses("no column")


@pytest.mark.parametrize("name", ["gmv_SA(1.0)", "gmv_PGV", "gmv_MMI", "gmv_AvgSA", "SA(0.3)-0.1", "0.1~PGV", "maxPGV", "site_psa10", "obs pgd"])  # fmt: skip
def test_a_column_of_another_measure_is_refused_unless_the_user_insists(run, name):
    assert run(f"x,{name}\n1,0.1\n", "--column", name, "--unit", "g").refuses("not PGA")
    assert intensities(run(f"x,{name}\n1,0.1\n", "--column", f"PGA={name}", "--unit", "g")) == approx([worden(0.1 * G)])


def test_intensities_may_be_named_after_a_motion(run):
    (row,) = run("x,MMI_from_PGV\n1,5.8\n", "--to", "motion", "--column", "MMI_from_PGV").json
    assert row["motion"] == approx(100)
    assert run("x,gmv_PGV\n1,5\n", "--column", "PGA=gmv_PGV").refuses("states no unit")


def test_a_column_of_degrees_is_read_on_the_relations_scale(run):
    rows = run("I\n5+\n5.25\n", "--to", "motion", relation="kawasumi1943/pga").json
    assert rows[0]["intensity"] == rows[1]["intensity"] == 5.25


def test_score_does_not_take_another_measure_either(cli, tmp_path):
    path = write(tmp_path / "t.csv", "MMI,gmv_SA(1.0)\n5,0.1\n")
    assert cli("score", path, "--relation", "wald1999/pga", "--column", "gmv_SA(1.0)", "--unit", "g").refuses("PGA")


@pytest.mark.parametrize(
    ("header", "count"),
    [
        ("lon,lat,0.100000~PGA,0.100000~SA(1.0)", 1),
        ("lon,lat,PGA,SA(1.0)", 1),
        ("lon,lat,gmv_PGA,gsd_PGA", 1),
        ("lon,lat,PGA-1e-05,PGA-0.5", 2),
        ("lon,lat," + ",".join(f"{imt}-0.{n}" for imt in ("PGA", "SA(0.3)") for n in range(1, 6)), 5),
    ],
)
def test_openquakes_other_layouts(run, header, count):
    text = f"{REMARK}{header}\n1,1{',1.0E-01' * (header.count(',') - 1)}\n"
    assert intensities(run(text)) == approx([worden(0.1 * G)] * count)


@pytest.mark.parametrize(
    ("imt", "measure", "unit", "size"),
    [("PGV", "PGV", "cm/s", 1), ("PGD", "PGD", "cm", 1), ("IA", "Ia", "cm/s", 100), ("SA(1.0)", "SA(1.0)", "cm/s2", G)],
)  # fmt: skip
def test_openquakes_documented_units(run, draft, imt, measure, unit, size):
    project = draft(DRAFT.replace("(PGA)", "(Y)").replace("PGA", measure).replace("cm/s2", unit))
    outcome = run(f"site_id,gmv_{imt}\n0,2\n", "--project", project, relation="draft/pga")
    assert intensities(outcome) == approx([3.5 * math.log10(2 * size) - 1])
    assert "as OpenQuake writes it" in outcome.err


def test_a_unit_is_not_guessed_and_the_users_is_checked(run):
    assert run("# generated_by='my script', kind='mean'\nlon,lat,PGA\n1,1,0.1\n").refuses("states no unit")
    outcome = run("site_id,gmv_PGA\n0,100\n", "--unit", "gal")
    assert intensities(outcome) == approx([5.8]) and "OpenQuake writes PGA in g" in outcome.err
    assert intensities(run("site_id,gmv_PGA\n0,100\n", "--column", "PGA (gal)=gmv_PGA")) == approx([5.8])
    assert intensities(run("PGA (gal),gmv_PGA\n100,1\n")) == approx([5.8])


def test_grids_of_both_versions_and_zipped(run, cli, tmp_path):
    for acceleration, velocity in (('units="pctg"', 'units="cms"'), ('units="%g"', 'units="cm/s"'), ("", "")):
        fields = [(2, "PGV", velocity), (1, "LON", 'units="dd"'), (3, "PSA03", acceleration), (4, "STDPGA", "")]
        text = grid(fields, "1 10 20 0.5 2 10 20 0.5")
        assert intensities(run(text, relation="worden2012/pgv")) == approx([2.89 + 3.16] * 2)
        assert intensities(run(text, relation="worden2012/sa0.3")) == approx([4.14 * math.log10(0.2 * G) - 4.15] * 2)
    with zipfile.ZipFile(tmp_path / "grid.xml.zip", "w") as archive:
        archive.write(CASES / "grid.xml", "grid.xml")
    assert cli("convert", "worden2012/pga", "--csv", tmp_path / "grid.xml.zip").out.startswith("LON,LAT,PGA (pctg),")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (grid([(1, "LON", ""), (2, "PGA", "")], "1 2\n3"), "file:7: the row has 1 values for 2 fields"),
        (grid([(1, "LON", ""), (2, "PGA", "")], "1 2\n3 x"), "file:7: column 'PGA (%g)'"),
        (grid([(1, "LON", ""), (3, "PGA", "")], "1 2"), "not numbered"),
        (grid([(1, "LON", ""), (2, "STDPGA", "")], "1 2"), "no column 'PGA'"),
        (grid([(1, "PGA", 'units="cm/s"')], "1"), "not a unit of PGA"),
        ("\n" + grid([(1, "PGA", "")], "1")[:-20], "file:7: not valid XML"),
        ("<stationlist>\n</stationlist>", "a ShakeMap station list"),
        ('<!DOCTYPE a [<!ENTITY b "c">]>\n<a>&b;</a>', "entity 'b'"),
    ],
    ids=["short row", "word", "numbering", "uncertainty", "unit", "cut", "other XML", "entity"],
)
def test_a_bad_grid(run, text, words):
    assert run(text).refuses(words)


def test_two_motions_from_the_table(run):
    def combined(*arguments):
        return run(*arguments, relation="wald1999/pga-combined")

    assert intensities(combined("pga-and-pgv.csv")) == approx([5.66, 8.09], abs=0.005)
    assert intensities(combined("pga-and-pgv.csv", "--set", "PGV=100")) == approx([5.66, 9.29])
    for text, options in {
        "PGA,PGV (m/s)\n0.5,1\n": ["--unit", "g"],
        "PGA (g),v\n0.5,100\n": ["--column", "PGV (cm/s)=v"],
        "PGA (g),PGV (m/s),PGV (cm/s)\n0.5,1,1\n": ["--column", "PGA (g)", "--column", "PGV (m/s)"],
        "gmv_PGA,gmv_PGV\n0.5,100\n": ["--unit", "g"],
        grid([(1, "PGA", 'units="%g"'), (2, "PGV", 'units="cm/s"')], "50 100"): [],
    }.items():
        assert intensities(combined(text, *options)) == approx([9.29]), text
    assert intensities(combined("PGA-0.1,PGA-0.02,PGV-0.02,PGV-0.1\n0.5,0.5,100,10\n")) == approx([5.82, 9.29])
    outcome = combined("PGA (gal),PGV (cm/s)\n100,\n400,\n")
    assert intensities(outcome) == [approx(5.66), None] and "2 of 2 rows have no PGV" in outcome.err
    assert combined("PGA-0.1,PGV-0.02\n0.5,100\n").refuses("no column of PGV goes with 'PGA-0.1'")
    assert combined("PGA,PGV\n0.5,100\n", "--unit", "g").refuses("'PGV' states no unit")
    assert combined("PGA (g)\n0.5\n").refuses("PGV")


SWITCHING = """\
  sa: {measure: SA(1.0), unit: cm/s2, equation: I = 2*log10(SA) + 4}
  both: {measure: SA(1.0), unit: cm/s2, equation: I = log10(SA) + log10(PGV) + 4}
  to-sa: {measure: PGA, combine: {first: pga, then: sa, from: VII}}
  to-both: {measure: PGA, combine: {first: pga, then: both, from: VII}}
"""


@pytest.mark.parametrize(
    ("name", "text", "options", "expected"),
    [
        ("to-sa", "PGA (gal),SA(0.3) (gal),SA(1.0) (gal)\n100,1,1\n1000,1,100\n", [], [6, 8]),
        ("to-sa", "PGA (gal)\n100\n1000\n", ["--set", "SA=1000"], [6, 10]),
        ("to-sa", "PGA (gal),SA(1.0) (gal)\n1000,100\n", ["--set", "SA(1.0)=1000"], [10]),
        ("to-both", "PGA (gal),SA(1.0) (gal),PGV (m/s)\n1000,100,10\n", [], [9]),
    ],
)
def test_a_combined_relation_takes_whatever_motions_its_parts_need(run, draft, name, text, options, expected):
    outcome = run(text, *options, "--project", draft(DRAFT + SWITCHING), relation=f"draft/{name}")
    assert intensities(outcome) == approx(expected)


def test_a_combined_relation_is_scored_with_the_period_that_it_names(cli, draft, tmp_path):
    pairs = write(tmp_path / "pairs.csv", "MMI,PGA (gal),SA(0.3) (gal),SA(1.0) (gal)\n7,100,1,1\n9,1000,1,100\n")
    (scored,) = cli("score", pairs, "--relation", "draft/to-sa", "--json", "--project", draft(DRAFT + SWITCHING)).json[
        "relations"
    ]
    assert (scored["n"], scored["bias"], scored["rmse"]) == approx((2, 1, 1))


def test_saved_pairs_hold_the_second_motion_that_was_taken(cli, draft, tmp_path):
    table = write(tmp_path / "table.csv", "MMI,PGA (gal),PGV (cm/s),PGD (cm)\n7,100,10,1\n9,1000,100,1\n")
    project = draft(DRAFT + "  two: {measure: PGA, unit: cm/s2, equation: I = log10(PGA) + log10(PGV) + 4}\n")
    cli("score", table, "--measure", "PGA", "--pairs", saved := tmp_path / "saved.csv", "--project", project)
    header = saved.read_text("utf-8-sig")
    assert "PGA (" in header and "PGV (" in header and "PGD" not in header


def test_a_field_of_a_measure_without_a_documented_unit_needs_one(run, draft):
    project = draft(DRAFT.replace("PGA", "IH").replace("cm/s2", "cm"))
    field = f"{REMARK}event_id,gmv_IH,site_id\n0,100,0\n"
    assert run(field, "--project", project, relation="draft/pga").refuses("no unit of IH", "Give --unit.")
    assert intensities(run(field, "--project", project, "--unit", "cm", relation="draft/pga")) == approx([6])
