"""The answer of the home page, and differences that lead to their pair. world.py has the numbers."""

import math

import pytest
from conftest import write
from pytest import approx
from world import ALPHA, BETA, GAMMA, RECALLED, SCALED, alone, cells, ladder, matching, matrices, source, tables

from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.bibliography import Bibliography
from gmice_atlas.pages import pairs
from gmice_atlas.pages.blocks import Link
from gmice_atlas.pages.interactive.search import search_data
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project


def test_the_answer_is_in_degrees_and_in_motion(world):
    ids = world.add(**ladder(11), far=source("Far", "I = 3*log10(PGA) + 2.5", "not stated"))
    (answer,) = world.page(select=matching(ids), highlight=["s9", "s1"]).answers
    assert answer.in_degrees == (
        "At the same PGA, two sources typically differ by 0.4 degrees of intensity, and at worst by 2.5 "
        "(1.0 where both ranges are known)."
    )
    # At VII, x is 1.5 for Far, and 2 to 7/3 for the others. The quartiles are 2.0583 and 2.2417.
    assert (
        answer.in_motion
        == "For the damaging degree VII they give 31.6 to 215 cm/s², a factor of 6.8; half give 114 to 174."
    )
    assert cells(answer.matrix) == [
        ["PGA", "1", "2", "3"],
        ["1\u00a0S1", "–", "-0.5", "-0.8"],
        ["2\u00a0S6", "+0.5", "–", "-0.3"],
        ["3\u00a0S9", "+0.8", "+0.3", "–"],
    ]


@pytest.mark.parametrize("keys", [{"valid": "III-VI"}, {"valid": "3-7", "scale": "JMA"}])
def test_no_motion_is_given_for_a_degree_that_the_sources_lack(world, keys):
    ids = world.add(**{f"s{k}": source(f"S{k}", f"I = 3*log10(PGA) + {k / 10}", **keys) for k in range(9)})
    (answer,) = world.page(relations=ids).answers
    assert answer.in_motion == "" and answer.in_degrees.endswith("at worst by 0.8.") and len(answer.matrix.rows) == 8


def test_an_authors_home_page_gives_the_answer_once_and_keeps_the_other_findings(world):
    ids = world.add(**ladder(9))
    world.comparison(featured=True, panels=[{"relations": ids}, {"relations": ["alpha1990/pgv", "beta2000/pgv"]}])
    with pytest.warns(UserWarning, match="left out"):
        home = Site(Project(world.folder), ["html"], None).pages["index.qmd"].decode()
    assert home.count("two sources typically differ") == home.count("For PGV, Alpha and Beta") == 1
    assert home.index("typically") < home.index("An AI language model") < home.index("Findings")


def test_each_cell_of_a_matrix_is_shaded_and_leads_to_its_pair(world):
    page = world.page(relations=[ALPHA, BETA, GAMMA, *world.add(low=source("Low", valid="I-II"))])
    (matrix,) = matrices(page)
    assert matrix.rows[0][1:] == [
        "–",
        Link("-0.6", f"pair.html?a={ALPHA}&b={BETA}", "less2"),
        Link("-1.0", f"pair.html?a={ALPHA}&b={GAMMA}", "less3"),
        "×",
    ]
    assert matrix.rows[2][2] == Link("+0.4", f"pair.html?a={GAMMA}&b={BETA}", "more1")
    assert "×" in matrix.caption and (matrix.picture, matrix.download) == ("comparisons/mine/heatmap", "")
    assert matrix not in page.printed_sections[0].blocks and page.special_panels == {}


def test_curves_that_a_comparison_sets_are_linked_as_it_sets_them(world):
    world.add(scaled=SCALED)
    chosen = [{"id": "scaled/pga", "set": {"site": "soft"}}, ALPHA, GAMMA]
    page = world.page(panels=[{"relations": [ALPHA]}, {"relations": chosen}], scenario={"M": 6})
    assert tables(page)[1].rows[0][3] == Link("-1.00", f"pair.html?a=scaled/pga%5BS%3D1%5D&b={ALPHA}&in=mine/2")
    assert list(page.special_panels) == ["mine/2"]
    assert list(world.page(relations=[ALPHA, GAMMA], motions=[20, 200]).special_panels) == ["mine"]
    assert world.page(relations=["scaled/pga", GAMMA], scenario={"M": 6}).special_panels == {}


def test_a_table_of_pairs_has_the_sign_of_its_chart(world):
    rows = cells(tables(world.page(relations=[GAMMA, ALPHA, BETA], reference=GAMMA))[0])
    assert [row[:2] for row in rows[1:3]] == [["Alpha", "Gamma"], ["Beta", "Gamma"]] and rows[1][3] == "-1.00"


def test_a_relations_page_lists_its_differences_from_the_others(world, monkeypatch):
    world.add(recalled=RECALLED, low=source("Low", valid="I-II"))
    with alone():
        catalogue = world.catalogue
    others = pairs.DifferencesFromOthers(list(catalogue.sources.values()), Styles(catalogue, set()))
    (table,) = others.tables(catalogue.sources["gamma2010"])
    header, beta, *rest = cells(table)
    assert header == ["Other relation", "Mean", "RMS", "Largest", "Overlap (cm/s²)", "Its range"]
    assert float(beta.pop(1)) == approx(0.375, abs=0.0051) and beta == ["Beta", "0.63", "1.25", "10.0–562", "IV–VIII"]
    assert rest == [
        ["Alpha", "+1.00", "1.00", "1.00", "10.0–1000", "III–IX"],
        ["Delta", "+1.30", "1.30", "1.30", "12.6–1000", "not stated"],
        ["Low", "–", "–", "–", "no overlap", "I–II"],
    ]
    assert table.rows[1][1].page == f"pair.html?a={GAMMA}&b={ALPHA}"
    assert table.fold == "gamma2010/pga against 4 other PGA relations"
    monkeypatch.setattr(pairs, "MOST_OTHERS", 2)
    pga, pgv = others.tables(catalogue.sources["alpha1990"])
    assert cells(pga)[1][:2] == ["Delta", "+0.30"] and len(pga.rows) == 2
    assert pga.caption.endswith("These are the nearest 2.") and pgv.caption.endswith("the nearest first.")
    assert math.isclose(float(str(pgv.rows[0][1])), -3.125, abs_tol=0.0051)


def test_a_source_is_found_by_its_authors_its_title_and_its_places(catalogue):
    data = search_data([catalogue.sources[name] for name in ("worden2012", "bruckl2021")], catalogue)
    assert all(
        word in data["sources"]["bruckl2021"]["words"] for word in ("Brückl et al.", "Meurers", "Citizen Science")
    )
    assert data["sources"]["worden2012"]["regions"] == ["California"]
    assert {"usa", "california", "north america"} <= set(data["places"]["California"])
    assert {"oregon", "greece"}.isdisjoint(data["places"]["California"])


def test_latex_in_a_reference_does_not_hide_its_words(tmp_path):
    entry = (
        r"""@misc{a, author = {S{\o}rensen, M. and Br\"{u}ckl, E. and \v{S}ari\'c}, title = {{\textit{MMI} \& PGA}}}"""
    )
    words = Bibliography([write(tmp_path / "a.bib", entry)]).authors_and_title("a")
    assert words.split() == ["Sorensen,", "M.", "and", "Bruckl,", "E.", "and", "Saric", "MMI", "PGA"]
