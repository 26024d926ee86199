"""Made-up manuscripts, each of a kind that is easy to misread."""

import pytest
from conftest import ROOT, write
from drafts import cells, equations
from pages import Page

CASES = ROOT / "tests/cases/manuscripts"
WITH_M_AND_R = "I = 1.12 + 2.31*log(PGA) + 0.21*M - 0.34*log(R)"
BRANCHES = ["I = 2.10 + 1.85*log(PGA)", "I = 0.45 + 2.95*log(PGA)"]
QUADRATIC = "I = 2.05 + 1.92*log(PGA) + 0.19*log(PGA)^2"
INVERSE = "log(PGA) = -0.68 + 0.40*I"
JOURNAL = [
    "I = 1.41 + 2.62*log(PGA)",
    "I = 1.70 + 2.15*log(PGA)",
    "I = 5.07 + 2.34*log(PGV)",
    *BRANCHES,
    INVERSE,
    QUADRATIC,
    "I = 2.61*PGA^0.20",
    "I = 2.58*exp(0.47*log(PGA))",
    WITH_M_AND_R,
    "I = 1.02 + 2.44*log(SA)",
    "I = 2.96 + 2.11*log(SA)",
]
WORD = ["I = 1.70 + 2.51*log(PGA)", "I = 5.07 + 2.34*log(PGV)", INVERSE, *BRANCHES]


@pytest.fixture
def case(cli):
    return lambda name: cli("draft", CASES / name, "--json").json


def without_bases(found):
    return [each.replace("log10", "log") for each in equations(found)]


def facts(found, *keys):
    return [tuple(each[key] for key in keys) for each in found["equations"]]


@pytest.mark.parametrize(
    ("name", "right", "first_unit"),
    [
        ("line-number-glued.pdf", ["I = 3.41*log(PGA) - 1.2", "I = 2.13*log(PGV) + 3.4"], "gal"),
        ("page-break.pdf", [WITH_M_AND_R], "gal"),
        ("two-lines-numbered.pdf", [WITH_M_AND_R], None),
        ("symbol-font.pdf", ["I = 3.71 + 1.84*log(PGV) - 0.21*log(R)"], "mm/s"),
        ("chained.pdf", ["log(PGA) = -1.41 + 0.22*I"], "m/s2"),
        ("cases.pdf", BRANCHES, "cm/s2"),
        ("cases.docx", BRANCHES, None),
        ("word.docx", [*WORD, QUADRATIC], "cm/s2"),
    ],
)
def test_equations(case, name, right, first_unit):
    found = case(name)
    assert (without_bases(found), found["equations"][0]["unit"], found["unread"]) == (right, first_unit, [])


@pytest.mark.parametrize("name", ["cases.pdf", "cases.docx"])
def test_each_case_of_a_brace_has_its_condition(case, name):
    assert facts(case(name), "condition") == [("log PGA ≤ 1.5",), ("log PGA > 1.5",)]


def test_an_equation_that_the_pdf_garbles_is_reported(case):
    found = case("word.pdf")
    assert without_bases(found) == WORD
    assert ["2.05+1.92" in each and "p. 1" in each for each in found["unread"]] == [True]


def test_letters_take_their_numbers_from_the_table(case):
    assert facts(case("letters-and-table.pdf"), "measure", "equation", "sigma") == [
        ("PGA", "I = 1.70 + 2.15*log(PGA)", "0.60"),
        ("SA(0.3)", "I = 1.02 + 2.44*log(SA)", "0.62"),
        ("SA(1.0)", "I = 2.96 + 2.11*log(SA)", "0.75"),
    ]


def test_forms(case):
    found = case("forms.md")
    assert without_bases(found) == [
        "I = 3.41*log(PGA*980) - 1.22",
        "I = 3.42*log(PGA) - 1.23",
        "I = 2.13*log(PGV) + 3.44",
        "I = 2.24*log(PGA) + 1.05",
        "I = 3.45*log(PGA) - 0.89",
        "I = 2.61 + 1.76*log(PGV)",
        "I = 2.62 + 1.77*log(PGV)",
        "log(PGA) = 0.338*I - 1.18",
        "I = 3.49*log(PGA) - 1.39",
        "log(PGA) = 0.51 + 0.24*I",
        "I = -1.27 + 3.91*log(PGA)",
    ]
    conditions = [each["condition"] for each in found["equations"]]
    assert conditions[3:5] + conditions[8:9] == ["PGA ≤ 40 cm/s^2", "PGA > 40 cm/s^2", "V ≤ I mm ≤ VIII"]
    assert (found["equations"][1]["unit"], facts(found, "sigma")[-2:]) == ("gal", [("0.19",), ("0.71",)])


def test_damaged_spellings_are_read_as_meant_or_reported(case):
    found = case("raised-dot.md")
    assert facts(found, "equation", "where") == [
        ("I = 3.66*log10(PGA) - 1.66", "line 3"),
        ("log10(PGV) = 0.25*I - 0.63", "eq. 3-1, line 7"),
        ("I = 2.10*log10(PGA) + 1.66", "eq. 5-8, line 15"),
    ]
    assert ["line 11" in each for each in found["unread"]] == [True]


def test_tables(case):
    assert [[row[0] for row in table["rows"]] for table in case("two-tables.md")["tables"]] == [["IV", "V"]] * 2
    assert [(table["where"], table["title"]) for table in case("table-star.tex")["tables"]] == [
        ("Table 1", "Stations"),
        ("Table 2", "Means of PGA"),
        ("Table 3", "Means of PGV"),
    ]
    assert case("cmidrule.tex")["tables"][0]["columns"] == ["MMI", "log PGA mean", "log PGA sd"]
    assert case("sideways.pdf")["tables"][0]["rows"] == [["IV", "30", "1.1"], ["V", "40", "1.5"], ["VI", "20", "1.9"]]


@pytest.mark.parametrize("name", ["journal.pdf", "journal-numbered.pdf", "journal.tex"])
def test_a_journals_paper(case, name):
    found = case(name)
    assert (without_bases(found), found["unread"]) == (JOURNAL, [])
    means, coefficients = found["tables"]
    # Some fonts give the micro sign for a mu.
    assert [name.replace("µ", "μ") for name in means["columns"][1:]] == [
        "N",
        "log PGA μ",
        "log PGA σ",
        "log PGV μ",
        "log PGV σ",
    ]
    assert cells(means)[::5] == [
        ["III", "21", "0.52", "0.41", "-0.88", "0.44"],
        ["VIII", "17", "2.50", "0.27", "1.24", "0.30"],
    ]
    assert [cell.replace(" ", "") for cell in coefficients["rows"][2]] == ["SA(0.3s)", "1.02±0.11", "2.44±0.07", "0.12"]


def test_three_edits_lead_from_a_review_copy_to_a_report_that_names_the_slip(cli, tmp_path):
    path = tmp_path / "paper.yaml"
    cli("draft", CASES / "journal-numbered.pdf", "--write", path)
    text = path.read_text("utf-8")
    assert len(cli("review", path).err.splitlines()) == text.count('"???"') == 3
    for answer in ("cm/s2", "III-VIII", "cm/s2"):
        text = text.replace('"???"', answer, 1)
    assert cli("review", write(path, text), "--out", tmp_path, "--format", "html").status == 0
    assert "2.15 would agree as 2.51" in Page(tmp_path / "review.html").text
