"""A referee's report, and findings that lead with a project's own relation."""

import json
import re
import zipfile

import pytest
from conftest import AWKWARD, DRAFT, ENGINES, ROOT, write
from pages import Page, pdf_pages
from pytest import approx
from world import ALPHA, BETA, GAMMA, MEANS, cells, ends, labels, marks, source

from gmice_atlas.audit.results import Result
from gmice_atlas.figures.chart import Area, Line, Points
from gmice_atlas.pages.review.equation_names import Names
from gmice_atlas.pages.review.referee_report import RefereeReport
from gmice_atlas.relations.catalogue import Catalogue

MANUSCRIPT = ROOT / "tests/cases/manuscripts/manuscript-exponential.yaml"


def report_on(world, **keys):
    """Among the four made-up sources alone."""
    world.add(paper=source("Paper", **keys))
    catalogue = world.catalogue
    return RefereeReport(catalogue.sources["paper"], Catalogue(catalogue.project, catalogue.own_sources))


@pytest.mark.parametrize("engine", ENGINES)
def test_three_formats_from_one_file(cli, tmp_path, monkeypatch, engine):
    monkeypatch.chdir(tmp_path)
    found = cli(
        "review", write(tmp_path / "in/my paper (v2).yml", MANUSCRIPT.read_bytes()), "--engine", engine, "--json"
    )
    assert found.status == 0
    html, pdf, docx = (tmp_path / name for name in found.json["files"])
    assert html.name == "review.html"
    larger, smaller = found.json["raise"]
    assert "-2.913 would agree as -2.193" in larger and "0.502 would agree as 0.520" in smaller
    assert all(query.endswith("?") and "my paper" not in query for query in (larger, smaller))
    assert "Referee’s report: Made-up exponential manuscript" in Page(html).text
    assert not re.search(r'<(img|link|script)[^>]* (src|href)="(?!data:)', html.read_text("utf-8"))
    pages = pdf_pages(pdf)
    assert 2 <= len(pages) <= 4
    assert "To raise with the authors" in pages[0]
    with zipfile.ZipFile(docx) as word:
        body = word.read("word/document.xml").decode()
        assert body.count("<m:oMath>") == 6 and "<w:tbl>" in body
        assert sum(name.endswith(".png") for name in word.namelist()) == 2


@pytest.mark.parametrize("suffix", ["html", "pdf", "docx"])
def test_an_edited_report_is_kept_and_text_stays_text(cli, tmp_path, suffix):
    text = json.dumps(AWKWARD)
    file = write(tmp_path / "a.yaml", DRAFT.replace("Draft", f"{text}\ncite: unknown") + f"    where: {text}\n")
    arguments = ("review", file, "--out", tmp_path / "out", "--format", suffix)
    assert cli(*arguments).status == cli(*arguments).status == 0
    report = tmp_path / f"out/review.{suffix}"
    assert suffix != "html" or Page(report).text.count(AWKWARD) >= 3
    edited = write(report, report.read_bytes() + b"\n").read_bytes()
    assert cli(*arguments).refuses(report.name, "edited", "--force")
    assert report.read_bytes() == edited
    assert suffix != "html" or cli(*arguments, "--force").status == 0


def test_bad_input_writes_nothing(cli, tmp_path):
    out = ("--out", tmp_path / "out")
    assert cli("review", tmp_path / "absent.yaml", *out).refuses("absent.yaml")
    assert cli("review", write(tmp_path / "a.docx", "x"), *out).refuses("draft")
    assert cli("review", MANUSCRIPT, "--format", "odt", *out).refuses("odt", "docx")
    assert cli("review", write(tmp_path / "a.yaml", DRAFT.replace("cm/s2", "cm")), *out).refuses("a.yaml:8")
    assert not (tmp_path / "out").exists()


def test_its_place_in_the_literature(world):
    # At VI the others give x = 2, 1.75, 1.667, 2.1 and 1.875: the median is 75, and the middle half 56 to 100.
    world.add(fifth=source("Fifth", "I = 3*log10(PGA) + 0.375"))
    world.add(near=source("Near", "I = 3*log10(PGA)", "VIII-IX", top={"evidence": "unverified"}))
    world.add(gamma2010=source("Gamma", "log10(PGA) = (I - 1)/3", "IV-X", top={"region": "southern Ruritania"}))
    report = report_on(world, equation="I = 3*log10(PGA) - 0.6", valid="V-VII", top={"region": "Ruritania, 1990s"})
    sentences, table, figure = report.literature
    assert [row[2] for row in cells(table)] == ["VI", "158", "75\u00a0(5)", "56–100"]
    assert "It lies above their middle half at V–VII." in sentences
    assert "Nearest: Delta at 0.30 and Alpha at 0.60 degrees RMS. Of its region: Gamma at 1.60." in sentences
    overlay, differences = figure.chart.panels
    (band,) = marks(overlay, Area)
    assert (band.y[1], band.y[-2]) == approx((10**1.75, 100))
    assert [ends(line)[1] for line in marks(differences, Line)] == approx([0, -0.3, -0.6, -1.6])
    assert labels(figure.chart.legend)[3:] == ["Delta", "Alpha", "Gamma"]


def test_queries_come_most_serious_first(world):
    claims = {
        "count": {"kind": "table", "where": "Data", "table": "t", "column": "n", "statistic": "sum", "printed": 9},
        "value": {"kind": "value", "where": "Abstract", "relation": "pga", "intensity": "VI", "motion": "173"},
    }
    means = {"table": "t", "intensity": "I", "motion": "PGA"}
    report = report_on(
        world, valid="not stated", sigma="not stated", means=means, top={"tables": {"t": MEANS}, "claims": claims}
    )
    assert [query.split()[0] for query in report.queries] == ["Abstract:", "Data:", "I", "I"]
    assert "is 100, against the printed 173" in report.queries[0] and "does not affect the curve" in report.queries[1]
    assert "range of validity" in report.queries[2] and "standard deviation" in report.queries[3]
    assert ["Curves against their means", "1", "0", "0", "0.25 degrees of a fit to them"] in cells(report.checks)
    assert report.unchecked[0].startswith("No refit is claimed for the PGA equation")
    ((panel,),) = [figure.chart.panels for figure in report.means]
    assert marks(panel, Points)[0].y == approx([10, 100, 1000])


def test_a_sound_paper_of_an_unknown_measure(world):
    report = report_on(world, equation="I = 3*log10(CAV)", measure="CAV", unit="cm/s", sigma=0.5)
    assert report.queries == []
    assert report.literature == ["The catalogue has no other equation to compare with for CAV."]
    assert [text.split(".")[1].strip()[:12] for text in report.unchecked[:1]] == ["Fewer than 2"]
    assert report.unchecked[1].startswith("No means and no counterpart")


def test_findings_lead_with_the_subject(world):
    (finding,) = world.page(relations=["wald1999/pga", "worden2012/pga", "constantin2021/pga", ALPHA]).findings
    assert finding.startswith("For PGA, Alpha is nearest to ")
    (finding,) = world.page(relations=[ALPHA, BETA, GAMMA], reference=BETA).findings
    assert finding == (
        "For PGA, Beta is nearest to Gamma, at 0.63 degrees RMS. "
        "Of those whose range is known, it is farthest from Alpha, at 0.80 degrees RMS and as much as 1.50 at 10.0 cm/s²."
    )
    published = ["wald1999/pga", "worden2012/pga", "constantin2021/pga"]
    (finding,) = world.page(relations=published, reference=published[2]).findings
    assert finding.startswith("For PGA, Constantin")
    (finding,) = world.page(relations=[*published, ALPHA], views=["spread"]).findings
    assert finding.startswith("Alpha gives ")


def test_the_table_of_checks_counts_each_outcome_in_its_own_column(world):
    def value(degree, motion):
        return {"kind": "value", "where": "Text", "relation": "pga", "intensity": degree, "motion": motion}

    lost = {"kind": "value", "where": "Text", "relation": "pgd", "intensity": "VI", "motion": "1.0"}
    claims = {"a": value("VI", "100"), "b": value("III", "55"), "c": value("IX", "3300")} | dict.fromkeys("def", lost)
    report = report_on(world, top={"claims": claims}, others={"pgd": {"measure": "PGD", "evidence": "missing"}})
    assert cells(report.checks)[:2] == [
        ["Check", "Agree", "Differ", "Untestable", "Agrees within"],
        ["Quoted values against the equation", "1", "2", "3", "Rounding, or 0.05 degrees"],
    ]


def test_an_equation_is_labelled_with_the_unit_that_it_is_printed_in(world):
    (row,) = report_on(world, unit="%g", equation="I = 3*log10(PGA) + 3").equations
    assert row.facts == "(PGA in %g; range III–IX)"


def test_a_query_gives_the_greatest_size_of_its_differences(world):
    # The quoted motions lie on I = 3x. The printed slope of 3.9 adds 0.9 x.
    claims = {
        degree: {"kind": "value", "where": "Text", "relation": "pga", "intensity": degree, "motion": motion}
        for degree, motion in [("III", "10.0"), ("VI", "100"), ("IX", "1000")]
    }
    report = report_on(world, equation="I = 3.90*log10(PGA)", sigma=0.5, top={"claims": claims})
    (query,) = report.queries
    assert "The difference amounts to 2.70 degrees of intensity." in query


@pytest.mark.parametrize(
    "near",
    [
        source("Near", "I = 3*log10(PGA) - 0.6", doubtful="A guess."),
        source("Near", "I = 3*log10(PGA) - 0.6", top={"evidence": "unverified"}),
        # It shares a sixth of the manuscript's motions.
        source("Near", "I = 3*log10(PGA) - 0.6", "VIII-X"),
    ],
)
def test_a_curve_that_is_in_doubt_or_barely_overlaps_is_no_neighbour(world, near):
    world.add(near=near)
    assert (
        "Nearest: Delta at 0.30 and Alpha at 0.60" in report_on(world, equation="I = 3*log10(PGA) - 0.6").literature[0]
    )


def test_a_curve_that_shares_half_the_motions_is_a_neighbour(world):
    world.add(near=source("Near", "I = 3*log10(PGA) - 0.6", "VI-X"))
    assert "Nearest: Near at 0.00 and Delta" in report_on(world, equation="I = 3*log10(PGA) - 0.6").literature[0]


@pytest.mark.parametrize("valid", ["10 ≤ PGA ≤ 1000 cm/s2", "PGA ≤ 1000 cm/s2", "from IV"])
def test_a_range_in_motion_or_with_one_end_is_not_asked_for(world, valid):
    assert report_on(world, valid=valid, sigma=0.5).queries == []


def test_the_means_figure_draws_the_inverse_equation_too(world):
    inverse = {"measure": "PGA", "unit": "cm/s2", "equation": "log10(PGA) = 0.25*I + 0.5", "valid": "III-IX"}
    means = {"table": "t", "intensity": "I", "motion": "PGA"}
    report = report_on(world, means=means, counterpart="back", others={"back": inverse}, top={"tables": {"t": MEANS}})
    ((panel,),) = [figure.chart.panels for figure in report.means]
    assert [max(line.y) for line in marks(panel, Line)] == approx([10**3, 10**2.75])


def test_a_routine_check_is_placed_by_its_equations_name(draft):
    source = Catalogue.of(draft(DRAFT + "    where: eq. 4\n")).sources["draft"]
    result = Result("rises", "differs", "", relations=("draft/pga",), where="eq. 4", automatic=True, kind="rises")
    assert Names(source).place(result) == "eq. 4 (PGA)"
