"""A refusal names the true cause. Following its advice gives what a clean file gives."""

import re
import shlex

import openpyxl
import pytest
from conftest import ROOT, write
from pytest import approx

FILES = ROOT / "tests/cases/files"
CONVERT = "convert worden2012/pga --csv"
WITH_R = "convert tselentis2008/pga-mr --set M=6 --csv"
SCORE = "score --relation worden2012/pga"
HAZARD = "hazard --relation worden2012/pga"
FIELD = "field --lat 40 --lon 20 --magnitude 6 --strike 0"
MOTIONS = "PGA (g)\n0.2\n0.1\n"
PAIRS = "MMI,PGA (g)\n7,0.2\n6,0.1\n"
FELT = "lat,lon,MMI\n40.1,20,7\n40.3,20,6\n40.6,20,4\n"
CURVE = "PGA (g),probability\n0.05,0.01\n0.1,0.002\n0.2,0.0004\n"
ANNUAL = CURVE.replace("probability", "annual probability")
STATIONS = "station,lat,lon,PGA (g)\nA,40.1,20,0.2\nB,40.3,20,0.1\n"
JMA = "JMA,PGA (gal)\n5+,200\n4,50\n"
WIDE = "lon,lat,0.0004,0.002,0.01\n1,1,0.2,0.1,0.05\n"
MAP = "lon,lat,PGA-0.1,PGV-0.02\n1,1,0.2,30\n"
BENT = "MMI,PGA (g)\n3,0.01\n4,0.03\n5,0.08\n6,0.12\n7,0.2\n8,0.3\n"
LN = "-1.6094379\n-2.3025851\n"

# The command, its files, the words of the advice, the options if they are not those words, and the clean files.
ADVICE = {
    "unit": (CONVERT, MOTIONS.replace(" (g)", ""), "--unit", "--unit g", MOTIONS),
    "unit of levels": (HAZARD, CURVE.replace(" (g)", ""), "--unit", "--unit g", CURVE),
    "unit of CAV": ("convert tselentis2008/cav --csv", "gmv_CAV\n4\n", "--unit", "--unit m/s", "CAV (cm/s)\n400\n"),
    "which logarithm": (CONVERT, f"log PGA (g)\n{LN}", "--unit 'ln(g)'", None, MOTIONS),
    "unstated logarithm": (CONVERT, f"PGA (g)\n{LN}", "--column 'ln PGA (g)=PGA (g)'", None, MOTIONS),
    "logarithm against the heading": (
        "convert worden2012/pga --unit ln(g) --csv",
        f"PGA (g)\n{LN}",
        "--column 'ln PGA (g)=PGA (g)'",
        None,
        MOTIONS,
    ),
    "logarithm of distance": (
        WITH_R,
        "PGA (g),log R\n0.2,2\n",
        "--column 'log10 R=log R'",
        None,
        "PGA (g),R\n0.2,100\n",
    ),
    "signed": (CONVERT, "PGA (g)\n-0.2\n0.1\n", "--absolute", None, MOTIONS),
    "other words": (CONVERT, MOTIONS.replace("PGA", "PGA filtered"), "--column 'PGA=PGA filtered (g)'", None, MOTIONS),
    "multiplier": (
        SCORE,
        "MMI,PGA (g) x 100\n7,20\n6,10\n",
        "--column 'PGA (UNIT)=PGA (g) x 100'",
        "--column 'PGA (0.01 g)=PGA (g) x 100'",
        PAIRS,
    ),
    "unit of distance": (
        WITH_R,
        "PGA (g),R (hm)\n0.2,500\n",
        "--column 'R (UNIT)=R (hm)'",
        "--column 'R (100 m)=R (hm)'",
        "PGA (g),R\n0.2,50\n",
    ),
    "kind of magnitude": (
        "convert tselentis2008/pga-mr --set R=20 --csv",
        "PGA (g),M (USGS)\n0.2,6\n",
        "--column 'M=M (USGS)'",
        None,
        "PGA (g),M\n0.2,6\n",
    ),
    "scale of rates": (
        HAZARD,
        "PGA (g),rate x 1000\n0.1,2\n0.2,0.4\n",
        "--column 'rate (UNIT)=rate x 1000'",
        "--column 'rate (0.001/yr)=rate x 1000'",
        "PGA (g),annual rate\n0.1,0.002\n0.2,0.0004\n",
    ),
    "unknown name": (
        CONVERT,
        MOTIONS.replace("PGA", "Beschleunigung"),
        "--column",
        "--column 'Beschleunigung (g)'",
        MOTIONS,
    ),
    "unknown names": (
        SCORE,
        "Grad,a (g)\n7,0.2\n6,0.1\n",
        "--intensity-column and --column",
        "--intensity-column Grad --column 'a (g)'",
        PAIRS,
    ),
    "no motion": (SCORE, "lat,lon,MMI,a (g)\n1,1,7,0.2\n2,2,6,0.1\n", "--column", "--column 'a (g)'", PAIRS),
    "two intensities": (
        "convert worden2012/pga --to motion --csv",
        "MMI,MSK\n7,8\n",
        "--column intensity=MMI",
        None,
        "MMI\n7\n",
    ),
    "two positions": (
        FIELD,
        FELT.replace("lat,", "lat,latitude,").replace(",20,", ",0,20,"),
        "--column lat=lat",
        None,
        FELT,
    ),
    "two motions": (SCORE, "MMI,PGA (g),PGA (gal)\n7,0.2,1\n6,0.1,1\n", "--column 'PGA=PGA (g)'", None, PAIRS),
    "second motion": (
        "convert wald1999/pga-combined --csv",
        MAP,
        "--column PGV=NAME",
        "--column 'PGV (cm/s)=PGV-0.02'",
        MAP.replace("0.02", "0.1"),
    ),
    "no hazard": (
        HAZARD,
        CURVE.replace("probability", "y"),
        "--column probability=NAME",
        "--column probability=y",
        CURVE,
    ),
    "two hazards": (
        HAZARD,
        "PGA (g),poe,rate\n0.05,0.01,9\n0.1,0.002,8\n0.2,0.0004,7\n",
        "--column probability=poe",
        None,
        CURVE,
    ),
    "levels or hazards": (HAZARD, WIDE, "--column WHAT=0.0004", "--column 'PGA (g)=0.0004'", CURVE),
    "no yearly rates": (
        f"{HAZARD} --unit g",
        "name,0.05,0.1,0.2\nA,0.01,0.002,0.0004\n",
        "--column 'probability in 50 years=0.05'",
        None,
        CURVE,
    ),
    "unit against the title": (
        f"{HAZARD} --unit g",
        "PGA in gal\n" + CURVE.replace("PGA (g)", "level"),
        "--column 'PGA (g)=level'",
        None,
        CURVE,
    ),
    "measure in a title": (
        HAZARD,
        "PGV is in another file\n" + CURVE.replace("PGA", "level"),
        "--column 'PGA=level (g)'",
        None,
        CURVE,
    ),
    "years": (f"{HAZARD} --return-period 475", CURVE, "--years", "--years 1", ANNUAL),
    "decimal": (CONVERT, "PGA (gal);x\n1,234;a\n", "--decimal ,", None, "PGA (gal)\n1.234\n"),
    "encoding": (HAZARD, f"Αθήνα\n{CURVE}".encode("cp1253"), "--encoding", "--encoding cp1253", CURVE),
    "scale": ("score --relation kawasumi1943/pga", JMA.replace("JMA", "I"), "--scale JMA", None, JMA),
    "scale of a second file": ("score", [JMA, "I,PGA (gal)\n3,20\n"], "--scale JMA", None, JMA + "3,20\n"),
    "within": (SCORE, [STATIONS, FELT.replace(",20,", ",20.1,")], "--within", "--within 10", PAIRS),
    "event": (
        FIELD,
        (FILES / "dropped-of-other-event.csv").read_text(),
        "--event",
        "--event E1",
        "lat,lon,I\n40.1,20,7\n40.3,20.1,6\n40.6,20.3,5\n41,20.5,4\n",
    ),
}


def results(outcome):
    """The numbers that matter, of any command."""
    found = outcome.json
    if isinstance(found, list):
        return [row[key] for row in found for key in ("intensity", "poe") if key in row]
    if "relations" in found:
        return [row["bias"] for row in found["relations"]]
    return [found[key] for key in ("A", "sd", "slope") if key in found]


@pytest.fixture
def run(cli, tmp_path):
    def on(command, texts, options=""):
        paths = [
            write(tmp_path / f"{n}.csv", text) for n, text in enumerate(texts if isinstance(texts, list) else [texts])
        ]
        words = shlex.split(command)
        return cli(
            *(words + paths if words[-1] == "--csv" else [words[0], *paths, *words[1:]]),
            *shlex.split(options),
            "--json",
        )

    return on


@pytest.mark.parametrize("name", ADVICE)
def test_following_the_advice(run, name):
    command, given, advice, options, clean = ADVICE[name]
    assert advice in run(command, given).err
    assert results(run(command, given, options or advice)) == approx(
        results(run(command.replace(" --unit ln(g)", ""), clean)), rel=1e-4
    )


def test_advice_in_place_of_an_option_that_was_given(run):
    given = MOTIONS.replace("PGA (g)", "PGV")
    assert "--column PGA=PGV" in run(CONVERT, given, "--unit g --column PGV").err
    assert results(run(CONVERT, given, "--unit g --column PGA=PGV")) == results(run(CONVERT, MOTIONS))
    given = BENT.replace("PGA (g)", "a")
    assert "--column PGA=a" in run("fit", given, "--unit g --column a").err
    assert results(run("fit", given, "--unit g --column PGA=a")) == results(run("fit", BENT))
    assert "Leave out --years" in run(HAZARD, ANNUAL, "--years 50").err
    assert run(HAZARD, ANNUAL).json[0]["years"] == 1


def test_advice_without_a_clean_file_to_compare(run):
    assert "--sigma" in run("hazard --relation cwa2000/pga-bands --intensity 5", CURVE).err
    # Its degree 5 starts at 80 cm/s².
    (row,) = run("hazard --relation cwa2000/pga-bands --intensity 5", CURVE, "--sigma 0").json
    assert row["poe"] == approx(0.002 * (80 / 98.0665) ** -2.322, rel=0.01)
    assert "--form two-segment" in run("fit --breakpoint 1.9", BENT).err
    assert run("fit --breakpoint 1.9", BENT, "--form two-segment").json["breakpoint"] == 1.9
    assert "--breakpoint" in run("fit --form two-segment --valid IV-VII", BENT).err
    assert run("fit --form two-segment --valid IV-VII", BENT, "--breakpoint 1.95").json["breakpoint"] == 1.95
    grounds = "lat,lon,MMI,ground\n40.1,20,7,a\n40.3,20,6,a\n40.6,20,4,b\n"
    assert "--category" in run(f"{FIELD} --corrections estimated", grounds).err
    assert len(run(f"{FIELD} --corrections estimated", grounds, "--category ground").json["corrections"]) == 2
    assert "with --set" in run("convert PGA --csv", MOTIONS).err
    assert "worden2012/pga-mr" in [row["id"] for row in run("convert PGA --csv", MOTIONS, "--set M=6 --set R=20").json]


def test_each_file_an_earthquake(run):
    surveys = [FELT, "lat,lon,MMI\n40.1,20,4\n40.3,20,3\n40.6,20,2\n"]
    assert "--each" in run(FIELD, surveys).err
    assert results(run(FIELD, surveys, "--each --event 0")) == results(run(FIELD, FELT))


def test_a_vertical_that_is_named_is_for_a_relation_of_verticals(run):
    assert "--column" not in run(CONVERT, MOTIONS.replace("PGA", "PGA UD")).err


@pytest.mark.parametrize(("command", "text"), [(CONVERT, MOTIONS), (SCORE, PAIRS), (HAZARD, CURVE), (FIELD, FELT)])
def test_a_sheet_is_chosen(run, tmp_path, command, text):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("second")):
        for line in text.splitlines():
            sheet.append(line.split(","))
    book.save(tmp_path / "book")
    content = (tmp_path / "book").read_bytes()
    assert "--sheet" in run(command, content).err
    assert results(run(command, content, "--sheet second")) == results(run(command, text))


def test_every_option_that_a_reader_advises_is_followed_here():
    folders = ("files", "observations", "analysis", "relations")
    code = "".join(
        path.read_text("utf-8") for name in folders for path in (ROOT / "src/gmice_atlas" / name).rglob("*.py")
    )
    followed = set(re.findall(r"--[a-z-]+", (ROOT / "tests/observations/test_advice.py").read_text("utf-8")))
    # One is an output, and the other stands beside --breakpoint.
    assert {name[2:] for name in set(re.findall(r"(?<= )--[a-z][a-z-]*", code)) - followed} == {"pairs", "step"}


def test_a_file_without_a_header_is_told_to_get_one(run):
    text = (FILES / "felt-without-header.csv").read_text()
    for command in (FIELD, CONVERT, SCORE, HAZARD):
        told = run(command, text).err
        assert "Add a first row" in told and "--" not in told
    assert run(FIELD, f"longitude,latitude,intensity\n{text}").json["n"] == 4


KINDS = {
    "stationlist.json": ("a ShakeMap station list in JSON", "gmice-atlas score", [CONVERT, HAZARD]),
    "nrml-curve.xml": ("XML of hazard curves", "gmice-atlas hazard", [CONVERT, SCORE, FIELD]),
    "grid-short-periods.xml": ("a ShakeMap grid", "gmice-atlas convert", [HAZARD, SCORE, FIELD]),
    "zero-level.csv": ("is a hazard curve", "gmice-atlas hazard", [CONVERT, SCORE, FIELD]),
    "levels-as-headings.csv": ("is a hazard curve", "gmice-atlas hazard", [CONVERT, SCORE]),
    "probabilities-as-headings.csv": ("is a hazard curve", "gmice-atlas hazard", [CONVERT, SCORE]),
    "long-form.csv": ("is a hazard curve", "gmice-atlas hazard", [CONVERT, SCORE]),
    "probabilities-as-headings-P.csv": ("is a hazard curve", "gmice-atlas hazard", [CONVERT, SCORE]),
    "hazard_map-mean-475y.csv": ("no hazard curve", "gmice-atlas convert", [HAZARD]),
}


@pytest.mark.parametrize("name", KINDS)
def test_a_file_for_another_command_is_named(run, name):
    kind, reader, commands = KINDS[name]
    for command in commands:
        told = run(command, (FILES / name).read_text()).err
        assert kind in told and reader in told and "--column" not in told, command


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"curves": [1, 2]}', "JSON"),
        ("[{\n}]", "JSON"),
        ("<a>\n<b/></a>", "XML"),
        ("PGV (cm/s),x\n1,2\n", "holds PGV"),
        ("PGA (g),PGA (g)\n1,2\n", "Rename"),
    ],
)
def test_no_column_is_asked_for_where_none_can_help(run, text, cause):
    told = run(CONVERT, text).err
    assert cause in told and "--column" not in told
