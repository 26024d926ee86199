"""Which condition belongs to which equation, and which row to a table's headings. The manuscripts are made up."""

import pytest
from conftest import ROOT, write
from drafts import cells, drafted, equations
from pytest import approx

CASES = ROOT / "tests/cases/manuscripts"
LOW, HIGH = "MMI = 1.50 log10(PGA) + 2.00", "MMI = 3.50 log10(PGA) - 1.00"


@pytest.fixture
def converted(cli, tmp_path):
    """The intensities at these motions by the draft's only relation, once its range is filled in."""

    def run(path, *motions):
        assert cli("draft", path, "--json").json["unread"] == []
        text = cli("draft", path).out.replace('valid: "???"', "valid: not stated")
        write(tmp_path / "project/data/relations/mine.yaml", text)
        rows = cli("convert", "mine/pga", *motions, "--project", tmp_path / "project", "--json").json
        return [row["intensity"] for row in rows]

    return run


@pytest.mark.parametrize(
    "name",
    [
        "condition-before-equation.md",
        "condition-before-in-list.md",
        "named-breakpoint.tex",
        "remark-after-condition.md",
    ],
)
def test_two_segments(converted, name):
    assert converted(CASES / name, 10, 300) == approx([3.5, 7.67], abs=0.005)


def test_letters_with_a_suffix(converted):
    assert converted(CASES / "suffixed-coefficients.md", 0.1, 10) == approx([1.9 - 2.1, 2 + 1.5])


@pytest.mark.parametrize(
    "text",
    [
        f"- PGA ≤ 31.6 → {LOW}\n- PGA > 31.6 → {HIGH}",
        f"1. If log10(PGA) < 1.5 then {LOW}\n2. If log10(PGA) ≥ 1.5 then {HIGH}",
        f"**PGA < 31.6:**\n\n{LOW}\n\n**PGA ≥ 31.6:**\n\n{HIGH}",
        f"Weak motion (PGA < 31.6): {LOW}\n\nStrong motion (PGA ≥ 31.6): {HIGH}",
        f"| Range | Equation |\n|---|---|\n| PGA < 31.6 | {LOW} |\n| PGA ≥ 31.6 | {HIGH} |",
        f"{LOW}\nfor PGA < 31.6, and {HIGH}\nfor PGA ≥ 31.6.",
        f"{LOW} for PGA < PGA_t\n{HIGH} for PGA ≥ PGA_t\nwhere PGA_t = 31.6.",
    ],
)
def test_each_equation_gets_its_own_condition(cli, tmp_path, text):
    found = drafted(cli, tmp_path, text, "paper.md")
    assert equations(found) == ["I = 1.50*log10(PGA) + 2.00", "I = 3.50*log10(PGA) - 1.00"]
    low, high = (each["condition"] for each in found["equations"])
    assert low in ("PGA ≤ 31.6", "PGA < 31.6", "log10(PGA) < 1.5") and high in (
        "PGA > 31.6",
        "PGA ≥ 31.6",
        "log10(PGA) ≥ 1.5",
    )
    assert found["unread"] == []


def test_the_next_equations_condition_is_not_taken_and_one_that_is_not_read_is_told(cli, tmp_path):
    found = drafted(cli, tmp_path, f"Small events, M < 6 only: {LOW}\nI ≥ V: {HIGH}")
    assert [each["condition"] for each in found["equations"]] == [None, "I ≥ V"]
    assert found["unread"] == [
        "Not read: “Small events, M < 6 only”, before the equation at line 1, may limit where it holds."
    ]


def test_a_limit_with_two_values_is_not_chosen(cli, tmp_path):
    found = drafted(cli, tmp_path, f"{LOW} for PGA < PGA_t\nwhere PGA_t = 31.6 on rock and PGA_t = 20 on soil.")
    assert not any(each["condition"] for each in found["equations"]) and found["unread"]


def test_a_sign_that_starts_a_line_is_no_bullet(cli, tmp_path):
    assert equations(drafted(cli, tmp_path, f"{LOW}\n- 0.30 log10(R), σ = 0.7")) == [
        "I = 1.50*log10(PGA) + 2.00 - 0.30*log10(R)"
    ]


def test_a_number_in_the_prose_gives_no_file_up(cli, tmp_path):
    assert equations(cli("draft", CASES / "r2-then-thousands.md", "--json").json) == ["I = 3.10*log10(PGA) - 0.40"]
    text = "MMI = a + b log10(PGA) with a = {} and b = 2.5, from 4,215 records."
    assert equations(drafted(cli, tmp_path, text.format("1.2"))) == ["I = 1.2 + 2.5*log10(PGA)"]
    assert equations(drafted(cli, tmp_path, text.format("1,234"))) == ["I = a + b*log10(PGA)"]


def test_rows_without_numbers_are_no_headings(cli, tmp_path):
    (table,) = cli("draft", CASES / "rows-without-numbers.md", "--json").json["tables"]
    assert (table["columns"], len(table["rows"])) == (["MMI", "PGA (cm/s²)", "Remark"], 6)
    (table,) = drafted(cli, tmp_path, "Measure\ta\tb\nPGD\t-\t-\nPGV\t1.2\t3.4\n")["tables"]
    assert cells(table) == [["PGD", "-", "-"], ["PGV", "1.2", "3.4"]]
    spaced = "Table 1. Means.\n\nMMI    N       PGA\nII     none    none\nIII    12      11.5\nIV     21      26.1\n"
    (table,) = drafted(cli, tmp_path, spaced)["tables"]
    assert (table["columns"], len(table["rows"])) == (["MMI", "N", "PGA"], 3)
