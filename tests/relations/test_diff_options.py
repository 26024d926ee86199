"""`diff` at one motion, over some degrees, and of what is in no catalogue. See world.py for the numbers."""

import pytest
from conftest import DRAFT, write
from pytest import approx
from world import ALPHA, BETA, SCALED

TWO = DRAFT + "  pgv: {measure: PGV, unit: cm/s, equation: I = 3*log10(PGV) + 4, valid: IV-VIII}\n"


@pytest.fixture
def diff(world, cli):
    return lambda *arguments: cli("diff", *arguments, "--project", world.folder, "--json")


def test_at_single_motions(diff):
    # Alpha minus Beta is x - 2.5, and Beta ends at x = 2.75.
    assert diff(ALPHA, BETA, "--at", 100, "--at", "10 m/s2").json["at"] == [
        {"motion": 100, "difference": approx(-0.5), "in_range": True},
        {"motion": approx(1000), "difference": approx(0.5), "in_range": False},
    ]
    assert diff(ALPHA, BETA, "--at", "0,1", "--unit", "m/s2").json["at"][0]["difference"] == approx(-1.5)


def test_the_text_says_what_is_outside(world, cli):
    lines = cli("diff", ALPHA, BETA, "--at", 1000, "--at", 100, "--project", world.folder).out.splitlines()
    assert [" ".join(line.split()) for line in lines[2:4]] == [
        "at 1000 cm/s² +0.500 degrees, outside a range",
        "at 100.0 cm/s² -0.500 degrees",
    ]


def test_over_the_degrees_of_the_first(diff, world):
    found = diff(ALPHA, BETA, "--over", "VI-IX").json
    assert (found["overlap"], found["mean"], found["max_abs"]) == (approx([100, 10**2.75]), approx(-0.125), approx(0.5))
    assert world.atlas.diff(BETA, ALPHA, over="V-VII", at=[100]).mean == approx(2.5 - (1.25 + 2.25) / 2)
    assert diff(ALPHA, BETA, "--over", "X-XI").json["status"] == "no overlap"


@pytest.mark.parametrize(
    ("equation", "options"),
    [
        ("I = 3*log10(PGA) + 1", ()),
        ("MMI = 1 + 3 log10 Y", ()),
        ("log10(PGA) = (I − 1)/3", ()),
        ("I = 3*log10(PGA) + 7", ("--unit", "m/s2")),
        ("I = 3*log10(PGA) + M/6 + log10(R) - 1", ("--set", "M=6", "--set", "R=10")),
    ],
)
def test_a_typed_equation(diff, equation, options):
    found, turned = diff(equation, ALPHA, *options).json, diff(ALPHA, equation, *options).json
    assert (found["a"], found["mean"], turned["mean"]) == ("typed/pga", approx(1), approx(-1))
    assert not [text for text in found["caveats"] if "scale" in text]


def test_a_typed_equation_has_its_own_range_scale_and_measure(diff):
    found = diff("I_MCS = 3*log10(PGA) for 6 ≤ I ≤ 9", ALPHA).json
    assert found["overlap"] == approx([100, 1000]) and "MCS" in found["caveats"][0]
    both = diff("I = 3*log10(PGV) + 4", "I = 3*log10(Y) + 2").json
    assert (both["b"], both["unit"], both["mean"]) == ("typed-2/pgv", "cm/s", approx(2))


def test_a_source_file_gives_its_relation_for_the_other_measure(diff, world, tmp_path):
    # Named like a source of the catalogue, which stays as it is.
    path = write(tmp_path / "alpha1990.yaml", TWO)
    assert diff(path, ALPHA, "--at", 100).json["at"][0]["difference"] == approx(0)
    assert diff(path, "alpha1990/pgv").json["mean"] == approx(1)
    assert diff("I = 3*log10(Y) + 4.5", f"{path}/pgv").json["mean"] == approx(0.5)
    assert world.atlas.diff("alpha1990/pgv", path).mean == approx(-1)


def test_a_setting_outside_its_limits_is_outside_the_range(world):
    (scaled,) = world.add(scaled=SCALED)
    assert [world.atlas.diff(scaled, ALPHA, at=100, M=size).at[0]["in_range"] for size in (7, 8)] == [True, False]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("I = 3 log PGA", ALPHA), "log10 or ln"),
        (("I = 3*log10(Y)", "I = 2*log10(Y)"), "names no measure"),
        ((ALPHA, BETA, "--at", "0"), "above zero"),
        ((ALPHA, BETA, "--at", "5 cm"), "not a unit of PGA"),
        ((ALPHA, BETA, "--over", "VII"), "two different ends"),
        (("two.yaml", "two.yaml"), "has several relations"),
        (("two.yaml", "tselentis2008/cav"), "no relation for CAV"),
        (("two.yaml/pgd", ALPHA), "unknown relation"),
    ],
)
def test_refusals(diff, tmp_path, monkeypatch, arguments, words):
    write(tmp_path / "two.yaml", TWO)
    monkeypatch.chdir(tmp_path)
    assert diff(*arguments).refuses(words)
