import shutil

import pytest
from pytest import approx
from world import ALPHA, GONE, SCALED, SOURCES, alone, source


@pytest.fixture
def changes(world, cli, tmp_path):
    def between(before, after):
        world.add(**before)
        old = shutil.copytree(world.folder, tmp_path / "old")
        (world.folder / "data/relations/delta2020.yaml").unlink()
        world.add(**after)
        with alone():
            return cli("changes", old, "--project", world.folder, "--json").json

    return between


def test_added_removed_moved_and_edited(changes):
    after = {
        "new": source("New"),
        "mine": source("Mine", "I = 3.1*log10(PGA)"),
        "beta2000": SOURCES["beta2000"] | {"region": "Here"},
    }
    found = changes({"mine": source("Mine")}, after)
    assert (found["added"], found["removed"], found["audit"]) == (["new/pga"], ["delta2020/pga"], [])
    # The change is 0.1 x, from x = 1 to 3.
    assert found["moved"] == [
        {"id": "mine/pga", "mean": approx(0.2), "max_abs": approx(0.3), "setting": "", "changed": ["definition"]}
    ]
    assert found["edited"] == {"beta2000/pga": ["region"], "beta2000/pgv": ["region"]}
    assert ALPHA not in str(found)


def test_a_site_term_is_tried_at_the_level_where_it_counts(changes):
    relation = SCALED["relations"]["pga"] | {"equation": "I = 3*log10(PGA) + M - 6 - 1.5*S"}
    (moved,) = changes({"scaled": SCALED}, {"scaled": SCALED | {"relations": {"pga": relation}}})["moved"]
    assert (moved["mean"], moved["max_abs"], moved["setting"]) == (approx(-0.5), approx(0.5), "M = 6, soft")


def test_a_parameter_that_defaults_to_zero_is_tried_at_one(changes):
    before, after = (
        {"mine": source("Mine", f"I = 3*log10(PGA) + {size}*z", parameters={"z": {"default": 0}})} for size in (1, 2)
    )
    (moved,) = changes(before, after)["moved"]
    assert (moved["mean"], moved["setting"]) == (approx(1), "z = 1")


def test_a_changed_measure_has_no_size_and_a_changed_result_is_listed(changes):
    def paper(motion, **top):
        claim = {"kind": "value", "where": "p. 1", "relation": "pga", "intensity": "VI", "motion": motion}
        return source("Paper", top={"claims": {"at-vi": claim}} | top)

    velocity = source("Mine", "I = 3*log10(PGV) + 3", measure="PGV", unit="cm/s")
    found = changes(
        {"mine": source("Mine"), "paper": paper(100)},
        {"mine": velocity, "paper": paper(200, acknowledged={"at-vi": "Known."})},
    )
    assert [(each["id"], each["mean"]) for each in found["moved"]] == [("mine/pga", None)]
    (row,) = [row for row in found["audit"] if row["source"] == "paper"]
    assert row.pop("message").startswith("The equation’s PGA in cm/s² at intensity VI is 100, against the printed 200.")
    assert row == {
        "source": "paper",
        "check": "at-vi",
        "old": "agrees (100 / 100)",
        "new": "differs (200 / 100), acknowledged",
    }


def test_a_statement_that_comes_or_goes_is_listed(changes):
    def paper(name):
        claim = {"kind": "curve", "where": "Text", "relation": "pga", "lies": "lower", "other": "gamma2010/pga"}
        return {"mine": source("Mine", top={"claims": {name: claim}})}

    rows = changes(paper("gone"), paper("added"))["audit"]
    assert [(row["check"], row["old"] is None, row["new"] is None) for row in rows] == [
        ("added", True, False),
        ("gone", False, True),
    ]


def test_a_relation_whose_coefficients_arrive_is_added_and_not_moved(changes):
    found = changes({"one": GONE, "two": source("Gone")}, {"one": source("Gone"), "two": GONE})
    assert (found["added"], found["removed"], found["moved"]) == (["one/pga"], ["delta2020/pga", "two/pga"], [])
