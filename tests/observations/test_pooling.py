"""Several earthquakes. Wald's relation gives 5.66 at 100 cm/s²."""

import csv
import json
import math
import random

import numpy as np
import pandas as pd
import pytest
from conftest import built, write
from pytest import approx
from scipy import stats

from gmice_atlas import AtlasError

WALD = ["--relation", "wald1999/pga", "--json"]
# Residuals of 0, 2 | 2, 3, 4 | -1: means 1, 3, -1 about 5/3. Mean squares 4/3 within and 20/3 between; n0 = 11/6.
EVENTS = pd.DataFrame(
    {"event": list("aabbbc"), "Mw": [5, 5, 6, 6, 6, 7], "R": [10, 20, 30, 40, 50, 60], "PGA (gal)": 100.0}
).assign(MMI=5.66 + np.array([0, 2, 2, 3, 4, -1]))


def test_the_parts_between_and_within_earthquakes(atlas):
    found = atlas.score(EVENTS, "wald1999/pga")
    row = found.loc["wald1999/pga"]
    assert row["event_bias"] == approx({"a": 1, "b": 3, "c": -1})
    assert (row["between_event_sd"], row["within_event_sd"]) == approx((math.sqrt(16 / 3 / (11 / 6)), math.sqrt(4 / 3)))
    assert row["llh"] == approx(-np.log2(stats.norm.pdf((EVENTS["MMI"] - 5.66) / 1.08)).mean())
    assert [found.attrs[key] for key in ("pairs", "reports", "earthquakes", "scale")] == [6, 6, 3, "MMI"]


def test_intervals_widen_with_the_scatter_between_earthquakes(atlas):
    generator = np.random.default_rng(5)
    terms = generator.normal(0, 0.5, 60)
    noise = np.repeat(terms, 50) + generator.normal(0, 0.3, 3000)
    data = pd.DataFrame({"event": np.repeat(range(60), 50), "I": 5.66 + noise, "PGA (gal)": 100})
    row = atlas.score(data, "wald1999/pga").iloc[0]
    assert np.ptp(row["bias_interval"]) == approx(2 * 1.96 * terms.std() / math.sqrt(60), rel=0.15)
    assert (row["between_event_sd"], row["within_event_sd"]) == approx((terms.std(ddof=1), 0.3), abs=0.02)


def test_pairs_of_one_report_are_resampled_together(atlas):
    noise = np.random.default_rng(6).normal(0, 0.7, 200)
    data = pd.DataFrame(
        {"lat": np.repeat(np.arange(200) / 10, 9), "lon": 0, "I": np.repeat(5.66 + noise, 9), "PGA (gal)": 100}
    )
    found = atlas.score(data, "wald1999/pga")
    assert found.attrs["reports"] == 200
    assert np.ptp(found.iloc[0]["bias_interval"]) == approx(2 * 1.96 * noise.std() / math.sqrt(200), rel=0.15)


def test_fit_from_a_data_frame(atlas):
    data = pd.DataFrame({"felt": ["IV", "VI", "VIII"], "peak": [10, 100, 1000]})
    found = atlas.fit(data, intensity_column="felt", column="PGA=peak", unit="gal")
    assert (found.intercept, found.slope, found.reports) == approx((2, 2, 3))
    with pytest.raises(AtlasError, match="--intensity-column"):
        atlas.fit(data)


def station_rows(seed):
    """Three earthquakes at the same stations, of which some share a report."""
    generator = random.Random(seed)
    for event in "abc":
        for place in range(8):
            for sensor in range(1 + place % 2):
                yield [
                    event,
                    f"S{place}{sensor}",
                    40 + place / 10,
                    20,
                    "seismic",
                    generator.uniform(0.01, 0.4),
                    "",
                    400,
                ]
            yield [event, "town", 40.01 + place / 10, 20, "macroseismic", "", generator.choice([4, 5, 6.5, 7]), ""]


def station_table(path, rows, first=0):
    header = ["event", "STATION_ID", "LATITUDE", "LONGITUDE", "STATION_TYPE", "PGA_VALUE", "MMI_VALUE", "VS30"]
    return write(path, "".join(",".join(map(str, row[first:])) + "\n" for row in [header, *rows]))


def test_a_column_folders_and_files_pool_alike_in_any_order(cli, tmp_path):
    rows = list(station_rows(1))
    expected = cli("score", station_table(tmp_path / "all.csv", rows), "--json").json
    assert [expected[key] for key in ("pairs", "reports", "earthquakes")] == [36, 24, 3]
    random.Random(2).shuffle(rows)
    assert cli("score", station_table(tmp_path / "mixed.csv", rows), "--json").json == expected
    for event in "abc":
        own = [row for row in rows if row[0] == event]
        station_table(tmp_path / f"{event}.csv", own, first=1)
        for kind in ("seismic", "macroseismic"):
            station_table(tmp_path / "events" / event / f"{kind}.csv", [row for row in own if row[4] == kind], first=1)
    files = [tmp_path / f"{event}.csv" for event in "cab"]
    assert cli("score", *files, "--each", "--json").json == expected
    assert cli("score", tmp_path / "events", "--json").json == expected
    assert cli("score", *files).refuses("different earthquakes")
    assert cli("score", station_table(tmp_path / "unnamed.csv", rows, first=1)).refuses("different earthquakes")
    assert cli("score", tmp_path / "all.csv", files[0]).refuses("to which of the other files' earthquakes")


@pytest.mark.parametrize("kind", ["stations", "pairs"])
def test_the_pairs_read_back_to_the_same_scores(cli, tmp_path, kind):
    path, out = station_table(tmp_path / "all.csv", station_rows(3)), tmp_path / "pairs.csv"
    if kind == "pairs":
        EVENTS.drop(columns="event").to_csv(path, index=False)
    first, again = cli("score", path, "--pairs", out, "--json").json, cli("score", out, "--json").json
    assert [again[key] for key in ("relations", "reports", "earthquakes")] == [
        first[key] for key in ("relations", "reports", "earthquakes")
    ]
    if kind == "stations":
        rows = list(csv.DictReader(out.read_text().splitlines()))
        row = next(row for row in rows if (row["earthquake"], row["station"]) == ("b", "S11"))
        assert (row["report"], float(row["separation (km)"])) == ("town at 40.11000 20.00000", approx(1.11195))
    assert cli("score", path, "--pairs", path).refuses("among the inputs")


def station_json(path, stations, **metadata):
    def feature(code, value, channel="HNE"):
        channels = [{"name": channel, "amplitudes": [{"name": "pga", "value": value}]}]
        return {
            "id": code,
            "geometry": {"coordinates": [20, 40]},
            "properties": {"network": "XX", "channels": channels},
        }

    return write(path, json.dumps({"metadata": metadata, "features": [feature(*each) for each in stations]}))


@pytest.fixture
def felt(tmp_path):
    return write(tmp_path / "felt.csv", "lat,lon,I\n40.01,20,6\n")


@pytest.mark.parametrize("codes", [("A", "B"), ("XX.A", "XX.B"), ("1", "2"), ("", "")])
def test_a_station_in_json_and_csv_counts_once(cli, tmp_path, felt, codes):
    listed = station_json(tmp_path / "s.json", [("XX.A", 10), ("XX.B", 20), ("XX.C", 20.5)])
    table = write(tmp_path / "s.csv", "station,lat,lon,PGA (g)\n{},40.0001,20,0.1\n{},40,20,0.2\n".format(*codes))
    found = cli("score", table, listed, felt, *WALD).json
    assert (found["pairs"], found["dropped"]) == (3, {"repeated instrument": 2})


def test_northridge_in_two_files(cli, shared):
    files = [shared(f"observations/northridge1994_{name}_dat.xml") for name in ("hist", "stations")]
    found = cli("score", *files, *WALD).json
    assert (found["pairs"], found["relations"][0]["bias"]) == approx((147, -0.020), abs=0.002)


@pytest.mark.parametrize(
    ("channel", "pairs"),
    [*((name, 1) for name in ("S", "W", "NS", "EW", "L", "HNT")), ("VERT", 0), ("DOWN", 0), ("UD", 0)],
)
def test_names_of_horizontals(cli, tmp_path, felt, channel, pairs):
    listed = station_json(tmp_path / "s.json", [("XX.A", 10, channel), ("XX.B", 20)])
    assert cli("score", listed, felt, *WALD).json["pairs"] == 1 + pairs


def test_an_event_file_gives_magnitude_and_distance(cli, tmp_path, felt):
    origin = '<earthquake lat="40.1" lon="20" mag="6.2" time="2020-01-01T10:{}:00Z"/>'
    station_json(tmp_path / "s.json", [("XX.A", 10)])
    write(tmp_path / "event.xml", origin.format("00"))
    write(tmp_path / "README.txt", "About these files")
    out = tmp_path.with_name(f"{tmp_path.name}.csv")
    assert "README.txt was passed over" in cli("score", tmp_path, "--pairs", out).out
    assert pd.read_csv(out)[["M", "Repi (km)"]].to_numpy().tolist() == [approx([6.2, 11.1195])]
    write(tmp_path / "aftershock.xml", origin.format("20"))
    assert cli("score", tmp_path).refuses("different origin times")


def test_different_event_ids_are_refused(cli, tmp_path, felt):
    files = [
        station_json(tmp_path / f"{name}.json", [(name, size)], eventid=name) for name, size in (("a", 5), ("b", 9))
    ]
    assert cli("score", *files, felt).refuses("event ids a and b")


def test_a_bad_cell_stops_only_what_needs_it(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,PGA (g),PGV (cm/s),M,R\n6,0.1,~1,six,10\n7,0.2,9,6,10\n")
    assert cli("score", path, *WALD).json["pairs"] == 2
    assert cli("score", path, "--measure", "PGV").refuses("t.csv:2", "'~1' is not a number")
    assert cli("score", path, "--relation", "worden2012/pga-mr").refuses("t.csv:2", "'six' is not a number")


def test_named_columns_and_signs(cli, tmp_path):
    path = write(tmp_path / "t.csv", "MMI,MSK,acc,quake no\n1,6,-100,x\n1,7,100,y\n1,7,-999,y\n")
    named = ["--intensity-column", "MSK", "--column", "acc", "--unit", "gal", "--absolute"]
    found = cli("score", path, *named, "--column", "event=quake no", *WALD).json
    assert (found["relations"][0]["event_bias"], found["scale"]) == (approx({"x": 0.34, "y": 1.34}), "MSK-64")
    assert cli("score", path, *named, "--column", "M=size", *WALD).refuses("no file has a column 'size'")


@pytest.mark.parametrize(
    "content",
    [
        "site name,MMI,PGA\n-,[-],[gal]\nA,6,100\n",
        "site name,MMI,PGA\n,,m/s2\nA,6,1\n",
        "site name,MMI,PGA,\n,,EW (m/s2),NS (gal)\nA,6,1,50\n",
        "site name,MMI,Peaks,\n,,PGA (gal),PGV (cm/s)\nA,6,100,50\n",
    ],
)
def test_headers_of_two_rows(cli, tmp_path, content):
    assert cli("score", write(tmp_path / "t.csv", content), *WALD).json["relations"][0]["bias"] == approx(0.34)


def test_spellings_of_one_earthquake(atlas):
    data = EVENTS.assign(event=["Vólos", "VO\u0301LOS.", "7", "7.0", "7", "7.5"])
    assert atlas.score(data, "wald1999/pga").attrs["earthquakes"] == 3


def test_a_title_is_no_part_of_the_header(cli, tmp_path):
    path = write(tmp_path / "t.csv", "Survey,2020\nPGA (g)\n0.1\n")
    assert cli("convert", "wald1999/pga", "--csv", path).out.startswith("PGA (g),wald1999/pga intensity")


def test_what_is_doubtful_about_pairs_is_noted(cli, tmp_path, felt):
    listed = station_json(tmp_path / "s.json", [(f"XX.{code}", 10) for code in "ABCD"])
    content = json.loads(listed.read_text())
    for place, feature in enumerate(content["features"]):
        feature["geometry"]["coordinates"][0] += place / 100
    write(listed, json.dumps(content))
    assert "4 instruments have exactly the same PGA" in cli("score", listed, felt).out
    path = write(tmp_path / "t.csv", "event,I,PGA (g)\na,6,0.1\nb,6,0.1\n,7,0.2\n,5,0.1\n")
    assert "2 pairs name no earthquake" in cli("score", path).out


def test_a_field_leaves_out_far_reports_and_doubts_a_sign(cli, tmp_path):
    path = write(tmp_path / "t.csv", "lat,lon,I\n50,-2,6\n50.2,-2,5\n20,-2,2\n")
    found = cli("field", path, "--lat", 50, "--lon", 2, "--magnitude", 6, "--strike", 0, "--json").json
    assert (found["n"], found["dropped"]) == (2, {"report over 2,000 km from the epicentre": 1})
    # Four degrees of longitude at 50° N.
    assert "is 286 km from the epicentre, but 0 km from 50, -2" in found["notes"][-1]


def test_a_comparison_pools_a_folder_and_notices_a_new_file(tmp_path):
    for event in "ab":
        write(tmp_path / f"events/{event}/t.csv", EVENTS[EVENTS["event"] == event].iloc[:, 1:].to_csv(index=False))
    score = "{title: Ours, files: events, relations: wald1999/pga, pairs: true}"
    write(tmp_path / "comparisons/mine.yaml", f"title: Mine\nrelations: [wald1999/pga]\nscores:\n  - {score}\n")
    options = ("--engine", "pandoc", "--format", "html")
    site = built(tmp_path, tmp_path / "build", *options)
    assert "5 pairs, from 5 felt reports of 2 earthquakes" in " ".join(
        (site / "comparisons/mine.html").read_text("utf-8").split()
    )
    assert len(pd.read_csv(next(site.rglob("*-pairs.csv")))) == 5
    write(tmp_path / "events/c/t.csv", EVENTS[5:].iloc[:, 1:].to_csv(index=False))
    events = pd.read_csv(next(built(tmp_path, tmp_path / "build", *options).rglob("*-earthquakes.csv")))
    assert events.to_numpy().tolist() == [["b", 3, 3, 6, 3], ["a", 2, 2, 5, 1], ["c", 1, 1, 7, -1]]


@pytest.mark.parametrize(("other", "pairs"), [("NET.ABC", 1), ("abc", 1), ("NET.ABD", 2)])
def test_a_network_before_a_code_makes_no_second_station(cli, tmp_path, other, pairs):
    """The two entries are 500 m and a tenth apart, so only their codes can join them."""
    files = [
        write(tmp_path / "a.csv", "station,lat,lon,PGA (gal)\nABC,40,20,100\n"),
        write(tmp_path / "b.csv", f"station,lat,lon,PGA (gal)\n{other},40.0045,20,110\n"),
        write(tmp_path / "felt.csv", "lat,lon,MMI\n40.001,20,6\n"),
    ]
    assert cli("score", *files, *WALD).json["pairs"] == pairs
