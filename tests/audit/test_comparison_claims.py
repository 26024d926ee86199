"""What a paper says of other authors' curves: drafted, checked and reviewed."""

import pytest
from conftest import ROOT, write
from pages import Page
from pytest import approx
from world import ALPHA, BETA, source

from gmice_atlas import AtlasError


@pytest.fixture
def claimed(world):
    """The result of a claim by a paper whose curve is 0.37 degrees above Alpha's."""

    def check(other=ALPHA, **keys):
        claim = {"kind": "curve", "where": "p. 1", "relation": "pga", "other": other, "lies": "higher"} | keys
        world.add(paper=source("Paper", "I = 3*log10(PGA) + 0.37", top={"claims": {"mine": claim}}))
        return world.atlas.check("paper").set_index("check").loc["mine"]

    return check


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"by": "0.7"}, "differs"),
        ({"by": "0.5"}, "differs"),
        ({"by": "0.4"}, "agrees"),
        ({"by": "0.3"}, "agrees"),
        ({"by": "0.30"}, "differs"),
        ({"by": "1"}, "differs"),
        ({"by": "0.7", "within": 0.4}, "agrees"),
        ({"by": "0.4", "at": 100}, "agrees"),
        ({"by": "0.33", "at": 100}, "agrees"),
        ({"by": "0.3", "at": 100}, "differs"),
        ({"by": "0.4", "lies": "lower"}, "differs"),
        ({"lies": "close", "within": 0.3, "at": 100}, "differs"),
    ],
)
def test_a_stated_size_is_held_to_its_digits(claimed, keys, status):
    result = claimed(**keys)
    assert (result["status"], result["computed"]) == (status, approx(0.37))


def test_a_failed_size_gives_both_numbers(claimed):
    result = claimed(by=0.7)
    assert "0.37 degrees above Alpha" in result["message"] and "The stated difference is 0.7." in result["message"]
    assert result["degrees"] == approx(0.33)


def test_at_one_motion(claimed):
    # The paper minus Beta is x - 2.13.
    assert claimed(BETA, at=100, lies="lower")["message"] == "At 100 cm/s², intensity is 0.13 degrees below Beta."
    beyond = claimed(BETA, at=10, unit="m/s2")
    assert (beyond["computed"], beyond["status"]) == (approx(0.87), "agrees")
    assert beyond["message"].endswith("That motion is outside the range of a curve.")
    for keys in ({"at": 100, "over": "V-VI"}, {"at": 100, "lies": "parallel"}, {"unit": "g"}):
        with pytest.raises(AtlasError, match="`at`"):
            claimed(**keys)


@pytest.mark.parametrize(
    ("keys", "status", "axis"),
    [
        ({"lies": "lower", "of": "not stated"}, "agrees", "motion"),
        ({"lies": "higher", "of": "not stated"}, "agrees", "intensity"),
        ({"lies": "lower"}, "differs", "motion"),
        ({"lies": "lower", "of": "motion"}, "agrees", None),
        ({"other": BETA, "lies": "lower", "of": "not stated"}, "differs", None),
    ],
)
def test_below_is_true_for_one_choice_of_axes(claimed, keys, status, axis):
    result = claimed(**keys)
    assert result["status"] == status
    assert f"only with {axis} on the vertical axis" in result["message"] if axis else "axis" not in result["message"]


def test_the_three_comparisons_of_a_manuscript(cli, tmp_path):
    paper = tmp_path / "paper.yaml"
    assert (
        "3 drafted as claims"
        in cli("draft", ROOT / "tests/cases/manuscripts/comparison-claims.txt", "--write", paper).err
    )
    assert "component: geometric mean" in paper.read_text("utf-8") and "sigma: 0.68" in paper.read_text("utf-8")
    review = cli("review", paper, "--out", tmp_path, "--format", "html", "--json").json
    found = [(each["status"], each["computed"]) for each in review["results"] if each["check"].startswith("comp")]
    # Against Wald's upper line the difference is 1.71 - 0.61 x, and that line begins at x = 1.82.
    assert (found[0], found[1][0], found[2]) == (
        ("differs", approx(0.60, abs=0.005)),
        "agrees",
        ("differs", approx(0.49)),
    )
    close, at = review["raise"]
    assert "“Our relation agrees with Wald et al. (1999) within half a degree over V-VIII.”" in close
    assert "0.60" in close and "allows 0.5" in close and "0.49" in at and "is 0.2." in at
    assert "It lies lower only with motion on the vertical axis" in Page(tmp_path / "review.html").text


HEAD = "We find\n\nMMI = 3.05 log10 PGA + 0.05 for 4 ≤ MMI ≤ 8   (1)\n\nwhere PGA is in cm/s².\n\n"
PGV = "We also find\n\nMMI = 3 log10 PGV + 3.5 for 4 ≤ MMI ≤ 8   (2)\n\nwhere PGV is in cm/s.\n\n"
WALD = {"relation": "pga", "other": "wald1999/pga"}
HIGHER = WALD | {"lies": "higher", "of": "intensity"}


@pytest.fixture
def claims(atlas, tmp_path):
    def find(text, head=HEAD, name="paper.txt"):
        return [each["claims"] for each in atlas.draft(write(tmp_path / name, head + text)).comparisons]

    return find


@pytest.mark.parametrize(
    ("sentence", "claim"),
    [
        ("Our equation gives higher intensities than that of Wald et al. (1999).", HIGHER),
        (
            "Eq. (1) is about 0,7 units higher than Wald et al. [1999] for intensities 5 to 8.",
            HIGHER | {"by": "0.7", "over": "V-VIII"},
        ),
        (
            "However, the proposed relation predicts lower PGA values than Wald et al., 1999 (Fig. 3).",
            WALD | {"lies": "lower", "of": "motion"},
        ),
        (
            "At a PGA of 0.1 g, ours is one degree above\nWald et al. (1999).",
            HIGHER | {"by": "1", "at": "0.1", "unit": "g"},
        ),
        ("Our curve lies within 0.3 degrees of @wald1999.", WALD | {"lies": "close", "within": "0.3"}),
        (
            "Our relation is new. It falls be-\nlow the curve of Sørensen et al. (2008).",
            {"relation": "pga", "other": "sorensen2008/pga", "lies": "lower", "of": "not stated"},
        ),
    ],
)
def test_a_plain_sentence_becomes_a_claim(claims, sentence, claim):
    assert claims(sentence) == [[claim]]


@pytest.mark.parametrize(
    "sentence",
    [
        "Our relation does not lie below that of Wald et al. (1999).",
        "Our relation lies below that of Wald et al. (1999) at low intensities.",
        "Our relation is similar to that of Wald et al. (1999).",
        "Wald et al. (1999) give lower intensities than ours.",
        "Italy has a relation too. It lies below that of Wald et al. (1999).",
        "Our relation lies below that of Wald et al. [12].",
        "Our relation lies below that of Wald et al. (1999) and Nobody (2001).",
        "Our relation gives PGA values 1 degree above Wald et al. (1999).",
        "Our relation lies below that of Wald et al. (1999) over VIII-V.",
        "Our relation lies below that of Wald et al. (1999) over V-VIII at 100 gal.",
        "Our relation lies below that of Wald et al. (1999) at 10 cm/s.",
        "Eq. (4) lies below that of Wald et al. (1999).",
        "Our relation lies below that of Ebel and Wald (2003)" + " and so on" * 100,
    ],
)
def test_any_other_comparison_is_listed_and_not_guessed_at(claims, sentence):
    assert claims(sentence) == [[]]


def test_what_compares_with_no_catalogued_source_is_passed_over(claims):
    text = "We follow Wald et al. (1999). Ours is lower than Wald (1950).\n\nReferences\n\nWald (1999). A comparison."
    assert claims(text) == []


def test_the_relation_and_the_sources_that_a_sentence_names(claims):
    text = (
        "Our relation lies below Wald et al. (1999). Our PGV relation lies below those of Wald et al. (1999) and "
        "Faenza and Michelini (2010). At 10 cm/s it is higher than Wald et al. (1999)."
    )
    found = [[(each["relation"], each["other"]) for each in group] for group in claims(text, HEAD + PGV)]
    assert found == [[], [("pgv", "wald1999/pgv"), ("pgv", "faenza2010/pgv")], [("pgv", "wald1999/pgv")]]


def test_a_latex_citation_is_known_by_its_key(claims):
    head = "We find\n\\begin{equation}MMI = 3.05 \\log_{10} PGA + 0.05\\end{equation}\n\n"
    assert claims(r"Our relation gives higher intensities than \citet{Wald_1999a}.", head, "paper.tex") == [[HIGHER]]


def test_a_broken_source_in_the_project_does_not_stop_a_draft(cli, draft, tmp_path):
    paper = write(tmp_path / "paper.txt", HEAD + "Our relation lies below that of Wald et al. (1999).")
    assert cli("draft", paper, "--project", draft("label: ???"), "--json").json["comparisons"][0]["claims"]


def test_a_review_lists_what_it_did_not_check(cli, tmp_path):
    sentence = "Our slope, at 3.05, is gentler than that of Wald et al. (1999)."
    cli("draft", write(tmp_path / "paper.txt", HEAD + sentence), "--write", paper := tmp_path / "paper.yaml")
    said = cli("review", paper, "--out", tmp_path, "--format", "html").out
    assert said.startswith("0 points to raise; 1 statement not checked.")
    assert f"“{sentence}”" in Page(tmp_path / "review.html").text.partition("Not checked:")[2]
