"""Which relations `convert` offers for a place, and in what order."""

import pytest
from world import alone, source

from gmice_atlas.relations.conditions.regions import nearness, offered


@pytest.mark.parametrize(
    ("place", "region", "expected"),
    [
        ("GREECE", "Greece", "this region"),
        ("México", "Mexico", "this region"),
        ("Romania", "Vrancea, Romania", "this region"),
        ("Atlantis", "Eastern Atlantis", "this region"),
        ("California", "Western United States", "includes it"),
        ("Sicilia", "Italy", "includes it"),
        ("Sicily", "Italy", "includes it"),
        ("Crete", "Greece", "includes it"),
        ("Crete", "Turkey", "neighbour"),
        ("Athens", "Greece", "includes it"),
        ("Tibet", "China", "includes it"),
        ("Indonesia", "Sumatra", "part of it"),
        ("Europe", "Italy", "part of it"),
        ("USA", "California", "part of it"),
        ("Montana", "Western United States", "includes it"),
        ("Georgia", "Turkey", "neighbour"),
        ("Albania", "Greece", "neighbour"),
        ("Oregon", "California", "same country"),
        ("Albania", "Italy", "same part of the world"),
        ("Albania", "Global", "global"),
        ("Albania", "Japan", None),
        ("Oman", "Romania", None),
        ("Andorra", "Japan and Korea", None),
        ("stated", "not stated", None),
        ("", "Italy", "this region"),
    ],
)
def test_nearness(place, region, expected):
    assert nearness(place, region) == expected


def test_neighbours_and_the_world_are_always_offered():
    regions = ["Greece", "Italy", "Global", "southern Europe", "Japan"]
    assert offered(["Greece"], regions) == {
        "Greece": "this region",
        "southern Europe": "includes it",
        "Italy": "same part of the world",
        "Global": "global",
    }
    assert offered(["Albania"], regions).keys() == set(regions) - {"Japan"}
    assert offered(["Albania", "Italy"], regions)["Italy"] == "this region"


def test_the_order_ignores_whose_range_was_seen(world, cli):
    def line(name, shift, region="Greece", valid="III-IX", **top):
        return source(name, f"I = 3*log10(PGA) + {shift}", valid, top={"region": region} | top)

    world.add(
        outside=line("Outside", 0.5, valid="III-V"),
        far=line("Far", 2),
        assumed=line("Assumed", 0.4, unit_assumed=True),
        wide=line("Wide", 0.3, "Europe"),
        seen=line("Seen", 0.1),
        unseen=line("Unseen", 0.2, valid=None, evidence="abstract"),
    )
    with alone():
        rows = cli("convert", "PGA", "VI", "--region", "Greece", "--project", world.folder, "--json").json
        printed = cli("convert", "PGA", "VI", "--region", "Albania", "--project", world.folder).out
    assert [row["id"][:-4] for row in rows] == ["unseen", "seen", "far", "assumed", "wide", "outside"]
    # Far gives 21.5 cm/s², and the median of all nine votes is 79.4.
    assert [row["id"] for row in rows if row["far_from_peers"]] == ["far/pga"]
    assert [row["id"] for row in rows if row["unit_assumed"]] == ["assumed/pga"]
    assert printed.startswith("No source is for Albania as such.") and "Greece (neighbour)" in printed
    assert "paper, unit assumed" in printed and " region " in printed.splitlines()[2]


def test_places_in_the_catalogue(cli):
    def ids(*arguments):
        return [row["id"] for row in cli("convert", *arguments, "--json").json]

    italian = ids("PGV", "IX", "--region", "Italy")
    assert max(map(italian.index, ["cataldi2021/pgv", "oliveti2022/pgv", "faenza2010/pgv"])) < italian.index(
        "caprio2015/pgv"
    )
    assert "trifunac1976/pga" in ids("PGA", "VII", "--region", "California")
    assert {"tselentis2008/pga", "caprio2015/pga"} <= set(ids("PGA", "VII", "--region", "Albania"))
    assert {"tselentis2008/pga", "caprio2015/pga"} <= set(ids("PGA", "VII", "--region", "Europe"))
    assert cli("convert", "CAV", "VII", "--region", "Chile").refuses("Chile", "or near it")
    assert cli("convert", "PGA", "100", "--region", "Taiwan").out.startswith("On the Taiwan scale")


def test_uk_is_a_place_though_its_name_is_short():
    assert nearness("United Kingdom", "UK and Ireland") == "this region"
