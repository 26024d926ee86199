"""Made-up station lists, from the file to the score. A degree of latitude is 111.195 km."""

import json
import math

import pytest
from conftest import write
from pytest import approx

from gmice_atlas import AtlasError
from gmice_atlas.observations.geography import east_north
from gmice_atlas.observations.pairing import make_pairs
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import read_observations


def stations(folder, name="stations.xml", event_lat=40):
    def station(lat, east, north):
        comps = "".join(
            f'<comp name="{channel}"><acc value="{size}"/><vel value="{2 * size}"/><psa03 value="{3 * size}"/></comp>'
            for channel, size in (("HNE", east), ("HNN", north), ("HNZ", 99))
        )
        return f'<station code="S{lat}" netid="XX" lat="{lat}" lon="20" intensity="2">{comps}</station>'

    listed = station(40.1, 20, 10) + station(40.5, 2, 5) + station(41, 1, 1)
    event = f'<earthquake lat="{event_lat}" lon="20" mag="6.2"/>'
    return write(folder / name, f"<shakemap-data>{event}<stationlist>{listed}</stationlist></shakemap-data>")


def reports(folder):
    rows = [(40.11, 7), (40.08, 3), (40.5, 5), (43, 2)]
    listed = "".join(
        f'<station code="{lat}" netid="DYFI" lat="{lat}" lon="20" intensity="{felt}"/>' for lat, felt in rows
    )
    return write(folder / "felt.xml", f"<stationlist>{listed}</stationlist>")


def pairs_of(paths, *arguments):
    return make_pairs(read_observations(paths, ReadOptions()), *arguments)


def test_instruments_take_their_nearest_report_and_the_event(tmp_path):
    pairs = pairs_of([stations(tmp_path), reports(tmp_path)])
    columns = pairs.frame[["intensity", "PGA", "PGV", "SA(0.3)", "M", "Repi"]].to_numpy().tolist()
    assert columns == [
        approx([7, 196.133, 40, 588.399, 6.2, 11.1195], rel=1e-5),
        approx([5, 49.03325, 10, 147.09975, 6.2, 55.5975], rel=1e-5),
    ]
    assert pairs.measures == ["PGA"]
    assert pairs.dropped == {
        "felt report not the nearest to any instrument": 2,
        "instrument with no felt report within 3 km": 1,
    }


def test_a_station_list_is_scored(cli, tmp_path):
    files = [stations(tmp_path), reports(tmp_path)]
    found = cli("score", *files, "--relation", "wald1999/pgv", "--json").json
    residuals = [7 - 2.35 - 3.47 * math.log10(40), 5 - 2.35 - 3.47]
    assert (found["pairs"], found["measures"], found["relations"][0]["bias"]) == (
        2,
        ["PGV"],
        approx(sum(residuals) / 2),
    )
    assert cli("score", *files, "--within", 1, "--json").json["pairs"] == 1
    assert cli("score", *files, "--measure", "PGD").refuses("no PGD", "They hold: PGA, PGV, SA(0.3).")
    assert cli("score", files[0]).refuses(
        "no pairs", "3 × instrument with no felt report within 3 km", "widen --within"
    )
    assert cli("score", files[1]).refuses("no usable recorded motion", "Add a station list")
    assert cli("score", *files, "--within", -1).refuses("cannot be -1 km")


def test_lists_of_two_earthquakes_are_not_paired(tmp_path):
    with pytest.raises(AtlasError, match="different earthquakes"):
        pairs_of([stations(tmp_path), stations(tmp_path, "other.xml", event_lat=40.3), reports(tmp_path)])


def test_json_stations_bring_their_distance_and_vs30(tmp_path):
    def feature(lat, **properties):
        return {"geometry": {"coordinates": [20, lat]}, "properties": properties}

    channels = [{"name": "HNE", "amplitudes": [{"name": "pga", "value": 10, "units": "%g", "flag": "0"}]}]
    features = [
        feature(lat, network="XX", channels=channels, vs30=vs30, distances={"repi": lat})
        for lat, vs30 in ((1, 760), (2, 250), (3, "null"))
    ]
    features += [feature(lat, network="DYFI", intensity=lat + 3) for lat in (1, 2, 3)]
    frame = pairs_of([write(tmp_path / "stationlist.json", json.dumps({"features": features}))]).frame
    assert frame[["intensity", "Repi", "ground"]].sort_values("Repi").fillna("").to_numpy().tolist() == [
        [4, 1, "rock"],
        [5, 2, "soft"],
        [6, 3, ""],
    ]


def test_a_stated_site_class_goes_before_vs30(tmp_path):
    path = write(tmp_path / "t.csv", "I,PGA (g),site,vs30\n6,0.1,soft,900\n6,0.1,,900\n")
    assert pairs_of([path]).frame["ground"].tolist() == ["soft", "rock"]


def test_east_and_north_keep_distance_and_azimuth():
    # From 45° N, the point 90° of longitude away on the same parallel is 60° of arc off, at the azimuth atan(√2).
    east, north = east_north([45], [100], 45, 10)
    assert (math.hypot(east[0], north[0]), east[0] / north[0]) == approx((6371 * math.pi / 3, math.sqrt(2)))


def test_a_numbered_channel_counts_if_it_is_said_to_be_horizontal(tmp_path):
    comps = "".join(
        f'<comp name="{name}" orientation="{way}"><acc value="{size}"/></comp>'
        for name, way, size in (("HH4", "h", 10), ("HH5", "h", 20), ("HH6", "v", 99))
    )
    station = f'<station code="S" netid="XX" lat="40.5" lon="20">{comps}</station>'
    listed = write(tmp_path / "stations.xml", f"<stationlist>{station}</stationlist>")
    assert pairs_of([listed, reports(tmp_path)], ["PGA"]).frame["PGA"].tolist() == approx([20 * 9.80665])
