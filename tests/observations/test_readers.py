import datetime
import json
import math

import openpyxl
import pandas as pd
import pytest
from conftest import write
from pytest import approx

from gmice_atlas import AtlasError
from gmice_atlas.observations.pairing import make_pairs
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import read_observations

CLEAN = "place,intensity,PGA (cm/s2)\nVólos,7,196.133\nB,6.5,98.0665\n"


def pairs_of(path, **options):
    return make_pairs(read_observations([path], ReadOptions(**options)))


def rows_of(path, **options):
    return pairs_of(path, **options).frame[["intensity", "PGA"]].to_numpy().ravel().tolist()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-32")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        "Intensity and PGA, 1999\n\n" + CLEAN.replace("\n", "\n,,\n"),
        CLEAN.upper(),
        CLEAN.replace("PGA (cm/s2)", "pga_cm_s2").replace("intensity", " Intensity (MMI) "),
        "MMI,PGA (g)\nVII,0.2\nvi-vii,0.1\n",
        "msk,PGA [%g]\nvii,20\n6-7,10\n",
        'I,PGA (gal)\n７,196.133\n"6,5",98.0665\nMean,147.1\n',
        "I;PGA (gal)\n7;196.133\n6,5;98.0665\n",
        "I;PGA (mm/s2)\n7;1.961,33\n6,5;980,665\n",
        'I,"PGA, m/s²"\n7,1.96133\n"6,5",0.980665\n',
    ],
)
def test_tables_as_people_save_them(tmp_path, content):
    assert rows_of(write(tmp_path / "table.csv", content)) == approx([7, 196.133, 6.5, 98.0665])


def workbook(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def test_workbooks(tmp_path):
    rows = [["Survey"], [], ["MMI", "PGA (g)"], ["VII", 0.2], [6.5, 0.1]]
    assert rows_of(workbook(tmp_path / "a.xlsx", rows)) == approx([7, 196.133, 6.5, 98.0665])
    with pytest.raises(AtlasError, match=r"b\.xlsx:6: .* is a date"):
        rows_of(workbook(tmp_path / "b.xlsx", [*rows, [datetime.date(2020, 6, 7), 0.1]]))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("intensity,PGA\n7,0.2\n", r":1: column 'PGA' states no unit"),
        ("intensity,PGA (cm/s)\n7,0.2\n", "not a unit of PGA"),
        ("intensity,log PGA (g)\n7,0.2\n", "logarithms"),
        ("intensity,PGA (g)\n7,0.2\n06-Jul,0.1\n", r":3: .* is a date"),
        ("intensity,PGA (g)\n07/06/2020,0.1\n", "is a date"),
        ("intensity,PGA (g)\n44019,0.1\n", "is a date"),
        ("intensity,PGA (g)\n13,0.1\n", "not an intensity"),
        ("intensity,PGA (g)\n7,~0.1\n", r":2: .* not a number"),
        ("intensity,PGA (g)\n7,0,2\n", "3 cells for 2 columns"),
        ("intensity;PGA (gal)\n7;1.234\n", "--decimal"),
        ("intensity;PGA (gal)\n6,5;123.456\n", "--decimal"),
        ('intensity,PGA (g),name\n7,0.2,"A\n6,0.1,B\n', "not closed"),
        ("MMI,MSK,PGA (g)\n7,7,0.2\n", "both 'MMI' and 'MSK'"),
        ("7,0.2\n", "no header"),
        ("", "no header"),
        ('{"features": [1]}', "feature 1"),
        ("<stationlist><station></stationlist>", "not valid XML"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(approve, tmp_path, content, words):
    with pytest.raises(AtlasError, match=words) as error:
        pairs_of(write(tmp_path / "table.csv", content))
    approve(error.value)


def test_options_settle_what_the_table_leaves_open(tmp_path):
    path = write(tmp_path / "table.csv", "intensity;PGA\n7;1.234\n")
    assert rows_of(path, unit="gal", decimal=",") == [7, 1234]
    assert rows_of(path, unit="m/s2", decimal=".") == approx([7, 123.4])


def test_dropped_rows_are_counted_by_reason(tmp_path):
    pairs = pairs_of(write(tmp_path / "t.csv", "I,PGA (g)\n7,0.2\n,0.2\n6,null\n6,0\n6,-1\n"))
    assert len(pairs.frame) == 1
    assert pairs.dropped == {"row without an intensity": 1, "row without PGA": 1, "row with a zero or negative PGA": 2}


def instrument(lat, channels):
    comps = "".join(f'<comp name="{name}"><acc {amplitude}/></comp>' for name, amplitude in channels.items())
    return f'<station code="x" netid="CI" lat="{lat}" lon="0" intensity="1.5">{comps}</station>'


def report(lat, intensity):
    derived = '<comp name="DERIVED"><pga value="99"/></comp>'
    return f'<station netid="dyfi" lat="{lat}" lon="0" intensity="{intensity}">{derived}</station>'


def test_station_xml(tmp_path):
    # A degree of latitude is 111.19 km, so 0.026 is 2.89 km and 0.028 is 3.11 km.
    stations = [
        instrument(0, {"HNE": 'value="10" flag=""', "HNN": 'value="20" flag="0"', "HNZ": 'value="90" flag="T"'}),
        instrument(1, {"HN1": f'value="{math.log(0.1)}" units="ln(g)"', "HNZ": 'value="90"'}),
        instrument(2, {"HNE": 'value="10"', "HNN": 'value="20" flag="T"'}),
        instrument(3, {"UNK": 'value="10"'}),
        *(report(lat, intensity) for lat, intensity in [(0.02, 3), (0.01, 7), (1.026, 6), (2, 5), (3.028, 4)]),
    ]
    path = write(
        tmp_path / "s.xml",
        f"<!DOCTYPE stationlist [<!ELEMENT acc EMPTY>]><stationlist>{''.join(stations)}</stationlist>",
    )
    assert rows_of(path) == approx([7, 196.133, 6, 98.0665])
    assert pairs_of(path).dropped["instrument with a flagged PGA"] == 1
    assert len(make_pairs(read_observations([path], ReadOptions()), within=3.2).frame) == 3


@pytest.mark.parametrize("entity", ['"aaaa"', 'SYSTEM "secret.txt"'])
def test_xml_entities_are_refused(tmp_path, entity):
    write(tmp_path / "secret.txt", "7")
    with pytest.raises(AtlasError, match="entity 'e' is not expanded"):
        pairs_of(write(tmp_path / "s.xml", f"<!DOCTYPE x [<!ENTITY e {entity}>]><stationlist>&e;</stationlist>"))


def test_computed_halves_of_json_and_gem_files_are_ignored(tmp_path):
    def feature(**properties):
        return {"geometry": {"coordinates": [20, 40]}, "properties": properties}

    channels = [{"name": "H1", "amplitudes": [{"name": "pga", "value": 10, "units": "%g", "flag": "0"}]}]
    features = [
        feature(network="XX", intensity=2, pga=55, channels=channels),
        feature(network="XX", station_type="macroseismic", intensity=6, pga="null", channels=channels),
    ]
    assert rows_of(write(tmp_path / "s.json", json.dumps({"features": features}))) == approx([6, 98.0665])
    gem = "LONGITUDE,LATITUDE,STATION_TYPE,MMI_VALUE,PGA_LN_SIGMA,PGA_VALUE\n"
    gem += "20,40,seismic,2,0,0.1\n20,40,macroseismic,6,1,0.9\n"
    assert rows_of(write(tmp_path / "s.csv", gem)) == approx([6, 98.0665])


def test_a_data_frames_numbers_are_never_taken_for_thousands(atlas):
    data = pd.DataFrame({"I": [5, 6], "PGA (gal)": [31.623, 100.001]})
    # Wald gives 4.30 and 5.66 there.
    assert atlas.score(data, "wald1999/pga")["bias"].tolist() == approx([0.52], abs=1e-3)
    with pytest.raises(AtlasError, match="data frame:3: "):
        atlas.score(data.assign(I=[5, 60]), "wald1999/pga")


def test_a_file_without_a_header_is_named(tmp_path):
    with pytest.raises(AtlasError, match=r"bare\.csv:1: no header row"):
        pairs_of(write(tmp_path / "bare.csv", "7,100\n6,50\n"))


def test_a_workbooks_own_numbers_are_never_thousands(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in (["PGA (g)"], [1.234], [0.1]):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    rows = cli("convert", "wald1999/pga", "--csv", tmp_path / "t.xlsx", "--json").json
    assert [row["motion"] for row in rows] == [1.234, 0.1]


def test_blank_lines_above_bad_xml_count_towards_its_line(cli, tmp_path):
    path = write(tmp_path / "list.xml", "\n\n<stationlist>\n<station>\n</stationlist>\n")
    assert "list.xml:5: not valid XML" in cli("score", path).err
