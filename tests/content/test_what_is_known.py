"""What is unknown, doubtful or only described is shown as such, and moves no headline."""

import json
import re

import pytest
from conftest import ROOT, follow_schema, write
from pytest import approx
from world import (
    ALPHA,
    BETA,
    DELTA,
    GAMMA,
    GONE,
    RECALLED,
    UNREAD,
    cells,
    figure,
    labels,
    marks,
    published,
    rows_of,
    source,
    tables,
)

from gmice_atlas import AtlasError
from gmice_atlas.figures.chart import Area
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project
from gmice_atlas.relation import Relation
from gmice_atlas.relations.source import Source

FOUR = [ALPHA, BETA, GAMMA, DELTA]
WILD = "I = 3*log10(PGA) - 3"


@pytest.fixture(autouse=True)
def _every_source_is_shown():
    with published():
        yield


@pytest.mark.parametrize(
    ("evidence", "valid", "words"),
    [("paper", "not stated", "not stated"), ("secondary", "not stated", "not seen"), ("paper", "not seen", "not seen")],
)
def test_json_and_python_tell_not_seen_from_not_stated(world, cli, evidence, valid, words):
    world.add(mine=source("Mine", valid=valid, evidence=evidence))
    project = ("--project", world.folder)
    (row,), (converted,) = (
        cli(*command, *project, "--json").json for command in (["show", "mine/pga"], ["convert", "mine/pga", 9])
    )
    assert (row["valid"], row["range_status"]) == (converted["valid"], converted["range_status"]) == (words, words)
    unknown = "not stated" if evidence == "paper" else "not seen"
    assert (row["records"], converted["records"], row["component"]) == (unknown,) * 3
    assert list(world.atlas.table().loc["mine/pga", ["valid", "records"]]) == [words, unknown]
    assert re.search(f"valid +{words}", cli("show", "mine/pga", *project).out)
    assert f"{words}  {evidence}" in re.sub(" {2,}", "  ", cli("convert", "mine/pga", 9, *project).out)
    assert f"range of mine/pga is {words}" in cli("diff", "mine/pga", ALPHA, *project).out


def test_no_unread_paper_is_blamed(wanted, cli):
    catalogue = wanted.catalogue
    read = tuple(name for name, each in catalogue.sources.items() if each.evidence == "paper")
    assert all(line.startswith(read) for line in cli("list").out.splitlines() if "not stated" in line)
    assert "not stated" not in cli("show", "unread").out
    unread = (
        wanted.atlas.table().query("evidence not in ['paper', 'own-fit']").drop(columns=["note", "via", "doubtful"])
    )
    assert "not stated" not in unread.to_csv()


def test_a_doubtful_entry_is_usable_by_id_and_moves_nothing(world):
    before = world.page(relations=FOUR, views=["spread", "differences"]).findings
    (wild,) = world.add(wild=source("Wild", WILD, doubtful="A digit is lost."))
    assert world.atlas[wild].intensity(1000) == approx(6)
    named = world.page(relations=[*FOUR, wild], views=["overlay", "spread", "differences"])
    assert named.findings == before
    assert named.remarks == ["Wild is doubtful, and enters no statistic. A digit is lost."]
    assert "Wild (doubtful)" in named.coverage.drawn
    queried = world.page(select={"measure": "PGA", "region": "Nowhere"}).coverage
    assert [(reason, [each.label for each in absent]) for reason, absent in queried.left_out] == [
        ("doubtful", ["Wild"])
    ]
    scores = rows_of(world.page(scores=[{"title": "Means", "means": ALPHA}]).downloads["score-1.csv"])
    assert [row["rank"] for row in scores if row["id"] == wild] == [""]


def test_a_source_has_one_vote_and_an_extreme_needs_a_range(world):
    copies = {f"copy{n}": {"measure": "PGA", "unit": "cm/s2", "equation": WILD} for n in range(5)}
    world.add(
        wild=source("Wild", WILD, "not stated", others=copies),
        twin=source("Twin", WILD, None, top={"shares_data_with": "wild"}),
    )
    page = world.page(select={"measure": "PGA", "region": "Nowhere"}, views=["spread"])
    # At VI the five votes are x = 1.667, 1.75, 2, 2.1 and 3; only the first three have a range.
    assert ["VI", "5", "46.4", "56.2", "100", "126", "1000", "22"] in cells(tables(page)[0])
    assert "by Gamma and the most 1000 cm/s², a factor" in page.sections[0].blocks[0]


def test_a_best_fit_needs_intervals_that_are_apart(world):
    write(world.folder / "t.csv", "I,PGA (gal)\n3.1,10\n5.9,100\n6.1,100\n8.9,1000\n")
    (finding,) = world.page(scores=[{"title": "Mine", "files": "t.csv", "relations": [ALPHA, GAMMA]}]).findings
    assert finding.startswith("Mine: the best fit is Alpha, with an RMSE of 0.10 degrees")


def test_a_papers_warning_goes_with_its_relations(world, cli):
    warning = "apply only to the western United States"
    assert warning in cli("convert", "trifunac1976/pga", 100).out
    assert warning in cli("diff", "trifunac1976/pga", "wald1999/pga").out
    assert warning in world.page(relations=["trifunac1976/pga"]).remarks[0]


@pytest.mark.parametrize(("of", "lowest"), [("intensity", 3.5), ("motion", 5.5)])
def test_a_curve_that_the_text_places_is_a_zone(world, of, lowest):
    gone = {"format": 1, "label": "Gone", "evidence": "missing", "relations": {n: {"measure": "PGA"} for n in "ab"}}
    claim = {"kind": "curve", "where": "Text", "relation": "pga", "lies": "higher", "of": of}
    claims = {
        "a": claim | {"other": "gone/a", "by": 1, "over": "V-VII"},
        "b": claim | {"other": "gone/b", "says": "Lower."},
    }
    world.add(gone=gone, mine=source("Mine", top={"claims": claims}))
    page = world.page(relations=["mine/pga", "gone/a", "gone/b"])
    (panel,) = figure(page, "overlay").chart.panels
    (zone,) = marks(panel, Area)
    assert (min(zone.x), max(zone.x), min(zone.y), max(zone.y)) == approx(
        (lowest, lowest + 3, 10 ** (5 / 3), 10 ** (7 / 3))
    )
    assert "Gone, as described in the text" in labels(panel.legend)
    # If its own intensity is the higher, the other needs more motion for one degree.
    assert page.remarks[1] == (
        "Mine, comparing its own PGA curve: Lower. "
        f"Where that holds, Gone would give {'more' if of == 'intensity' else 'less'} PGA than Mine at the same intensity."
    )
    assert b"gone" not in page.downloads["curves.csv"] + page.downloads["pairwise.csv"]


def test_the_census(atlas, catalogue):
    assert len(catalogue.sources) >= 75
    assert len({relation.source for relation in catalogue.select() if not relation.doubtful}) >= 40
    # ShakeMap's legend gives these motions at IV to IX.
    degrees = [4, 5, 6, 7, 8, 9]
    assert atlas["worden2012/pga"].motion(degrees, "%g") == approx([2.76, 6.2, 11.5, 21.5, 40.1, 74.7], rel=0.01)
    assert atlas["worden2012/pgv"].motion(degrees) == approx([1.41, 4.65, 9.64, 20, 41.4, 85.8], rel=0.01)


def test_what_is_wanted_is_ordered_and_has_a_starting_file(world, tmp_path):
    world.add(recalled=RECALLED, unread=UNREAD, gone=GONE)
    world.comparison(relations=[ALPHA, "gone/pga", "unread/pga", "recalled/pga"], original="Figure 1")
    site = Site(Project(world.folder), ["html"], None)
    assert [(want.source.id, want.group) for want in site.wants] == [
        ("gone", "figures"),
        ("recalled", "figures"),
        ("unread", "ranges"),
        ("delta2020", "ranges"),
    ]
    start = site.resources()["wanted/recalled.yaml"].decode()
    assert "3*log10" not in start and 'log: "???"' in start
    filled = {"scale": "MMI", "unit": "g", "equation": "I = 9 + 3*log10(PGA)", "valid": "V-IX"}
    text = re.sub(r'(\w+): "\?\?\?"', lambda key: f"{key[1]}: {filled.get(key[1], 'not stated')}", start)
    assert Relation(Source(write(tmp_path / "recalled.yaml", text)).relations["pga"]).intensity(0.1, "g") == approx(6)
    assert 'valid: "???"' in site.resources()["wanted/unread.yaml"].decode()


def test_the_citation_holds_only_what_is_set(world):
    def about():
        return Site(Project(world.folder), ["html"], None).about

    plain = about()
    assert plain.citation == f"GMICE atlas. gmice-atlas {plain.version}, data fingerprint {plain.fingerprint}."
    path = world.folder / "data/relations/alpha1990.yaml"
    write(path, path.read_bytes().replace(b"\n", b"\r\n"))
    keys = {"title": "Mine", "authors": ["A. One", "B. Two"], "repository": "https://example.org/mine"}
    write(world.folder / "gmice-atlas.yaml", json.dumps(keys))
    assert (
        about().citation
        == plain.citation.replace("GMICE atlas", "A. One and B. Two. Mine") + " https://example.org/mine"
    )
    write(path, path.read_bytes().replace(b"3*log10(PGA)", b"3.1*log10(PGA)"))
    assert about().fingerprint != plain.fingerprint
    write(world.folder / "gmice-atlas.yaml", "title: Mine\nrepository: javascript:alert(1)\n")
    with pytest.raises(AtlasError, match=r"gmice-atlas\.yaml:2: .* not a web address"):
        about()


def test_the_version_and_the_files_for_github(cli):
    version = re.search(r'^version = "(.*)"', (ROOT / "pyproject.toml").read_text("utf-8"), re.MULTILINE)[1]
    assert cli("--version").out == f"gmice-atlas {version}\n"
    assert f"\nversion: {version}\n" in (ROOT / "CITATION.cff").read_text("utf-8")
    for schema, file in {
        "citation-file-format": "CITATION.cff",
        "github-issue-forms": ".github/ISSUE_TEMPLATE/correction.yml",
    }.items():
        assert follow_schema("--builtin-schema", f"vendor.{schema}", "--default-filetype", "yaml", ROOT / file)


def test_a_curve_described_beyond_the_papers_own_has_no_zone(world):
    gone = {"format": 1, "label": "Gone", "evidence": "missing", "relations": {"a": {"measure": "PGA"}}}
    claim = {"kind": "curve", "where": "Text", "relation": "pga", "other": "gone/a", "lies": "higher", "by": 1}
    world.add(gone=gone, mine=source("Mine", valid="III-VI", top={"claims": {"a": claim | {"over": "VIII-X"}}}))
    (panel,) = figure(world.page(relations=["mine/pga", "gone/a"]), "overlay").chart.panels
    assert [x for zone in marks(panel, Area) for x in zone.x] == []
