"""Typed equations whose plain arithmetic is not what their author means."""

import math
import warnings

import pytest
from conftest import DRAFT, write
from pytest import approx

import gmice_atlas
from gmice_atlas import MisreadingWarning
from gmice_atlas.files.pasted import with_decimal_points
from gmice_atlas.relation import gmice_of
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.misreadings import warn_of_misreadings


@pytest.fixture
def load(draft):
    def relation_and_warnings(equation, unit="cm/s2"):
        text = DRAFT.replace("I = 3.50*log10(PGA) - 1.00", f"'{equation}'").replace("cm/s2", unit)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", MisreadingWarning)
            atlas = gmice_atlas.load(draft(text + "log: 10\nparameters: {R: {default: 8}}\n"))
        return atlas["draft/pga"], [str(each.message) for each in caught]

    return relation_and_warnings


@pytest.mark.parametrize(
    ("equation", "at_100"),
    [
        ("I = 3·66 log PGA − 1·66", 5.66),
        (r"I = 3\cdot66 \log PGA - 1{\cdot}66", 5.66),
        ("I = 2 log PGA + 1½", 5.5),
        ("I = 2¼ log PGA + ½", 5),
        (r"I = 2 \log PGA + 1\frac{1}{2}", 5.5),
        ("I = 1.2 PGA^1/3", 1.2 * 100 ** (1 / 3)),
        ("I = 0.6 PGA^½", 6),
        ("PGA = 10^I/3", 6),
        ("I = 2 log PGA + ln(R²+6²)^(1/2)", 4 + math.log(10)),
        ("I = 2 log PGA + log10(R^2 + 36)^0.5", 5),
        (r"I = 2 \log PGA + \ln(R^2+6^2)^{\frac{1}{2}}", 4 + math.log(10)),
        ("I = 3 log PGA + 2.5 × 10−3 R", 6.02),
        ("I = 2.5 ¹⁰log PGA + 1", 6),
        (r"I = 2.5\,{}^{10}\!\log PGA + 1", 6),
        # These mean what they say.
        ("I = 3 log PGA + 2·10^-3 R", 6.016),
        ("I = 3 log PGA + 2.5·10⁻³·R", 6.02),
        ("I = 2 log PGA + (ln(R²+6²))^(1/2)", 4 + math.log(100) ** 0.5),
        ("I = 3 log PGA + 0.5*(5-8)", 4.5),
        ("I = 2 log PGA + R^2/64", 5),
        ("PGA = 10^(I - 4)", 6),
        ("I = 0.05 R^(2) log PGA", 6.4),
    ],
)
def test_the_one_sane_reading_is_taken_without_a_word(load, equation, at_100):
    relation, said = load(equation)
    assert (relation.intensity(100, outside="allow"), said) == (approx(at_100), [])


@pytest.mark.parametrize(
    ("equation", "at_100", "readings"),
    [
        ("I = 3.66 log PGA − 1.66 (5-8)", 5.66, ["'(5-8)' is left out", "`valid: 5-8`"]),
        ("PGA = 100.3I + 0.014", 0.9969, ["read as 100.3I + 0.014", "may mean 10^(0.3I + 0.014)"]),
        ("PGA = 10(2 I − 1)", 5.5, ["may mean 10^((2 I - 1))"]),
        ("I = 0.001 PGA^2/3", 10 / 3, ["read as (PGA^2)/3", "may mean PGA^(2/3)"]),
        ("PGA = 10^1.3*I", 5.012, ["read as (10^1.3)*I", "may mean 10^(1.3*I)"]),
        ("I = 2.5 log PGA + 1·2", 7, ["read as 1*2", "may mean 1.2"]),
        ("I = 4 log(PGA)^0.5", 5.657, ["read as (log(PGA))^0.5", "may mean log((PGA)^0.5)"]),
        ("I = 3 log PGA + 2.5 × 10 − 3 R", 7, ["may mean *10^(-3)"]),
        ("I = 3 log(PGA/(0.01×103))", 5.961, ["may mean *10^3"]),
    ],
)
def test_of_two_readings_both_are_told(load, equation, at_100, readings):
    relation, said = load(equation)
    assert (relation.intensity(100, outside="allow"), len(said)) == (approx(at_100, abs=1e-3), 1)
    assert [each for each in ["draft.yaml:9: ", *readings] if each not in said[0]] == []


def test_an_equation_without_an_intensity_at_ordinary_motions(load):
    assert load("I = 10 + 2.3 log PGA", "g")[1] == []
    for equation in ("I = 10 + 2.3 log PGA", "I = 198 log PGA + 1", "I = 0.2 log PGA"):
        (said,) = load(equation)[1]
        assert "draft.yaml:9: draft/pga gives no intensity from 1 to 12 at ordinary motions (10 to 300 cm/s²)" in said


@pytest.mark.filterwarnings("default::gmice_atlas.MisreadingWarning")
def test_commands_warn_with_the_line_of_a_segment(cli, tmp_path):
    segments = "segments:\n      - I = 2.2 log10 PGA + 1 for PGA < 66\n      - I = 3.66 log10 PGA - 1.66 (5-8)"
    path = write(tmp_path / "data/relations/p.yaml", DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", segments))
    for arguments in (["show", "p", "--project", tmp_path], ["review", path, "--format", "html", "--out", tmp_path]):
        outcome = cli(*arguments)
        assert (outcome.status, outcome.err.count(f"warning: {path}:11: '(5-8)' is left out")) == (0, 1)


@pytest.mark.filterwarnings("error")
def test_no_bundled_source_is_in_doubt(catalogue):
    assert [warn_of_misreadings(source) for source in catalogue.sources.values()] == [None] * len(catalogue.sources)


@pytest.mark.parametrize(
    "segments",
    [
        ["I = 2 log10 PGA + 2 for PGA < 100,", "I = 4 log10 PGA - 2 for PGA >= 100."],
        [
            "{equation: I = 2 log10 PGA + 2, valid: PGA < 100}",
            "{equation: I = 4 log10 PGA - 2, valid: PGA >= 100}",
        ],
    ],
    ids=["with the sentence's stops", "by ranges of motion"],
)
def test_where_segments_meet(draft, segments):
    listed = "".join(f"\n      - {each}" for each in segments)
    text = DRAFT.replace("equation: I = 3.50*log10(PGA) - 1.00", f"segments:{listed}").replace(
        "    valid: IV-VIII\n", ""
    )
    relation = gmice_atlas.load(draft(text + "    valid: not stated\n" * ("valid" not in listed)))["draft/pga"]
    assert relation.intensity([10, 1000], outside="allow") == approx([4, 10])
    (breakpoint,) = gmice_of(relation).equations.breakpoints
    assert (breakpoint.of, breakpoint.motion) == ("motion", approx(100))


@pytest.mark.parametrize(("base", "at_100"), [("10", 6), ("log10", 6), ("e", 15.1181), ("LN", 15.1181)])
def test_each_name_of_a_logarithms_base(draft, base, at_100):
    relation = gmice_atlas.load(draft(f"{DRAFT.replace('log10', 'log')}log: {base}\n"))["draft/pga"]
    assert relation.intensity(100, outside="allow") == approx(at_100, abs=1e-4)


def test_a_ranges_unit_may_stand_in_brackets(draft):
    relation = gmice_atlas.load(draft(DRAFT.replace("IV-VIII", "0.5 <= PGA <= 2 (m/s2)")))["draft/pga"]
    assert list(relation.in_range([49, 51, 199, 201])) == [False, True, True, False]


@pytest.mark.parametrize(("frequency", "period"), [("3.3", 0.3), ("3.33", 0.3), ("3", 0.3333), ("0.3", 3.333)])
def test_only_a_frequency_that_looks_rounded_gives_a_round_period(frequency, period):
    assert Measure.parse(f"SA({frequency} Hz)").period == period


def test_a_pasted_tables_other_cells_settle_what_a_comma_means():
    assert with_decimal_points([["IV", "1,234"], ["V", "2,5"]]) == [["IV", "1.234"], ["V", "2.5"]]
