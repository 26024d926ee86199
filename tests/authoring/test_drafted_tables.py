"""What a draft takes from tables: the numbers of an equation in letters, and the means that it was fitted to."""

import pytest
import yaml
from conftest import write
from drafts import drafted
from pytest import approx

import gmice_atlas
from gmice_atlas.authoring.draft.tables.grid import is_data

LETTERS = "We fitted I = a + b log10 Y (1)\n\n"
LINE = "I = 1.50 + 2.50 log10 PGA (1)\nwhere PGA is in cm/s².\n\n"
FITTED = f"Least squares on the class means gives\n{LINE}"
MEANS = "Table 1. Mean motions.\nI\tN\tlog PGA\tSD\nIV\t31\t1.00\t0.3\nVI\t39\t1.80\t0.2\nIX\t3\t3.00\t0.1\n"
COLUMNS = {"table": "table1", "intensity": "I", "log_motion": "log PGA", "count": "N", "spread": "SD"}
TWO_ROWS = [
    ("PGA", "I = -0.91 + 3.51*log10(PGA)", "cm/s2", "0.73"),
    ("PGV", "I = 3.31 + 3.30*log10(PGV)", "mm/s", "0.59"),
]


def rows(found):
    return [tuple(each[key] for key in ("measure", "equation", "unit", "sigma")) for each in found["equations"]]


@pytest.fixture
def source(cli, tmp_path):
    """The drafted file's text and its content."""

    def draft(text):
        written = cli("draft", write(tmp_path / "paper.txt", text)).out
        return written, yaml.load(written, yaml.BaseLoader)

    return draft


def filled_in(folder, text, *answers):
    for answer in answers:
        text = text.replace('"???"', answer, 1)
    write(folder / "data/relations/mine.yaml", text)
    return gmice_atlas.load(folder)


@pytest.mark.parametrize(
    "table",
    [
        "Y|a|σ_a|b|σ_b|σ\nPGA (cm/s²)|−0.91|0.6|3.51|0.3|0.73\nPGV (mm/s)|3.31|0.2|3.30|0.1|0.59",
        "Y|Intercept (a)|Slope (b)|σ_logY|σ_MMI\nPGA (cm/s²)|-0.91 ± 0.6|3.51 (0.3)|0.2|0.73\nPGV (mm/s)|3.31|3.30|0.1|0.59",
        "Y|PGA (cm/s²)|PGV (mm/s)\na|-0.91|3.31\na error|0.6|0.2\nb|3.51|3.30\nb error|0.3|0.1\nσ|0.73|0.59",
        "Y|Name|Value|Std. error|σ\nPGA (cm/s²)|a|-0.91|0.6|0.73\n|b|3.51|0.3|\nPGV (mm/s)|a|3.31|0.2|0.59\n|b|3.30|0.1|",
        "Y|Name|Value|S.E.\n|a|-0.91|0.6\nPGA (cm/s²)|b|3.51|0.3\n|σ_(MMI-PGA)|0.73|\n"
        "|a|3.31|0.2\nPGV (mm/s)|b|3.30|0.1\n|σ_(MMI-PGV)|0.59|",
    ],
    ids=["rows", "errors in cells", "columns", "a row for each letter", "the label amid its rows"],
)
def test_an_equation_in_letters_becomes_one_relation_for_each_measure(cli, tmp_path, source, table):
    lines = "".join(f"|{line}|\n" for line in table.splitlines())
    text = f"{LETTERS}Table 1. Coefficients.\n{lines}".replace("\n||", "\n|–|")
    found = drafted(cli, tmp_path, text)
    assert (rows(found), found["unread"]) == (TWO_ROWS, [])
    assert source(text)[1]["relations"]["pga"]["coefficients"] == {"a": "-0.91 ± 0.6", "b": "3.51 ± 0.3"}


@pytest.mark.parametrize(("heading", "measure"), [("Period (s)", "SA(2.0)"), ("Frequency", "SA(0.5)")])
def test_a_heading_says_what_its_numbers_are(cli, tmp_path, heading, measure):
    found = drafted(cli, tmp_path, f"{LETTERS}Table 1. Fits.\n{heading}\ta\tb\n2.0\t1.1\t2.2\n1.0\t1.2\t2.3\n")
    assert [each["measure"] for each in found["equations"]] == [measure, "SA(1.0)"]


@pytest.mark.parametrize(
    "table",
    [
        "Y\ta\tb\nPGA\t1.1\t2.2\nPGV\t–\t2.3",
        "Y\tName\tValue\nPGA\ta\t1.1\nPGA\tb\t2.2\nPGV\tb\t2.3",
        "Y\ta\tb\tt\nPGA\t1.1\t2.2\t5\nPGV\t1.2\t2.3\t45",
    ],
)
def test_a_row_that_lacks_a_usable_number_is_reported(cli, tmp_path, table):
    found = drafted(cli, tmp_path, f"I = a + b log10 Y for I ≥ t (1)\n\nTable 1. Fits.\n{table}\n")
    assert [each["measure"] for each in found["equations"]] == ["PGA"]
    assert ["at PGV" in each for each in found["unread"]] == [True]


@pytest.mark.parametrize(
    ("caption", "filled"),
    [("Fits.", []), ("Fits of equation (2).", ["log10(PGA) = 1.1 + 2.2*I"]), ("Fits of equation (5).", [])],
)
def test_a_table_that_two_equations_could_claim_needs_its_caption(cli, tmp_path, caption, filled):
    text = f"{LETTERS}and also log10 Y = a + b I (2)\n\nTable 1. {caption}\nY\ta\tb\nPGA\t1.1\t2.2\n"
    assert [each["equation"] for each in drafted(cli, tmp_path, text)["equations"] if each["measure"]] == filled


def test_segments_take_their_breakpoint_from_the_table(tmp_path, source):
    text, _ = source(
        "MMI = c1 + c2 log10 Y   for log10 Y ≤ t1\nMMI = c3 + c4 log10 Y   for log10 Y > t1   (1)\n\nTable 1. Fits.\n"
        "Y\tc1\tc2\tc3\tc4\tt1\tσ\nPGA (gal)\t2.0\t1.5\t-1.0\t3.5\t1.5\t0.7\nPGV (cm/s)\t3.5\t1.5\t3.0\t2.5\t0.5\t0.6\n"
    )
    atlas = filled_in(tmp_path, text, "II-IX")
    assert atlas["mine/pga"].intensity([10, 100]) == approx([3.5, 6])
    assert (atlas["mine/pgv"].intensity([1, 10]), float(atlas["mine/pgv"].sigma)) == (approx([3.5, 5.5]), 0.6)


def test_a_limit_on_one_motion_is_not_given_to_another(cli, tmp_path):
    text = "I = a + b log10 PGA for PGA > 60 (1)\n\nTable 1. Fits.\nY\ta\tb\nPGA\t1.1\t2.2\nPGV\t1.2\t2.3\n"
    assert [each["condition"] for each in drafted(cli, tmp_path, text)["equations"]] == ["PGA > 60", None]


def test_letters_take_their_numbers_from_the_next_sentence(cli, tmp_path):
    found = drafted(cli, tmp_path, "I = α + β log10 Y (1)\nwith α = −1.61 and β = 2.52 ± 0.1 for PGA.")
    assert rows(found) == [("PGA", "I = -1.61 + 2.52*log10(PGA)", None, None)]
    found = drafted(cli, tmp_path, f"{LETTERS}with a = 4.1, b = 2.2 on rock and a = 4.6, b = 2.3 on soil.")
    assert rows(found) == [(None, "I = a + b*log10(Y)", None, None)] and "more than one number" in found["unread"][0]


def test_means_and_the_refit_are_written_where_the_paper_says_so(source):
    _, content = source(FITTED + MEANS)
    assert (content["relations"]["pga"]["means"], content["relations"]["pga"]["method"]) == (COLUMNS, "least squares")
    assert content["claims"] == {"refit-pga": {"kind": "refit", "where": "eq. 1", "relation": "pga"}}


def test_the_size_of_the_means_shows_whether_they_are_logarithms(source):
    table = "Table 1. Mean motions.\nI\tPGA\nIV\t{}\nVI\t{}\nIX\t{}\n"
    assert "motion" in source(FITTED + table.format(10, 63, 1000))[1]["relations"]["pga"]["means"]
    assert "log_motion" in source(FITTED + table.format(1.0, 1.8, 3.0))[1]["relations"]["pga"]["means"]


@pytest.mark.parametrize("lead_in", ["We get", "We fitted all the data, not the means:", "A fit, by means of a ruler:"])
def test_a_refit_that_the_paper_does_not_state_is_a_comment(tmp_path, source, lead_in):
    text, content = source(f"{lead_in}\n{LINE}{MEANS}")
    assert (content["relations"]["pga"]["means"], content["claims"]) == (COLUMNS, "")
    assert not filled_in(tmp_path, text, "MMI", "IV-IX")._catalogue.source("mine").entry.claims
    assert (
        filled_in(tmp_path, text.replace("# refit-", "refit-"), "MMI", "IV-IX")._catalogue.source("mine").entry.claims
    )


@pytest.mark.parametrize(
    "text",
    [
        FITTED + MEANS + "\n" + MEANS.replace("Table 1", "Table 2"),
        FITTED + MEANS.replace("Mean motions", "Thresholds"),
        FITTED + MEANS.replace("log PGA", "log PGA (g)"),
        FITTED + MEANS.replace("log PGA", "ln PGA"),
        f"We get {LINE}In the hills we get I = 1.9 + 2.4 log10 PGA.\n\n{MEANS}",
    ],
    ids=["two tables", "not means", "another unit", "another base", "two relations"],
)
def test_means_that_may_not_be_a_relations_own_are_a_comment(source, text):
    written, content = source(text)
    assert "# means: {table: table1" in written and "means" not in content["relations"]["pga"] and not content["claims"]


@pytest.mark.parametrize(
    "text",
    [f"Orsk et al. (1999) gave {LINE}{MEANS}", FITTED + MEANS.replace("log PGA", "log PGV"), FITTED + MEANS[:-14]],
    ids=["quoted", "another measure", "two degrees"],
)
def test_other_means_are_not_offered(source, text):
    assert "means: " not in source(text)[0]


def test_one_answer_fills_a_blank_that_relations_share(cli, tmp_path, source):
    text, _ = source("MMI = 1.5 + 2.5 log10 PGA. In the hills, we have MMI = 1.9 + 2.4 log10 PGA.")
    write(tmp_path / "data/relations/mine.yaml", text)
    assert [line.split("'")[1] for line in cli("check", "--project", tmp_path).err.splitlines()] == ["unit", "valid"]
    assert filled_in(tmp_path, text, "gal", "IV-IX")["mine/pga-2"].intensity(100) == approx(6.7)


def test_one_row_of_numbers_is_for_one_unit(cli, tmp_path):
    text = "I = a + b log10 PGV (1)\nwhere PGV is in mm/s (Table 1). With distance it becomes\nI = a + b log10 Y + c R (2)\n"
    found = drafted(cli, tmp_path, f"{text}as in Table 1.\n\nTable 1. Fits.\nY\ta\tb\tc\nPGV\t1.1\t2.2\t0.01\n")
    assert [each["unit"] for each in found["equations"]] == ["mm/s", "mm/s"]


def test_a_sign_that_is_set_apart_belongs_to_its_number(cli, tmp_path):
    table = "Y\ta\tb\tσ\nPGA (cm/s²)\t− 0.91\t3.51\t0.73\nPGV (mm/s)\t+ 3.31\t3.30\t0.59\n"
    assert rows(drafted(cli, tmp_path, f"{LETTERS}Table 1. Coefficients.\n{table}")) == TWO_ROWS


def test_a_numbered_equation_is_no_row_of_a_table():
    assert not is_data(["I = 1.50 + 2.50 log PGA", "(1)"])
    assert is_data(["Error", "(0.30)"])
