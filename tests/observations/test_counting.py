"""Each earthquake and each recording counts once, however the files list them."""

import json
import zipfile

import pytest
from conftest import write

WALD = ["--relation", "wald1999/pga", "--json"]
FELT = "lat,lon,I\n" + "".join(f"{10 + place / 5 + 0.001},20,6\n" for place in range(8))


def listed(path, motions, network="XX", **metadata):
    """Station i lies 22 km north of the one before. A motion is its PGA, its PGA and PGV, or None."""

    def feature(place, motion):
        values = zip(("pga", "pgv"), motion if isinstance(motion, tuple) else [motion], strict=False)
        channel = {"name": "HNE", "amplitudes": [{"name": name, "value": value} for name, value in values]}
        geometry = {"coordinates": [20, 10 + place / 5]}
        return {
            "id": f"{network}.S{place}",
            "geometry": geometry,
            "properties": {"network": network, "channels": [channel]},
        }

    return write(path, json.dumps({"metadata": metadata, "features": [feature(*each) for each in enumerate(motions)]}))


@pytest.fixture
def score(cli, tmp_path):
    return lambda *arguments: cli("score", write(tmp_path / "felt.csv", FELT), *arguments)


OURS = [10, 20, 30, 40, 50]


@pytest.mark.parametrize(
    ("theirs", "is_one"),
    [
        ([10, 20.1, 29.9], True),
        ([10, None, None], True),
        ([11, 22, 27, 44, 55], True),
        ([11, 22, 27, 44, 99], True),
        ([11], False),
        ([10, 22, 27, 44], False),
        ([10, 22, 27, 80, 99], False),
        ([None, None, None], False),
    ],
)
def test_different_ids_are_one_earthquake_only_if_the_recordings_show_it(score, tmp_path, theirs, is_one):
    files = listed(tmp_path / "a.json", OURS, eventid="a"), listed(tmp_path / "b.json", theirs, eventid="b")
    outcome = score(*files, *WALD)
    assert ("are taken as one earthquake's" in outcome.out, "event ids a and b" in outcome.err) == (is_one, not is_one)


def test_each_id_has_to_be_linked(score, tmp_path):
    files = [
        listed(tmp_path / f"{name}.json", own, eventid=name)
        for name, own in zip("abc", (OURS, OURS, [11]), strict=True)
    ]
    assert "event ids a and c" in score(*files, *WALD).err


def test_one_origin_time_links_two_ids(score, tmp_path):
    origin = {"lat": 10, "lon": 20, "mag": 6, "time": "2020-01-01T10:00:00Z"}
    files = [listed(tmp_path / f"{name}.json", own, eventid=name, **origin) for name, own in (("a", OURS), ("b", [11]))]
    assert score(*files, *WALD).json["pairs"] == 5


@pytest.mark.parametrize(
    ("theirs", "measure", "said"),
    [
        ([(11, 9), (22, 19)], "PGA", '"notes": []'),
        ([(30, 1.1), (60, 2.2)], "PGV", '"notes": []'),
        ([(10, 9), (20, 19)], "PGV", "2 instruments have a different PGV"),
        ([(11, 9), (22, 19)], "PGV", "two different PGVs"),
    ],
)
def test_stations_are_compared_in_the_measure_that_is_scored(score, tmp_path, theirs, measure, said):
    files = listed(tmp_path / "a.json", [(10, 1), (20, 2), (30, 3)]), listed(tmp_path / "b.json", theirs)
    outcome = score(*files, "--relation", f"wald1999/{measure.lower()}", "--json")
    assert said in outcome.out + outcome.err


@pytest.mark.parametrize(
    ("row", "pairs"),
    [("S1,10.2,20,9", 1), ("Town,10.2,20,2.04", 1), ("Town,10.2,20,3", 2), ("Town,10.4,20,2", 2)],
    ids=["its code", "its place and motion", "another motion", "another place"],
)
def test_the_twin_of_a_computed_instrument(score, tmp_path, row, pairs):
    computed = listed(tmp_path / "a.json", [None, 2], network="ABCDYFI")
    table = write(tmp_path / "s.csv", f"station,lat,lon,PGA (%g)\nREAL,11,20,5\n{row}\n")
    assert score(computed, table, *WALD).json["pairs"] == pairs


@pytest.mark.parametrize(
    ("row", "pairs", "is_noted"),
    [
        ("B,10.0005,20,100,", 1, False),
        ("B,10,20,100.5,5", 2, True),
        ("B,10,20,150,5", 2, False),
        ("B,10.01,20,100,5", 2, False),
    ],
)
def test_two_codes_at_one_place(score, tmp_path, row, pairs, is_noted):
    found = score(
        write(tmp_path / "s.csv", f"station,lat,lon,PGA (gal),PGV (cm/s)\nA,10,20,100,5\n{row}\n"), *WALD
    ).json
    assert (found["pairs"], "one recording: A and B." in " ".join(found["notes"])) == (pairs, is_noted)


def test_two_codes_in_a_table_of_pairs(cli, tmp_path):
    rows = "A,10,20,6,100\nB,10,20,6,100\nC,11,20,6,100\nD,,,6,100\nE,,,6,100\n"
    assert cli("score", write(tmp_path / "t.csv", f"station,lat,lon,I,PGA (gal)\n{rows}"), *WALD).json["pairs"] == 4


@pytest.mark.parametrize(
    ("table", "pairs"),
    [
        ("station,I,PGA (gal)\nSUM,6,100\nA,7,200\nMean,6.5,150\nTOTAL,12,300", 2),
        ("place,lat,lon,I,PGA (gal)\nA,10,20,7,200\nSUM,11,20,6,100\nMean,10.5,20,6.5,150", 2),
        ("place,lat,lon,I,PGA (gal)\nSum,11,20,6,100\nSUM,,,6,100\nA,10,20,7,200", 2),
    ],
)
def test_a_total_is_told_from_a_station(cli, tmp_path, table, pairs):
    assert cli("score", write(tmp_path / "t.csv", table), *WALD).json["pairs"] == pairs


def test_all_faults_of_a_pool_are_listed(cli, tmp_path):
    for name, text in {
        "a/t.csv": "I,PGA (gal)\n6,x\n",
        "b/t.csv": "I,PGA (gal)\n6,y\n",
        "c/s.json": "{",
        "d/t.csv": "I,PGA (gal)\n99,1\n",
    }.items():
        write(tmp_path / name, text)
    faults = cli("score", tmp_path, *WALD).err.replace(f"{tmp_path}/", "").splitlines()
    assert sorted(line.split(":")[1].strip() for line in faults) == ["a/t.csv", "b/t.csv", "c/s.json", "d/t.csv"]


def test_a_folder_of_side_tables_alone_says_what_they_lack(cli, tmp_path):
    write(tmp_path / "t.csv", "Grado,Aceleracion\n6,100\n")
    assert cli("score", tmp_path).refuses("'Grado', 'Aceleracion'", "--intensity-column")
    assert cli("convert", "wald1999/pga", "--csv", tmp_path / "t.csv").refuses("'Grado', 'Aceleracion'", "--column")


def test_a_zip_file_is_one_earthquake(cli, tmp_path):
    with zipfile.ZipFile(path := tmp_path / "event.zip", "w") as archive:
        archive.write(listed(tmp_path / "a.json", OURS), "data/a.json")
        for name, text in {"data/felt.csv": FELT, "map.png": "x", "__MACOSX/data/._felt.csv": "y"}.items():
            archive.writestr(name, text)
    found = cli("score", path, *WALD).json
    assert (found["pairs"], [note.split()[0] for note in found["notes"]]) == (5, ["event.zip/map.png"])
    assert cli("score", write(path, path.read_bytes()[:90])).refuses("damaged or locked zip")


@pytest.mark.parametrize("other", [{"pga": 5}, {"mag": 6}])
def test_the_mmi_of_an_instrument_or_an_earthquake_is_no_report(cli, tmp_path, other):
    feature = {"geometry": {"coordinates": [20, 10]}, "properties": {"mmi": 6} | other}
    assert (
        "no stations or felt reports"
        in cli("score", write(tmp_path / "m.json", json.dumps({"features": [feature]}))).err
    )


def test_a_plain_position_goes_before_a_stations(score, tmp_path):
    table = write(tmp_path / "s.csv", "st_latitude,st_longitude,lat,lon,PGA (gal)\n50,50,10,20,100\n")
    found = score(table, *WALD).json
    assert (found["pairs"], "Several columns could be lat; lat is taken." in found["notes"]) == (1, True)


def test_an_archive_of_other_things_in_a_folder_is_named_once(cli, tmp_path):
    write(tmp_path / "event/t.csv", "I,PGA (gal)\n6,100\n7,200\n8,400\n")
    with zipfile.ZipFile(tmp_path / "event/shape.zip", "w") as archive:
        for name in ("mi.shp", "mi.dbf"):
            archive.writestr(name, name)
    assert [note.split()[0] for note in cli("score", tmp_path / "event", *WALD).json["notes"]] == ["event/shape.zip"]


@pytest.mark.parametrize("no_motion", ["", "-999", "-99.90", "'-999", "'NA"])
def test_a_row_of_a_shakemap_sheet_without_a_motion_is_a_felt_report(cli, tmp_path, no_motion):
    head = "station,netid,lat,lon,intensity,H1,H2\n,,,,,PGA,PGA\n"
    rows = f"A,XX,10,20,,10,9\nTown,XX,10.001,20,6,{no_motion},{no_motion}\n"
    assert cli("score", write(tmp_path / "s.csv", head + rows), *WALD).json["pairs"] == 1
