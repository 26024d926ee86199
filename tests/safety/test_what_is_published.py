"""A site holds only what its author meant to publish."""

import json
import re
import shutil

import numpy as np
import pandas as pd
import pytest
import yaml
from conftest import DRAFT, ENGINES, ROOT, build, contents, write
from pages import Page, pdf_text
from pytest import approx
from world import ALPHA, figure, marks, source, tables

from gmice_atlas.analysis.observed.classes import cell_means, classes_of
from gmice_atlas.figures.chart import Points
from gmice_atlas.pages.input_copies import _copy, public_paths
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project

CASES = ROOT / "tests/cases/safety"
SURVEY = pd.read_csv(CASES / "survey.csv")
PLACE = {"title": "Map", "lat": 38, "lon": 23.6, "magnitude": 6, "strike": 0, "relations": ALPHA}


def planted(root):
    """A project with a word that starts with "Priv" in every private place."""
    project, far = root / "PrivParent/project", root / "PrivFolder/PrivEarthquake"
    survey = SURVEY.assign(station="PrivStation" + SURVEY["station"], remark="PrivRemark", country="PrivCountry")
    survey = survey.assign(Mw=["PrivBadCell", *[6] * 13], R=20, site="PrivSite", **{"PGV PrivHeading": 1})
    for folder in (far, project / "data/felt"):
        write(folder / "survey.csv", survey.to_csv(index=False))
        write(folder / "PrivCopy.csv", survey.to_csv(index=False))
        write(folder / "PrivNotes.txt", "PrivLine\n")
        write(folder / "PrivPeople.csv", (CASES / "respondents.csv").read_text("utf-8").replace("Maria", "PrivName"))
    write(far.parent / "PrivCurve.csv", "# PrivTitle\nPGA (g),annual rate\n0.1,0.01\n0.2,0.001\n")
    own = DRAFT.replace(
        "label: Draft", "# PrivComment\nlabel: Draft  # PrivAside\ncite: mine\nnote: > # PrivHead\n  Ours"
    )
    write(project / "data/relations/draft.yaml", own)
    write(project / "data/relations/PrivManuscript.yaml", DRAFT.replace("Draft", "PrivLabel"))
    write(project / "data/relations/PrivSubmitted.yml", DRAFT.replace("Draft", "PrivReviewed\ncite: PrivKey"))
    references = (CASES / "link.bib").read_text("utf-8").replace("year =", "annote = {PrivAnnote}, year =")
    references += "% PrivRemarkInBib\n@article{PrivKey, title = {PrivPaper}, year = {submitted}}\n"
    write(project / "data/references.bib", references)
    write(project / "gmice-atlas.yaml", "title: Ours  # PrivAbout\n")
    write(project / "templates/parts/preface.qmd", "Ours.\n\n<!-- PrivToDo -->\n")
    write(
        project / "comparisons/mine.yaml",
        f"""# PrivPlan
relations: [draft/pga]
select: {{measure: PGA, region: Bulgaria, exclude: [PrivSubmitted]}}
views: [overlay, others]
hazard: ../../PrivFolder/PrivCurve.csv
scores:
  - {{title: Far, files: '{far}'}}
  - {{title: Near, files: ['{project}/data/felt'], relations: [draft/pga, wald1999/pga]}}
fields:
  - title: Map
    files: >-
      {far}
    lat: 38
    lon: 23.6
    magnitude: 6
    strike: 0
""",
    )
    return project


@pytest.mark.parametrize("engine", ENGINES)
def test_no_private_word_is_in_any_output(tmp_path, engine):
    project = planted(tmp_path)
    result = build(project, tmp_path / "out", "--engine", engine)
    assert result.returncode == 0, result.stderr
    texts = {name: content.decode("latin-1") for name, content in contents(tmp_path / "out").items()}
    texts |= {f"text of {name}": pdf_text(tmp_path / "out" / name) for name in texts if name.endswith(".pdf")}
    del texts["site/assets/plotly.min.js"], texts["quarto/assets/plotly.min.js"]
    found = {
        (name, word)
        for name, text in texts.items()
        for word in re.findall(rf"(?i)\bpriv(?!a[ct])[a-z]{{3,}}|javascript:|example\.org|Street|{tmp_path}", text)
    }
    assert found == set()
    assert "A title" in Page(tmp_path / "out/site/sources/draft.html").text.replace("Title", "title")
    assert list(json.loads(texts["site/manifest.json"])["observations"]) == ["outside-1", "outside-2", "data/felt"]
    # The author is still told.
    assert all(word in result.stderr for word in ("PrivPeople.csv was passed over", "PrivBadCell", "PrivManuscript"))


def drawn(page, name):
    return [each for panel in figure(page, name).chart.panels for each in marks(panel, Points)]


def test_the_score_figure_has_class_means_unless_the_pairs_are_offered(world):
    shutil.copy(CASES / "survey.csv", world.folder)
    entry = {"title": "Ours", "files": "survey.csv", "relations": ALPHA}
    observed, residuals = drawn(world.page(scores=[entry]), "score-1")
    # Three at IV, six at V; one at VI and two each at VII and VIII, which are too few by themselves.
    logs = np.log10(SURVEY["PGA (cm/s2)"]).groupby(SURVEY["MMI"].clip(upper=6))
    assert observed.x == approx([4, 5, 7.2])
    assert np.log10([observed.y, observed.high]) == approx(np.array([logs.mean(), logs.mean() + logs.std()]))
    assert len(residuals.x) <= 4 and not np.isclose(np.c_[residuals.x], SURVEY["PGA (cm/s2)"], rtol=1e-3).any()
    observed, residuals = drawn(world.page(scores=[entry | {"pairs": True}]), "score-1")
    assert sorted(observed.y) == sorted(residuals.x) == approx(sorted(SURVEY["PGA (cm/s2)"]))


def test_two_pairs_get_no_marker(world):
    write(world.folder / "two.csv", "I,PGA (gal)\n6,100\n7,200\n")
    (observed,) = drawn(world.page(scores=[{"title": "Ours", "files": "two.csv", "relations": ALPHA}]), "score-1")
    assert observed.x == []


def test_an_earthquake_of_one_or_two_pairs_is_not_shown_by_itself(world):
    rows = "".join(f"{name},{5 + len(name)},6,100\n" for name in ["a", "a", "a", "bb", "bb", "ccc"])
    write(world.folder / "events.csv", "event,M,I,PGA (gal)\n" + rows.replace("a,6,6", "a,6,7", 1))
    page = world.page(scores=[{"title": "Ours", "files": "events.csv", "relations": ALPHA}])
    ranking, _, events = tables(page)
    assert [row[:2] for row in events.rows] == [["a", "3"]] and "of 3" in events.notes[0]
    assert page.downloads["score-1-earthquakes.csv"].count(b"\n") == 2 and "SD between" in ranking.header
    assert drawn(page, "score-1")[-1].y == approx([1 / 3])


@pytest.mark.parametrize(
    ("values", "classes"),
    [
        ([1, 1, 1, 2, 2, 2], [0, 0, 0, 1, 1, 1]),
        ([1, 2, 3, 4, 4, 4, 9], [0, 0, 0, 1, 1, 1, 1]),
        ([1.4, 0.5, 1, 1.5, 2], [0] * 5),
        ([0.5, 1, 1.4, 1.5, 2, 2.4], [0, 0, 0, 1, 1, 1]),
    ],
)
def test_a_small_class_joins_its_neighbour(values, classes):
    assert classes_of(pd.Series(values), 1).tolist() == classes


def test_cells_are_as_small_as_the_reports_allow():
    sites = pd.DataFrame({"east": [6, 9, 14, 90], "north": [-4, 0, 4, 0], "residual": [0.0, 1, 2, 9]})
    cells, side = cell_means(sites)
    assert (cells.to_dict("records"), side) == ([{"east": 10, "north": 0, "residual": 1}], 10)
    assert cell_means(sites[:2])[0].empty


def test_a_field_map_has_cells_unless_the_pairs_are_offered(world):
    shutil.copy(CASES / "survey.csv", world.folder)
    page = world.page(fields=[PLACE | {"files": "survey.csv"}])
    side = int(re.search(r"square of (\d+) km", figure(page, "field-1-1").caption)[1])
    places = [value for each in drawn(page, "field-1-1") for value in (*each.x, *each.y)]
    assert 0 < len(places) <= 2 * (14 // 3) and all(value % side == 0 for value in places)
    page = world.page(fields=[PLACE | {"files": "survey.csv", "pairs": True}])
    assert sum(len(each.x) for each in drawn(page, "field-1-1")) == 14


CLAIM = {"kind": "curve", "where": "Text", "relation": "pga", "lies": "lower", "other": "third/pga"}


@pytest.mark.filterwarnings("ignore:.*is left out")
@pytest.mark.parametrize(
    ("comparison", "shown"),
    [
        ({"relations": [ALPHA]}, {"alpha1990", "cited"}),
        ({"select": {"measure": "PGA", "region": "Nowhere"}}, {"cited"}),
        ({"panels": [{"select": {"measure": "PGA", "source": "third"}}]}, {"cited", "third"}),
        ({"scores": [{"title": "Means", "means": ALPHA}]}, {"alpha1990", "cited"}),
        ({"relations": ["second/pga"]}, {"cited", "second", "third"}),
    ],
)
def test_an_unpublished_source_is_shown_only_if_it_is_named(world, comparison, shown):
    world.add(cited=source("Cited", top={"cite": "wald1999"}), third=source("Third"))
    world.add(second=source("Second", top={"claims": {"lower": CLAIM}}))
    write(world.folder / "comparisons/mine.yaml", yaml.safe_dump(comparison))
    assert {each.id for each in Site(Project(world.folder), ["html"], None).sources if not each.is_bundled} == shown


def test_a_copy_of_a_file_loses_its_comments_and_nothing_else():
    text = "# a\nlabel: Ș # b\nnote: |  # c\n  # kept\n  x#y\n# d\nlist: ['# kept',  # e\n  b]\n  # f\n"
    assert _copy(text, {}) == "label: Ș\nnote: |\n  # kept\n  x#y\n\nlist: ['# kept',\n  b]\n"
    for path in [
        *ROOT.glob("data/relations/*"),
        *ROOT.glob("tests/cases/*/*.yaml"),
        *ROOT.glob("templates/starter/**/*.yaml"),
    ]:
        text = path.read_text("utf-8")
        assert yaml.load(_copy(text, {}), yaml.CBaseLoader) == yaml.load(text, yaml.CBaseLoader), path
        assert "#" in text or _copy(text, {}) == text


def test_paths_are_published_from_the_project_or_by_a_number(tmp_path):
    names = ["../a.csv", str(tmp_path / "p/b.csv"), "../p/c.csv", "d/e.csv", "../pp/f.csv"]
    assert sorted(public_paths(Project(tmp_path / "p"), names).values()) == [
        "b.csv",
        "c.csv",
        "d/e.csv",
        "outside-1",
        "outside-2",
    ]


@pytest.mark.parametrize("engine", ENGINES)
def test_only_links_to_the_web_stay_links(small, engine):
    title = r'"\hr" # "ef{ JavaScript:alert(1)}{one} \href{https://example.org/a}{two} \url{data:text/html,three}"'
    write(small / "data/references.bib", f"@misc{{bilal2014, author = {{Example, A.}}, title = {title}, year = 2014}}")
    assert build(small, small / "build", "--engine", engine, "--format", "html").returncode == 0
    page = Page(small / "build/site/sources/bilal2014.html")
    assert [link for link in page.values("href") if ":" in link and link != "data:,"] == ["https://example.org/a"]
    assert "one two data:text/html,three" in page.text.lower()
