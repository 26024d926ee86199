"""What the commands and functions say of unusual observations, manuscripts and arguments."""

import io
import json
import shlex
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from conftest import write
from world import ALPHA, BANDED, SCALED, alone, source

from gmice_atlas import AtlasError


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def archive(name):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as files:
        files.writestr(name, "")
    return saved.getvalue()


def features(*each, **metadata):
    listed = [{"geometry": {"coordinates": [20, lat]}, "properties": properties} for lat, properties in each]
    return json.dumps({"features": listed, "metadata": metadata})


def station(code, lat, *channels, **more):
    amplitudes = "".join(
        f'<comp {name}><pga value="{value}" flag="{flag}"/><other value="1"/></comp>' for name, value, flag in channels
    )
    attributes = "".join(f' {key}="{value}"' for key, value in more.items())
    return f'<station code="{code}" lat="{lat}" lon="20"{attributes}>{amplitudes}</station>'


def listing(*stations, origin=""):
    return f"<data>{origin and f'<earthquake {origin}/>'}<stationlist>{''.join(stations)}</stationlist></data>"


PAIRS = "I,PGA (gal)\n4,10\n6,100\n9,1000\n"
FELT = "lat,lon,MMI\n40,20,6\n41,20,5\n42,20,4\n"
EAST, ORIGIN = ('name="HNE"', 10, 0), 'lat="40" lon="20" mag="6" year="2001" month="2" day="3" hour="4" minute="5"'
SCORE, FIELD = f"score . --relation {ALPHA}", "field --lat 40 --lon 20 --magnitude 6 --strike 0"
T = f"score t --relation {ALPHA}"
# By name: the command, and its files in a folder of their own.
CASES = {
    "old workbook": (T, {"t": b"\xd0\xcf\x11\xe0" + bytes(60)}),
    "damaged workbook": (T, {"t": b"PK\x03\x04" + bytes(60)}),
    "unknown sheet": (f"{T} --sheet Tow", {"t": workbook(Two=[["I", "PGA (g)"], [6, 0.1]])}),
    "two sheets": (T, {"t": workbook(**{name: [["I", "PGA (g)"], [6, 0.1]] for name in "AB"})}),
    "wrong encoding": (f"{T} --encoding klingon", {"t": PAIRS.encode() + b"\xff"}),
    "given encoding": (f"{T} --encoding cp1251", {"t": "I,PGA (gal),место\n6,100,Сочи\n".encode("cp1251")}),
    "ragged rows": (T, {"t": "I,PGA (gal),note,\n6,100\n7,100,,,\n"}),
    "wrong decimal mark": (f"{T} --decimal ';'", {"t": PAIRS}),
    "no intensity": (T, {"t": "M,PGA (gal)\n6,100\n"}),
    "no motion": (T, {"t": "M,I\n6,6\n"}),
    "no position": (f"{FIELD} t", {"t": "M,I\n6,6\n"}),
    "vertical alone": (T, {"t": "I,PGA Z (g)\n6,0.1\n"}),
    "two motions": (T, {"t": "I,PGA (g),PGA (gal)\n6,0.1,98\n"}),
    "two latitudes": (T, {"t": "lat,latitude,lon,I\n1,1,1,6\n"}),
    "column of unknown meaning": ("score t --column peak", {"t": "I,peak\n6,100\n"}),
    "column that hints at its measure": ("fit t --column 'Obs_PGA [gal]'", {"t": PAIRS.replace("PGA (gal)", "Obs_PGA [gal]")}),
    "absent column": (f"{T} --column lat=Y", {"t": PAIRS}),
    "half class outside Japan": (T, {"t": "I,PGA (gal)\n5+,100\n"}),
    "degree beyond JMA": ("score t", {"t": "JMA,PGA (gal)\n9,100\n"}),
    "cells out of range": (T, {"t": "I,PGA (gal),M,R\n6,100,66,1-2\n7,100,6,10\n"}),
    "publication under report": (T, {"t": "I,PGA (gal),report\n6,100,A\n6,10,A\n6,30,A\n"}),
    "two scales": (SCORE, {"a.csv": PAIRS.replace("I,", "MMI,"), "b.csv": "MCS,PGA (gal)\n6,100\n"}),
    "other files and a copy": (SCORE, {"a.csv": PAIRS, "b.csv": PAIRS, "map.png": "", "notes.txt": "Hello\n"}),
    "folders of one name": (SCORE, {"2001/x/a.csv": PAIRS, "2002/x/a.csv": PAIRS + "5,10\n"}),
    "one named earthquake": (SCORE, {"s.xml": listing(station("A", 40, EAST)), "f.csv": "event,lat,lon,I\nNapa,40,20,6\n"}),
    "broken JSON": (T, {"t": '{"features":\n [}'}),
    "JSON without features": (T, {"t": "{}"}),
    "JSON of other features": (T, {"t": features((40, {"depth": 1}))}),
    "JSON of intensities": (SCORE, {"f.json": features((40, {"intensity": 7})), "s.xml": listing(station("A", 40, EAST))}),
    "code page with a hole": (T, {"t": b"I,PGA (gal),place\n6,100,\xe9\x81\n"}),
    "the longer list wins": (SCORE, {"f.csv": FELT, "a.csv": "station,lat,lon,PGA (gal)\nA,40,20,100\n", "b.csv": "station,lat,lon,PGA (gal)\nA,40,20,110\nB,50,20,1\n"}),
    "two surveys that agree": (f"{FIELD} . --A 1", {"a.csv": FELT, "b.csv": "lat,lon,MMI\n40,20,7\n41,20,5\n42,20,3\n"}),
    "named column of the given measure": ("score t --measure PGV --column peak --unit cm/s --relation alpha1990/pgv --relation beta2000/pgv", {"t": "I,peak\n6,10\n"}),
    "named column without a relation": ("score t --measure PGV --column peak --unit cm/s", {"t": "I,peak\n6,10\n"}),
    "degrees for every relation": ("convert PGV --csv t --to motion --column felt", {"t": "felt,M\nVI,6\n"}),
    "JMA degrees for every relation": ("convert PGA --csv t --to motion", {"t": "JMA\n5+\n"}),
    "XML of stations alone": (SCORE, {"f.csv": FELT, "s.xml": "<stationlist/>"}),
    "caption right below": ("draft t", {"t": "I\tPGA\nV\t46\nTable 1. **Means**\n\nThroughout, log denotes the\nnatural logarithm, so I = 1.3 log PGA.\n"}),
    "equation after a table": ("draft t", {"t": "Table 1. Means\nI    PGA\nV    46\nVI   100\nx = 2\n\nA    1\n"}),
    "JSON with a bad degree": (T, {"t": features((40, {"cdi": 5}), (40, {"cdi": "strong"}))}),
    "XML of another kind": (T, {"t": "<grid/>"}),
    "station off the globe": (T, {"t": listing(station("A", 90.5, EAST))}),
    "stations and reports that are dropped": (SCORE, {"s.xml": listing(
        station("A", 40, ('name="HN1" orientation="h"', 10.19716, 0), ('name="HNZ"', 50, 0)), station("B", "", EAST),
        station("C", 41, ('name="HNZ"', 50, 0)), station("D", 42, ('name="HNE"', 10, "T")),
        station("E", 40, netid="DYFI", intensity=7), station("F", 40, netid="DYFI", intensity=5),
        station("G", 41, netid="DYFI", intensity=5, intensity_flag="T"), station("H", 42, netid="DYFI"),
    )}),
    "flagged in one of two lists": (SCORE, {"f.csv": FELT, "a.xml": listing(station("A", 40, EAST), station("B", 41, EAST)), "b.xml": listing(station("B", 41, ('name="HNE"', 10, "T")))}),
    "one earthquake in local time": (SCORE, {"f.csv": FELT, "a.xml": listing(station("A", 40, EAST), origin=ORIGIN), "b.xml": listing(origin=ORIGIN.replace('hour="4"', 'hour="6"'))}),
    "two origin times": (SCORE, {"a.xml": listing(origin=ORIGIN), "b.xml": listing(origin=ORIGIN.replace('minute="5"', 'minute="9"'))}),
    "two magnitudes": (SCORE, {"a.xml": listing(origin=ORIGIN), "b.xml": listing(origin=ORIGIN.replace('mag="6"', 'mag="5"'))}),
    "magnitudes by row": (T, {"t": "lat,lon,I,M\n40,20,6,5\n41,20,5,7\n"}),
    "two surveys": (SCORE, {"a.csv": FELT, "b.csv": "lat,lon,MMI\n40,20,8\n41,20,7\n42,20,7\n"}),
    "ShakeMap's sheet": (T, {"t": "STATION,NETID,LAT,LON,INTENSITY,H1,H2\n,,,,,PGA,PGA\nA,XX,40,20,9,10.19716,5\nB,XX,40.001,20,5,,\n"}),
    "constant motion": ("fit t", {"t": "I,PGA (gal)\n4,10\n5,10\n6,10\n"}),
    "constant motion, orthogonal": ("fit t --method odr", {"t": "I,PGA (gal)\n4,10\n5,10\n6,10\n"}),
    "too few for the terms": ("fit t --method multiple", {"t": "I,PGA (gal),M\n4,10,5\n5,100,6\n7,200,5\n"}),
    "too few reports": ("fit t --method multiple", {"t": "I,PGA (gal),report id\n4,10,a\n4,20,a\n7,200,b\n"}),
    "pairs of a fit": ("fit t --pairs out.csv", {"t": PAIRS.replace("I,", "MCS,")}),
    "entry that is no YAML": ("fit t --write mine.txt", {"t": PAIRS}),
    "unknown corrections": (f"{FIELD} t --category MMI --corrections mine", {"t": FELT}),
    "corrections without ground": (f"{FIELD} t --corrections published", {"t": FELT}),
    "unknown column of ground": (f"{FIELD} t --category soil", {"t": FELT}),
    "ground in a station list": (f"{FIELD} t --category soil", {"t": listing(station("E", 40, netid="DYFI", intensity=7))}),
    "amplitude of zero": (f"{FIELD} t --A 0", {"t": FELT}),
    "field in JMA": (f"{FIELD} t", {"t": FELT.replace("MMI", "JMA")}),
    "unknown earthquake": (f"{FIELD} t --event Napa", {"t": FELT}),
    "another epicentre": (f"{FIELD} . --A 1", {"f.csv": FELT, "e.xml": listing(origin=ORIGIN.replace('lat="40"', 'lat="41"'))}),
    "column of degrees": (f"convert {ALPHA} --csv t --to motion --unit g", {"t": "town,MMI\nA,VI\nB,F\n"}),
    "degrees of another scale": (f"convert {ALPHA} --csv t --to motion", {"t": "town,JMA\nA,5\n"}),
    "absent column to convert": (f"convert {ALPHA} --csv t --column M=mag", {"t": PAIRS}),
    "rows without M or site": ("convert scaled/pga --csv t", {"t": "PGA (gal),M,site\n100,6,soft\n100,,rock\n100,6,\n"}),
    "bad magnitude": ("convert scaled/pga --csv t", {"t": "PGA (gal),M\n100,six\n"}),
    "nothing to convert": (f"convert {ALPHA}", {}),
    "set twice": ("convert scaled/pga 100 --set M=5 --set M=6", {}),
    "measure without relations": ("convert CAV 100", {}),
    "measure whose relations need more": ("convert PGD 100", {}),
    "figure of an unknown kind": (f"plot {ALPHA} --out a.jpg", {}),
    "figure of a falling curve": ("plot falling/pga --out a.svg", {}),
    "figure as JSON": (f"plot {ALPHA} --out a.svg --json", {}),
    "figure under a file": (f"plot {ALPHA} --out t/a.svg", {"t": ""}),
    "window of one degree": (f"diff {ALPHA} {ALPHA} --window V", {}),
    "source without relations": ("list --evidence missing --json", {}),
    "project that exists": ("init .", {"Makefile": ""}),
    "picture": ("draft t", {"t": b"\x89PNG"}),
    "binary": ("draft t", {"t": b"abc\0def"}),
    "archive": ("draft t", {"t": archive("a.txt")}),
    "nothing to draft": ("draft t", {"t": "No equations.\n"}),
    "letters, segments and two scales": ("draft t", {"t": (
        "We fit MMI = c1 + c2 log PGA + c3 M (1)\n\nAnd I_MCS = 2.0 + 2.0 ln PGV for PGV ≤ 5 (σ = 0.5),\n\nI_MCS = 0.4 + 3.0 ln PGV for PGV > 5, "
        "where PGV is in cm/s. Older: log a = 0.3 I + 0.014.\n"
    )}),
    "tables in HTML": ("draft t.html", {"t.html": (
        "<h2>The results of a very long and careful study of motions</h2><p>So <span>I =\n3.0 log<sub>10</sub> PGA</span><del> + 9</del><br>+ 0.5.</p>"
        "<table><caption>Means</caption><thead><tr><th rowspan=2>I</th><th colspan=2>PGA</th></tr>"
        "<tr><th>mean</th><th>SD</th></tr></thead><tr><td>V</td><td>46</td><td>2</td></tr></table>"
        "<table><caption>Counts</caption><tr><th>I</th><th>N</th><th>N</th><th></th></tr>"
        "<tr><td>V</td><td>4</td><td>5</td><td>6</td></tr></table>"
    )}),
    "tables in text": ("draft t", {"t": (
        "**Table 1.** *Means*\n\nI\tPGA\nV\t46\n\n" + "Prose.\n\n" * 4 + "I\tPGA\nVI\t100\n\n" + "Prose.\n\n" * 4
        + "Table 2. By degree\n\nDegree\tV\tVI\nPGV\t4.6\t10\n"
    )}),
    "numbered lines": ("draft t", {"t": "".join(f"{n}  {line}\n" for n, line in enumerate(["Text.", "Table 1. Means", "I    PGA", "V    46", "VI   100", "More text.", "End."], 10))}),
}  # fmt: skip
MODEL = {"relation": ALPHA, "energy": "15000*M", "fault_length": 80, "point_source": "15000*M/(R^2 + 900)"}


@pytest.fixture
def literature(world):
    world.add(
        scaled=SCALED,
        banded=BANDED,
        japan=source("Japan", valid="1-7", scale="JMA"),
        falling=source("Falling", "I = 9 - log10(PGA)", top={"field": MODEL | {"k": 2, "gamma": 1, "C": 30}}),
        far=source("Far", "I = 3*log10(PGD) + R", measure="PGD", unit="cm", parameters={"R": {}}),
        gone={"format": 1, "label": "Gone", "evidence": "missing", "scale": "MCS", "region": "Nowhere"},
    )
    with alone():
        yield world


@pytest.mark.parametrize("case", CASES)
def test_command(literature, cli, tmp_path, monkeypatch, snapshot, case):
    command, files = CASES[case]
    for name, content in files.items():
        write(tmp_path / "event" / name, content)
    (tmp_path / "event").mkdir(exist_ok=True)
    monkeypatch.chdir(tmp_path / "event")
    outcome = cli(*shlex.split(command), "--project", literature.folder)
    # A score's second table is in test_approved.py.
    out = (
        outcome.out
        if command.startswith("draft")
        else "\n".join(p for p in outcome.out.split("\n\n") if "LLH" not in p)
    )
    written = [path.read_text("utf-8") for path in Path().glob("out.*")]
    assert "\n".join(filter(None, [f"exit {outcome.status}", out, outcome.err, *written])).strip() == snapshot


CALLS = {
    "no relations": lambda atlas: atlas.pairwise([]),
    "several values for a curve": lambda atlas: atlas.diff(ALPHA, "scaled/pga", M=[5, 6]),
    "no observations": lambda atlas: atlas.score([1, 2]),
    "unknown evidence": lambda atlas: atlas.select(evidence="papers"),
    "unknown period": lambda atlas: atlas.select("SA(0.3)"),
    "missing source": lambda atlas: atlas["gone/pga"],
    "a source for a relation": lambda atlas: atlas["beta2000"],
    "unknown relation": lambda atlas: atlas["beta2000/cav"],
    "not numbers": lambda atlas: atlas[ALPHA].intensity({"a": 1}),
    "unlike shapes": lambda atlas: atlas["scaled/pga"].intensity([1, 2], M=np.ones(3)),
    "unlike indexes": lambda atlas: atlas["scaled/pga"].intensity(pd.Series([100]), M=pd.Series([6], index=[1])),
    "neither motion nor intensity": lambda atlas: atlas[ALPHA].in_range(),
    "unknown treatment": lambda atlas: atlas[ALPHA].intensity(100, outside="clip"),
    "out of range": lambda atlas: atlas["scaled/pga"].intensity([100, 0, 1e5, np.nan], outside="raise", M=6),
    "unknown level": lambda atlas: atlas["scaled/pga"].intensity(100, M=6, site="mud"),
    "unknown code": lambda atlas: atlas["scaled/pga"].intensity(100, M=6, S=2),
    "lacking parameter": lambda atlas: atlas["scaled/pga"].intensity(100),
    "unused parameter": lambda atlas: atlas[ALPHA].intensity(100, M=6),
}


@pytest.mark.parametrize("call", CALLS)
def test_call(literature, approve, call):
    with pytest.raises(AtlasError) as error:
        CALLS[call](literature.atlas)
    approve(error.value)


@pytest.mark.parametrize("name", ["draft.yml", "my draft.yaml"])
def test_a_files_name(literature, cli, name):
    for each in ("draft.yaml", name, ".hidden.yaml", "notes.txt"):
        write(literature.folder / "comparisons" / each, f"relations: [{ALPHA}]\n")
    assert cli("build", "--project", literature.folder, "--out", literature.folder / "out").refuses(name)
