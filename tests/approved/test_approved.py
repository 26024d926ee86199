"""What readers see of a made-up literature: that of world.py, and the files in project/.

A snapshot guards against change and proves nothing. Renew them with `make approve`, and read the diff before committing.
"""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from conftest import write
from outlines import chart_outline, rounded, without_noise
from world import World, alone

from gmice_atlas.pages.markdown import Templates
from gmice_atlas.pages.review.referee_report import RefereeReport
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue

PROJECT = Path(__file__).with_name("project")
FIELD = "field felt.csv --lat 0 --lon 0 --magnitude 6 --strike 90"
COMMANDS = [
    "list",
    "list --measure PGV --region ruritania --json",
    "list --evidence missing",
    "show slipped2001",
    "show broken2005/pgv-mr --json",
    "show traced2015/pgv",
    "show gone1999",
    "convert PGA 100 2000",
    "convert PGV VI",
    "convert PGA VI --region nowhere --unit g --json",
    "convert recalled1985/pga V XI",
    "convert broken2005/pgv-mr 10 --set M=8 --set R=10 --set site=soft",
    "convert PGV --csv sites.csv",
    "diff alpha1990/pga beta2000/pga",
    "diff slipped2001/pga recalled1985/pga --json",
    "diff broken2005/pgv-mr traced2015/pgv --set M=6 --set R=10 --window V-VII",
    "check",
    "check slipped2001 broken2005",
    "check gone1999 gamma2010 --json",
    "score events --plot score.svg",
    "score events/south --relation alpha1990/pgv --relation broken2005/pgv-mr --json",
    "score events --measure PGV --relation alpha1990/pgv --pairs written.txt",
    "fit events --write written.txt.yaml",
    "fit events --method weighted --valid IV-IX --json",
    "fit events --method orthogonal --variance-ratio 4 --measure PGV",
    "fit events --method multiple --write written.txt.yaml",
    f"{FIELD} --category ground --plot map.svg",
    f"{FIELD} --category ground --corrections published --relation gamma2010/pga --A 1 --C 20 --lowest 1 --json",
    "plot alpha1990/pga recalled1985/pga --sigma --means --width 84 --out figure.svg",
    "draft paper.txt",
    "draft paper.txt --write written.txt.yaml --json",
    "review data/relations/beta2000.yaml --format html",
    "init mine",
    "--help",
]


def made_up(folder):
    return World(shutil.copytree(PROJECT, folder / "project")).folder


@pytest.fixture(scope="module", autouse=True)
def _no_other_literature():
    with alone():
        yield


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    figures = {}
    project = Project(made_up(tmp_path_factory.mktemp("approved")))
    site = Site(project, ["html", "pdf"], "2001-02-03", draw=lambda figure: figures.setdefault(figure.path, figure))
    return site, figures, site.pages | site.report | site.support | site.resources()


def readable(page):
    """Without the navigation, Markdown's escapes, blank lines and the long rules of tables."""
    text = re.sub(r"(?s)include-before-body:\n.*?</footer>", "", page).replace("\\,", " ")
    text = re.sub(r"gmice-atlas [\d.]+, data fingerprint \w+", "(version)", re.sub(r"\\([^\w\s])", r"\1", text))
    return re.sub(r"\n+", "\n", re.sub(r"-{6,}", lambda rule: f"({len(rule[0])})", text))


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.replace(FIELD, "field"))
def test_command(cli, tmp_path, monkeypatch, snapshot, command):
    charts = []
    monkeypatch.chdir(made_up(tmp_path))
    monkeypatch.setenv("COLUMNS", "80")
    for module in ("run_score", "run_field", "run_plot"):
        monkeypatch.setattr(f"gmice_atlas.tasks.{module}.save_chart", lambda chart, _: charts.append(chart))
    outcome = cli(*shlex.split(command))
    out = rounded(outcome.json) if "--json" in command else outcome.out
    written = [without_noise(path.read_text("utf-8")) for path in Path().glob("written.*")]
    drawn = [chart_outline(chart) for chart in charts]
    assert "\n".join(filter(None, [f"exit {outcome.status}", out, outcome.err, *written, *drawn])) == snapshot


def test_changes(cli, tmp_path, snapshot):
    old, new = made_up(tmp_path / "old"), made_up(tmp_path / "new")
    (old / "data/relations/delta2020.yaml").unlink()
    (new / "data/relations/recalled1985.yaml").unlink()
    for name, was, now in [
        ("slipped2001", "VI, motion: 100", "VI, motion: 79"),
        ("gamma2010", "(I - 1)", "(I - 1.5)"),
        ("traced2015", "Graustark", "Genovia"),
    ]:
        path = new / f"data/relations/{name}.yaml"
        write(path, path.read_text("utf-8").replace(was, now))
    assert cli("changes", old, "--project", new).out == snapshot


@pytest.mark.parametrize(
    "name",
    [
        *("index", "comparisons", "catalogue", "consistency", "wanted", "search", "explorer", "pair", "methods"),
        *(f"comparisons/{path.stem}" for path in sorted(PROJECT.glob("comparisons/*"))),
        *(f"sources/{path.stem}" for path in sorted(PROJECT.glob("data/relations/*"))),
    ],
)
def test_page(built, snapshot, name):
    assert readable(built[2][f"{name}.qmd"].decode()) == snapshot


def test_both_addresses_give_one_tool(built):
    assert built[2]["choose.qmd"].strip() == built[2]["explorer.qmd"].strip()


@pytest.mark.parametrize("name", ["report.qmd", "supplement.qmd"])
def test_the_outline_of_a_pdf(built, snapshot, name):
    """Its text is that of the pages."""
    assert "\n".join(re.findall(r"(?m)^#+ .*|#(?:fig|tbl)-[\w-]+", readable(built[2][name].decode()))) == snapshot


def test_charts(built, snapshot):
    for path, figure in built[1].items():
        if (wide := path.removesuffix("-narrow")) == path:
            assert chart_outline(figure.chart) == snapshot(name=path)
        else:
            assert figure.chart.panels is built[1][wide].chart.panels and figure.chart.width == 90


def test_downloads(built, snapshot):
    """Each table's head and foot. The LaTeX files repeat the pages' tables, so one stands for all."""
    files = {name: content.decode() for name, content in sorted(built[2].items()) if not name.startswith("fonts/")}
    assert "\n".join(files) == snapshot(name="names")
    for name, text in files.items():
        lines = text.splitlines()
        if name.endswith(".csv") and f"{name[:-4]}.tex" not in files:
            shown = lines if len(lines) < 6 else [*lines[:3], f"… of {len(lines)} lines …", lines[-1]]
            assert without_noise("\n".join(shown)) == snapshot(name=name)
        elif name in ("wanted/gone1999.yaml", "wanted/delta2020.yaml", "references.bib"):
            assert text == snapshot(name=name)
    table = next(name for name in files if name.endswith(".tex"))
    assert files[table] + files[f"{table[:-4]}.csv"] == snapshot(name=table)


def test_the_catalogue_as_json(built, snapshot):
    content = json.loads(built[2]["catalogue.json"])
    own = ("id", "segments", "coefficients", "bands", "points", "parameter_definitions")
    shown = [row for row in content["relations"] if row["source"] in ("broken2005", "slipped2001", "traced2015")]
    assert rounded([content["sources"][-2], *({key: row[key] for key in own if row[key]} for row in shown)]) == snapshot


def test_the_audit_as_json(built, snapshot):
    assert rounded([row for row in json.loads(built[2]["audit.json"]) if row["status"] == "differs"]) == snapshot


def test_the_explorers_data(built, snapshot):
    """test_browser.py holds the curves against Python."""
    data = json.loads(
        built[2]["assets/explorer-data.js"].decode().partition("\n")[0].removeprefix("window.ATLAS = ")[:-1]
    )
    del data["places"]
    entries = [entry for view in data["views"].values() for entry in view.pop("relations")]
    shown = [entry for entry in entries if entry["id"] in ("slipped2001/pga-bands", "traced2015/pgv", "beta2000/pga")]
    (varied,) = [entry for entry in entries if entry["shiftedBy"]]
    shown.append(varied | {"curves": dict(list(varied["curves"].items())[-1:])})
    flags = [[entry[key] for key in ("id", "voter", "plain", "component", "remarks")] for entry in entries]
    assert rounded([data, *flags, *shown], longest=12) == snapshot


@pytest.mark.parametrize("name", ["slipped2001", "broken2005", "traced2015"])
def test_review(tmp_path, snapshot, name):
    catalogue = Catalogue.of(made_up(tmp_path))
    report = RefereeReport(catalogue.sources[name], catalogue)
    page = Templates(catalogue.project).render("review.qmd", report=report, format="docx", pdf=False, root="")
    assert "\n".join([readable(page), *(chart_outline(figure.chart) for figure in report.figures)]) == snapshot
