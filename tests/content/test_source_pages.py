"""Source pages, the consistency chapter, the catalogue's downloads and the explorer's data."""

import json

import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from world import (
    ALPHA,
    BANDED,
    BANDS,
    BETA,
    MEANS,
    SCALED,
    alone,
    cells,
    ends,
    labels,
    marks,
    pgv,
    published,
    rows_of,
    source,
)

from gmice_atlas import AtlasError
from gmice_atlas.audit.results import Result
from gmice_atlas.figures.chart import Area, Line, Points
from gmice_atlas.pages.about import About
from gmice_atlas.pages.blocks import Badge, Link, Table
from gmice_atlas.pages.site import Site
from gmice_atlas.pages.verdicts import verdict
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import say, wording_of

VALUE = {"kind": "value", "relation": "pga", "intensity": "VI"}
# The means lie on I = 3x. The printed line is 0.3 higher, and gives VI at 79.4 cm/s².
SLIPPED = source(
    "Slipped",
    "I = a + b*log10(PGA)",
    where="eq. 1",
    note="Own note.",
    component="larger",
    coefficients={"a": "0.30", "b": {"value": "3.00", "se": "0.10", "t": "30.0"}},
    sigma={"value": 0.6, "kind": "observations", "note": "Sigma's note."},
    means={"table": "means", "intensity": "I", "motion": "PGA", "average": "geometric"},
    others={
        "pgv": pgv("I = 3*log10(PGV) + 3"),
        "both": {"measure": "PGA", "combine": {"first": "pga", "then": "pgv", "from": "VII"}},
        "lost": {"measure": "PGD", "evidence": "missing"},
    },
    top={
        "year": 2001,
        "cite": "wald1999",
        "via": "A friend",
        "records": "7 pairs",
        "note": "Source's note.",
        "tables": {"means": MEANS | {"title": "Means", "note": "In gal."}},
        "claims": {
            "refit": {
                "kind": "refit",
                "where": "Table 2",
                "says": "It is fitted.",
                "relation": "pga",
                "method": "ordinary",
            },
            "far": VALUE | {"where": "Abstract", "motion": "794"},
            "near": VALUE | {"where": "Text", "motion": "79"},
        },
        "acknowledged": {"far": "A misprint."},
    },
)


@pytest.fixture(autouse=True)
def _every_source_is_shown():
    with published():
        yield


@pytest.fixture
def site(world):
    world.add(
        slipped=SLIPPED, scaled=SCALED, banded=BANDED, gone1999={"format": 1, "label": "Gone", "evidence": "missing"}
    )
    world.comparison(relations=[ALPHA, BETA], title="Ours", group="Group")
    return Site(Project(world.folder), ["html", "pdf"], "2001-02-03")


def page_of(site, name):
    return next(page for page in site.source_pages if page.id == name)


def test_a_sources_page(site):
    page = page_of(site, "slipped")
    assert (page.label, page.cite, page.evidence) == ("Slipped", "wald1999", Badge("paper"))
    assert page.facts == "Region: Nowhere. Method: orthogonal. Data: 7 pairs. Taken from: A friend. Source's note."
    pga, _, lost, both = page.relations
    assert (pga.id, pga.name, pga.page, pga.cite, lost.evidence) == (
        "slipped/pga",
        "slipped/pga †",
        "sources/slipped.qmd",
        "wald1999",
        Badge("missing"),
    )
    assert pga.formulas == [(r"I = 0.30 + 3.00\,\log_{10}\left(\text{PGA}\right)", "")]
    assert (
        pga.essentials
        == "PGA in cm/s². Scale: MMI. Range: III–IX. Kind: regression. σ: 0.6 in intensity (scatter of observations). Printed in: eq. 1."
    )
    assert pga.details == "Standard errors: 3.00 ± 0.10. Component: larger. Own note. Sigma's note."
    # Only one relation states its component, so each says what holds for it.
    assert (both.details, lost.details) == ("Component: not stated.", "Component: not seen.")
    assert "Component: not stated." in page_of(site, "alpha1990").facts
    assert lost.essentials == "The coefficients for PGD are not at hand."
    assert both.essentials.startswith(
        "Use slipped/pga, but slipped/pgv once the first gives VII or more. PGA in cm/s²."
    )
    assert page_of(site, "banded").relations[0].essentials.startswith("V: 10–40; VI: 40–160. PGA in cm/s².")
    assert (
        page_of(site, "scaled")
        .relations[0]
        .essentials.endswith("σ: not stated. M: magnitude, 5 to 7. S: rock = 0, soft = 1, default rock.")
    )
    (table,) = page.tables
    assert (cells(table)[:2], table.caption, table.notes) == (
        [["I", "n", "PGA", "factor"], ["III", "4", "10.00", "2"]],
        "Table 1 of the source. Means",
        ["In gal."],
    )
    assert [row[1] for row in cells(page.audit) if row[2] == "differs"] == ["Its Table 2", "eq. 1", "Abstract"]
    assert page.audit.caption == "Routine checks, and any other differences."
    assert (page_of(site, "gone1999").facts, page_of(site, "gone1999").audit) == ("", None)


def test_a_sources_figure_has_a_panel_for_each_measure(site):
    drawn = page_of(site, "alpha1990").figure
    pga, velocity = drawn.chart.panels
    assert [len(marks(panel, kind)) for panel in (pga, velocity) for kind in (Line, Area, Points)] == [1, 1, 1, 1, 0, 0]
    assert ends(velocity.marks[0]) == approx([3, 1, 9, 100])
    assert (drawn.path, drawn.inputs) == ("sources/alpha1990/curves", ["data/relations/alpha1990.yaml"])
    assert (drawn.caption, drawn.alt[:22]) == (
        "The source's relations that need no magnitude or distance.",
        "Line charts of motion ",
    )
    assert page_of(site, "scaled").figure is None


def test_the_consistency_chapter(site):
    chapter = site.consistency
    assert chapter.summary.startswith(
        "The audit recomputes 6 numbers and statements printed in 1 paper: 3 agree, 2 differ and 1 cannot be tested"
    )
    (section,) = [section for section in chapter.sections if section.title == "Slipped"]
    lead, differing, drawn, others = section.blocks
    assert (
        lead.startswith("In doubt: PGA. The largest known effect is 0.30 degrees. ")
        and ("Slipped", lead) in chapter.verdicts
    )
    assert lead.endswith("Checks: 10 agree, 3 differ, 1 untestable.")
    header, *rows = cells(differing)
    assert header == ["Relation", "Where", "Status", "Printed", "Computed", "Degrees", "Finding"]
    # What moves the curve comes first.
    assert [row[:6] for row in rows] == [
        ["PGA", "Its Table 2", "differs", "0.30", "0.00", "0.30"],
        ["PGA", "eq. 1", "differs", "–", "0.30", "0.30"],
        ["PGA", "Abstract", "differs", "794", "79.4", "3.00"],
        ["PGA", "Its Table 2", "untestable", "0.10", "0.00", "–"],
    ]
    assert rows[0][6].startswith(
        "The paper says: It is fitted. Refitted to its Table 1, the intercept for PGA is 0.00, against"
    )
    assert rows[1][6].endswith("This moves the curve.")
    assert rows[2][6] == (
        "The equation’s PGA in cm/s² at intensity VI is 79.4, against the printed 794. In Abstract, 794 would agree as 79.4, "
        "the decimal point moved. This leaves the curve as it is. Note: A misprint."
    )
    assert [row[1] for row in cells(others)[1:]] == ["Its Table 2", "Text", "eq. 1"]
    assert (differing.caption, others.caption) == (
        "Differences and open questions in Slipped.",
        "The other statements of Slipped.",
    )
    message = "Refitted to its Table 1, the intercept for PGA is 0.00, against the printed 0.30."
    assert ["Slipped", "PGA", "Its Table 2", "0.30", message] in cells(chapter.moving)
    # Beside its five statements and one t value, it has three routine checks for each of two curves, and two of its means.
    assert [Link("Slipped", "sources/slipped.qmd"), "10", "3", "1", "2"] in chapter.overview.rows
    assert "Alpha" in [row[0] for row in cells(chapter.overview)]
    (panel,) = drawn.chart.panels
    printed, refit = marks(panel, Line)
    assert (ends(printed), ends(refit)) == (approx([3, 10**0.9, 9, 10**2.9]), approx([3, 10, 9, 1000]))
    assert labels(panel.legend)[:2] == ["Means: Slipped", "Printed curve"]
    assert labels(panel.legend)[2].endswith("0.000 + 3.000 x")
    assert (panel.title, panel.x.label, panel.y.label) == ("PGA †", "Intensity (MMI)", "PGA (cm/s²)")
    assert drawn.caption == "The printed means and curves of Slipped, and the refit; x is log10 of motion."
    assert drawn.alt.startswith("Mean motion at each degree")


def test_every_column_of_the_catalogue(site):
    rows = {row["id"]: row for row in rows_of(site.resources()["catalogue.csv"].decode())}
    assert rows["slipped/pga"] == {
        "id": "slipped/pga",
        "label": "Slipped",
        "measure": "PGA",
        "scale": "MMI",
        "evidence": "paper",
        "region": "Nowhere",
        "valid": "III–IX",
        "valid_low": "3",
        "valid_high": "9",
        "form": "equation",
        "definition": "I = 0.30 + 3.00*log10(PGA)",
        "printed_unit": "cm/s2",
        "unit": "cm/s2",
        "parameters": "",
        "sigma": "0.6",
        "sigma_of": "intensity",
        "sigma_kind": "observations",
        "component": "larger",
        "method": "orthogonal",
        "records": "7 pairs",
        "where": "eq. 1",
        "via": "A friend",
        "note": "Own note. Sigma's note.",
        "range_status": "stated",
        "paper_read": "True",
        "doubtful": "",
        "warning": "",
        "basis": "regression",
        "unit_assumed": "False",
        "source": "slipped",
        "year": "2001",
        "cite": "wald1999",
        "differs": "True",
        "valid_motion_low": "",
        "valid_motion_high": "",
        "sigmas": "0.6 in intensity (scatter of observations)",
    }
    assert (rows["gone1999"]["evidence"], rows["gone1999"]["year"]) == ("missing", "1999")
    content = json.loads(site.resources()["catalogue.json"])
    listed = {row["id"]: row for row in content["relations"]}
    assert (content["format"], content["sources"][-1]) == (
        1,
        {
            "id": "slipped",
            "label": "Slipped",
            "year": 2001,
            "cite": "wald1999",
            "evidence": "paper",
            "via": "A friend",
            "note": "Source's note.",
        },
    )
    assert listed["slipped/pga"]["coefficients"]["b"] == {"value": 3, "se": 0.1, "t": 30, "p": None}
    assert (
        listed["slipped/pga"]["segments"][0].items() >= {"equation": "I = a + b*log10(PGA)", "valid": "III–IX"}.items()
    )
    assert (listed["banded/pga"]["bands"], listed["banded/pga"]["segments"]) == (BANDS, [])
    assert listed["scaled/pga"]["parameter_definitions"]["M"]["range"] == [5, 7]
    assert json.loads(site.resources()["audit.json"])[0].keys() >= {"source", "check", "status", "seen"}


def test_the_pages_say_what_the_analyses_found(site):
    pages = {name: text.decode().replace("\\", "") for name, text in (site.pages | site.report).items()}
    assert not [name for name, text in pages.items() if "The catalogue knows" in text or "read in full." in text]
    assert (
        "| [slipped/pga †](sources/slipped.qmd) | 2001 | PGA | MMI | III–IX | Nowhere | [paper]"
        in pages["catalogue.qmd"]
    )
    assert "| Relation | Year | Measure | Scale | Range | Region | Evidence |" in pages["catalogue.qmd"]
    assert "**[Ours](comparisons/mine.qmd)**\n\nFor PGA, Alpha and Beta differ by 0.80" in pages["comparisons.qmd"]
    assert "Appears in: [Ours](../comparisons/mine.qmd)." in pages["sources/beta2000.qmd"]
    assert "Appears in" not in pages["sources/gamma2010.qmd"]
    assert "(../comparisons/mine/overlay.svg){#fig-comparisons-mine-overlay " in pages["comparisons/mine.qmd"]
    assert "(III–IX unless it says otherwise)" in pages["methods.qmd"]
    assert all(f"- **{code}**: " in pages["methods.qmd"] for code in ("scale", "inverted", "range"))
    assert 'date: "2001-02-03"' in pages["report.qmd"] and "](comparisons/mine.qmd)" not in pages["report.qmd"]
    assert site.resources()["inputs/comparisons/mine.yaml"].startswith(b"relations:")
    assert site.resources()["inputs/data/relations/scaled.yaml"].startswith(b"format: 1\nlabel: Scaled")
    drawn = []
    Site(site.project, ["html"], None, draw=drawn.append)
    assert {"comparisons/mine/overlay", "consistency/slipped", "sources/beta2000/curves"} <= {f.path for f in drawn}


def test_the_explorers_data(site):
    data = json.loads(
        site.resources()["assets/explorer-data.js"].decode().partition(";\n")[0].removeprefix("window.ATLAS = ")
    )
    assert (list(data["views"]), data["defaults"]) == (
        ["PGA", "PGV"],
        {"M": "6", "R": "20", "site": "rock"},
    )
    view = data["views"]["PGA"]
    assert (view["measure"], view["roman"], ["g", "g", 980.665] in view["units"]) == ("PGA", True, True)
    found = {relation["id"]: relation for relation in view["relations"]}
    beta = found[BETA]["curves"][""]
    assert (beta["ends"], beta["inside"]) == (approx([0.75, 2.75]), True)
    assert (
        found[BETA].items()
        >= {
            "name": "Beta",
            "scale": "MCS",
            "valid": "IV–VIII",
            "region": "Nowhere",
            "evidence": "paper",
            "component": "not stated",
            "varies": [],
        }.items()
    )
    assert found[BETA]["style"].keys() == {"colour", "dashes"}
    assert [found[name]["plain"] for name in (BETA, "scaled/pga", "banded/pga")] == [True, False, False]


def test_column_widths_and_alignment():
    text, number = Table(["Name", "n"], [["A longer name", "12"], ["B", "–"]]).rules
    assert text.startswith(":") and number.endswith(":") and len(text) > 2 * len(number)


def test_a_project_may_reword_one_sentence(world):
    path = write(
        world.folder / "templates/sentences/differences.yaml", "no_crossing: They never meet.\napart: '{oops}'\n"
    )
    with wording_of(Project(world.folder)):
        assert say("differences.no_crossing") == "They never meet."
        assert say("differences.no_overlap", measure="PGA") == "No two PGA curves have a motion in common."
        with pytest.raises(AtlasError, match=r"with these blanks: \{pairs\}") as error:
            say("differences.apart", pairs="1 pair")
    assert (error.value.file, error.value.line) == (path, 2)
    assert say("differences.no_crossing") == "No two curves cross where both are valid."


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("parts/findings.qmd", "in findings", "in gone", "'gone' is undefined"),
        # The bundled pages that call it fail.
        ("parts/blocks.qmd", "macro mark_legend", "macro gone", "mark_legend"),
        ("parts/front.qmd", "front(title, ", "front(", "fails"),
        # It calls a bundled macro wrongly.
        ("methods.qmd", "{% include", "{{ b.table(1) }}{% include", "fails"),
        ("parts/explorer.qmd", 'name="component"', "", 'explorer.js needs: name="component"'),
        ("parts/converter.qmd", 'id="each"', "", 'choose.js needs: id="each"'),
    ],
)
def test_a_copy_of_a_template_that_no_longer_fits_is_named(world, name, old, new, words):
    world.comparison(relations=[ALPHA, BETA])
    bundled = (ROOT / "templates" / name).read_text("utf-8")
    write(world.folder / "templates/index.qmd", '{% include "parts/findings.qmd" %}{% include "parts/converter.qmd" %}')
    copy = write(world.folder / "templates" / name, bundled)
    assert Site(Project(world.folder), ["html"], None).pages
    write(copy, bundled.replace(old, new))
    with pytest.raises(AtlasError, match=words) as error:
        _ = Site(Project(world.folder), ["html"], None).pages
    assert error.value.file == copy


def test_tables_have_captions_and_labels_that_references_can_use(site):
    page, chapter = page_of(site, "slipped"), site.consistency
    shown = [block for block in chapter.sections[-1].blocks if isinstance(block, Table)]
    assert [table.anchor for table in (*page.tables, page.audit, chapter.overview, *shown)] == [
        "tbl-printed-0", "tbl-checks", "tbl-audit", "tbl-differs-slipped", "tbl-stated-slipped",
    ]  # fmt: skip
    assert (chapter.overview.caption, chapter.overview.header) == (
        "Results of the audit, routine checks included. The last column counts the differences that put a curve in doubt.",
        ["Source", "Agrees", "Differs", "Untestable", "Moves a curve"],
    )


def test_a_relation_that_cannot_be_drawn_does_not_hide_the_next(world):
    world.add(scaled=SCALED | {"relations": SCALED["relations"] | {"pgv": pgv("I = 3*log10(PGV) + 3")}})
    (panel,) = page_of(Site(Project(world.folder), ["html"], None), "scaled").figure.chart.panels
    assert panel.y.label == "PGV (cm/s)"


def test_the_extent_counts_own_fits_apart(draft):
    with alone():
        catalogue = Catalogue.of(draft(DRAFT.replace("evidence: paper", "evidence: own-fit")))
    extent = About(catalogue, catalogue.own_sources, None).extent
    assert extent.startswith("The catalogue knows 1 source,") and say("about.own_fits", count=1) in extent


@pytest.mark.parametrize(
    ("results", "lead"),
    [
        (
            [{"status": "agrees"}, {"status": "untestable"}],
            "Consistent: nothing that could be recomputed differs. Checks",
        ),
        ([{"status": "agrees", "automatic": True}], "Only routine checks could be made"),
        ([{"status": "differs", "degrees": 0.05}], "No difference moves a curve by 0.1 degrees or more."),
        ([{"status": "differs", "grade": "statistic"}], "No difference moves a curve"),
        (
            [{"status": "differs", "relations": (ALPHA, BETA)}],
            "In doubt: PGA and Beta. Checks: 0 agree, 1 differ,",
        ),
        (
            [{"status": "differs", "degrees": each} for each in (0.2, 0.4)],
            "In doubt: PGA. The largest known effect is 0.40 degrees.",
        ),
        ([{"status": "agrees"}, {"status": "untestable", "question": True}], "Open: the paper does not print enough"),
    ],
)
def test_a_verdict(world, results, lead):
    made = [Result("check", message="", source="alpha1990", **{"relations": (ALPHA,)} | each) for each in results]
    assert verdict(made, world.catalogue).startswith(lead)
