"""UTF-8 and Unicode with a byte-order mark are read; any other encoding has to be named."""

import pytest
from conftest import ROOT, write
from world import ALPHA, text

from gmice_atlas import AtlasError

FILES = ROOT / "tests/cases/files"
CONVERT = ("convert", "worden2012/pga", "--csv")
TABLE = "station,lat,lon,MMI,PGA (g)\nA,40.1,20,7,0.2\n{},40.3,20,6,0.1\nC,40.6,20,5,0.03\n"


@pytest.mark.parametrize(("name", "line"), [("cp1253.csv", 2), ("utf8-one-bad-byte.csv", 3)])
def test_another_encoding_is_refused_at_its_line(cli, name, line):
    assert cli(*CONVERT, FILES / name).refuses(f"{name}:{line}:", "--encoding")


@pytest.mark.parametrize(
    ("name", "encoding"), [("Αθήνα", "cp1253"), ("Focşani", "cp1250"), ("神戸", "shift_jis"), ("Forlì", "utf-16-le")]
)
def test_a_named_encoding_keeps_the_names(cli, tmp_path, name, encoding):
    path = write(tmp_path / "t.csv", TABLE.format(name).replace("\n", "\r").encode(encoding))
    assert "--encoding" in cli(*CONVERT, path).err
    assert cli(*CONVERT, path, "--encoding", encoding).out.split("\n")[2].startswith(f"{name},")


def test_a_byte_order_mark_goes_before_the_option_and_a_wrong_name_is_told(cli, tmp_path):
    path = write(tmp_path / "t.csv", TABLE.format("Αθήνα").encode("utf-16"))
    assert "Αθήνα" in cli(*CONVERT, path, "--encoding", "cp1252").out
    assert cli(*CONVERT, FILES / "cp1253.csv", "--encoding", "greeek").refuses("unknown encoding 'greeek'")


def test_python_and_comparison_files_take_it(atlas, world):
    path = write(world.folder / "t.csv", TABLE.format("Αθήνα").encode("cp1253"))
    with pytest.raises(AtlasError, match=r"t\.csv:3: byte 0xc1"):
        atlas.score(path)
    assert list(atlas.score(path, "wald1999/pga", encoding="cp1253")["n"]) == [3]
    assert atlas.fit(path, encoding="cp1253").slope > 0
    felt = write(world.folder / "felt.csv", TABLE.format("Αθήνα").replace("PGA (g)", "x").encode("cp1253"))
    rupture = {"lat": 40, "lon": 20, "magnitude": 6, "strike": 0}
    page = world.page(
        scores=[{"title": "S", "files": path.name, "relations": ALPHA, "encoding": "cp1253"}],
        fields=[{"title": "F", "files": felt.name, "encoding": "cp1253", **rupture}],
    )
    assert "3 pairs" in text(page.sections[0]) and len(page.sections) == 2


def test_xml_may_state_its_own(cli, tmp_path):
    station = '<station code="Forlì" netid="IV" lat="44" lon="12"><comp name="HNE"><acc value="10"/></comp></station>'
    report = '<station netid="DYFI" lat="44" lon="12" intensity="6"/>'
    xml = f'<?xml version="1.0" encoding="ISO-8859-1"?>\n<stationlist>{station}{report}</stationlist>'
    cli("score", write(tmp_path / "s.xml", xml.encode("latin-1")), "--pairs", tmp_path / "pairs.csv")
    assert "Forlì" in (tmp_path / "pairs.csv").read_text("utf-8")


def test_in_a_folder_only_the_encoding_of_observations_matters(cli, tmp_path):
    write(tmp_path / "pairs.csv", TABLE.format("B"))
    write(tmp_path / "notes.txt", "Σημειώσεις, 1999".encode("cp1253"))
    assert cli("score", tmp_path, "--json").json["pairs"] == 3
    write(tmp_path / "more.csv", TABLE.format("Αθήνα").encode("cp1253"))
    assert cli("score", tmp_path).refuses("more.csv:3:", "--encoding")


@pytest.mark.parametrize(
    ("start", "kind"), [(b"%PDF-1.7\n\xe2", "a PDF"), (b"\x1f\x8b\x08\0", "gzip"), (b"\x89HDF", "HDF5")]
)
def test_no_encoding_is_advised_for_what_is_no_text(cli, tmp_path, start, kind):
    told = cli(*CONVERT, write(tmp_path / "t.csv", start)).err
    assert kind in told and "--encoding" not in told
