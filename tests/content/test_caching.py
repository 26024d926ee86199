"""Whatever is edited, a site made with the cache is the site made without it."""

import os
import pickle
import shutil
import subprocess
import sys
from unittest.mock import patch

import pytest
import yaml
from conftest import DRAFT, ROOT, write
from pytest import approx
from sharing import AUDIT, READ
from world import ALPHA, BETA, SOURCES, World, alone, source

import gmice_atlas
from gmice_atlas import AtlasError
from gmice_atlas.audit import auditing
from gmice_atlas.figures.chart import Chart
from gmice_atlas.files.cache import Cache
from gmice_atlas.pages.blocks import Figure
from gmice_atlas.pages.comparison.views import comparison_page
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project
from gmice_atlas.relations import catalogue
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import wording_of

CLAIM = {"kind": "curve", "where": "Text", "relation": "pga", "lies": "lower", "other": "gamma2010/pga"}
EDITS = {
    "a curve that is drawn": ("data/relations/beta2000.yaml", "+ 2.5", "+ 2.4"),
    "a curve that a claim names": ("data/relations/gamma2010.yaml", "(I - 1)", "(I + 1)"),
    "a curve so that it is marked": ("data/relations/alpha1990.yaml", "I = 3*log10(PGA)", "I = 3*log10(PGA) + 4"),
    "a curve that is not drawn": ("data/relations/beta2000.yaml", "+ 6.5", "+ 6.4"),
    "a table of means that is drawn": ("data/relations/alpha1990.yaml", "100.0", "110.0"),
    "the year of a source": ("data/relations/beta2000.yaml", "format: 1", "format: 1\nyear: 1980"),
    "a peer": ("data/relations/delta2020.yaml", "- 0.3", "+ 0.9"),
    "a source that a query now finds": ("data/relations/delta2020.yaml", "Nowhere", "Ruritania"),
    "who shares a vote": ("data/relations/delta2020.yaml", "format: 1", "format: 1\nshares_data_with: paper"),
    "a colour": ("data/relations/delta2020.yaml", "format: 1", "format: 1\nstyle: 0"),
    "a comparison": ("comparisons/mine.yaml", "overlay", "differences"),
    "a sentence of the audit": ("templates/sentences/audit.yaml", "Ours", "Theirs"),
    "a sentence of a figure": ("templates/sentences/curves.yaml", "Ours", "Theirs"),
    "a reference": ("data/references.bib", "First", "Second"),
    "a hazard curve": ("curve.csv", "0.001", "0.002"),
    "observations": ("mine.csv", "7,100", "8,100"),
}


def site_of(folder, cache=None):
    figures = []
    with alone(), patch.object(auditing, "_audit_source", AUDIT), wording_of(project := Project(folder)):
        site = Site(project, ["html"], None, cache, figures.append)
        return site.pages | site.support | site.resources() | {each.path: repr(each.chart) for each in figures}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    world = World(folder := tmp_path_factory.mktemp("cached"))
    world.add(paper=source("Paper", top={"claims": {"lower": CLAIM}, "cite": "ours", "region": "Ruritania"}))
    write(folder / "comparisons/mine.yaml", f"relations: [{ALPHA}, {BETA}]\nmeans: [{ALPHA}]\nviews: [overlay]\n")
    write(folder / "comparisons/years.yaml", "select: {measure: PGA}\nviews: [years]\n")
    write(folder / "comparisons/query.yaml", "select: {measure: PGA, region: Ruritania}\nviews: [overlay]\n")
    write(folder / "comparisons/scored.yaml", f"scores: [{{title: Mine, files: mine.csv, relations: {ALPHA}}}]\n")
    write(folder / "comparisons/hazard.yaml", f"relations: [{ALPHA}]\nviews: []\nhazard: curve.csv\n")
    write(folder / "curve.csv", "PGA (g),annual rate\n0.1,0.01\n0.2,0.001\n")
    write(folder / "mine.csv", "I,PGA (gal)\n6,100\n7,100\n")
    write(folder / "data/references.bib", "@misc{ours, title = {First}}\n")
    write(folder / "templates/sentences/audit.yaml", "returns: Ours.\n")
    write(folder / "templates/sentences/curves.yaml", "pale: Ours\n")
    return folder, site_of(folder, Cache(folder / "cache"))


@pytest.fixture
def folder(made, tmp_path):
    return shutil.copytree(made[0], tmp_path / "project")


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit_reaches_all_that_depends_on_it(made, folder, edit):
    name, old, new = EDITS[edit]
    write(folder / name, (folder / name).read_text("utf-8").replace(old, new))
    assert site_of(folder, Cache(folder / "cache")) == site_of(folder) != made[1]


def test_a_mark_reaches_pages_whose_relations_are_unchanged(made, folder, monkeypatch):
    monkeypatch.setattr("gmice_atlas.pages.site.marked", lambda results: {BETA})
    assert site_of(folder, Cache(folder / "cache")) == site_of(folder) != made[1]


def test_a_stored_figure_keeps_the_digests_of_its_drawings(monkeypatch):
    wide, wider = (Figure("f", Chart([], width=width), "", "", [], has_narrow=True) for width in (150, 160))
    stored = pickle.loads(pickle.dumps(wide))
    assert wide.narrow.chart_digest != wide.chart_digest != wider.chart_digest
    monkeypatch.delattr("gmice_atlas.pages.blocks.digest")
    assert (stored.chart_digest, stored.narrow.chart_digest) == (wide.chart_digest, wide.narrow.chart_digest)


def test_a_site_holds_no_table_of_pairs_once_its_page_is_made(folder):
    with alone():
        site = Site(Project(folder), ["html"], None)
    assert any("pairwise.csv" in page.downloads for page in site.comparison_pages)
    assert not any("pairs" in vars(selection) for each in site.comparisons for selection in each.selections)


def test_a_new_and_a_removed_source(folder):
    write(folder / "data/relations/aaa.yaml", DRAFT + "region: Ruritania\n")
    (folder / "data/relations/delta2020.yaml").unlink()
    assert site_of(folder, Cache(folder / "cache")) == site_of(folder)


def test_a_removed_reference_is_still_refused(folder):
    write(folder / "data/references.bib", "")
    with pytest.raises(AtlasError, match="ours"):
        site_of(folder, Cache(folder / "cache"))


def test_only_what_an_edit_touches_is_made_again(made, folder, monkeypatch):
    cache, audited = Cache(folder / "cache"), []
    assert (site_of(folder, cache), cache.has_grown) == (made[1], False)
    monkeypatch.setattr("gmice_atlas.audit.auditing.explain", lambda _, results: audited.append(results[0][0].source))
    World(folder).add(beta2000=SOURCES["beta2000"] | {"note": "Edited."})
    site_of(folder, cache)
    assert audited == ["beta2000"]


@pytest.mark.parametrize(
    ("edit", "pages"), [("a curve that is not drawn", ["scored"]), ("a reference", ["query", "years"])]
)
def test_an_edit_spares_the_pages_that_do_not_show_it(folder, monkeypatch, edit, pages):
    (name, old, new), remade = EDITS[edit], []
    monkeypatch.setattr(
        "gmice_atlas.pages.site.comparison_page",
        lambda each, *rest: remade.append(each.id) or comparison_page(each, *rest),
    )
    write(folder / name, (folder / name).read_text("utf-8").replace(old, new))
    site_of(folder, Cache(folder / "cache"))
    assert remade == pages


def test_a_relation_has_one_digest_in_every_process():
    code = "import pathlib, sys, gmice_atlas.relations.source as s; print(s.Source(pathlib.Path(sys.argv[1])).digests)"
    command = [sys.executable, "-c", code, ROOT / "data/relations/worden2012.yaml"]
    printed = [subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"]
    assert printed[0] == printed[1]
    assert b"worden2012/pga" in printed[0]


def test_an_equation_too_deep_to_store_still_has_a_digest_of_its_own(tmp_path):
    def digest_with(slope):
        equation = f"I = {'-' * 250}{slope}*log10(PGA)"
        return Source(tmp_path / "deep.yaml", text=yaml.safe_dump(source("Deep", equation))).digests["deep/pga"]

    assert digest_with(3) == digest_with(3) != digest_with(2)


def test_a_damaged_or_unwritable_cache_costs_only_time(tmp_path):
    cache = Cache(tmp_path / "cache", "salt")
    assert [cache.value(["a"], lambda: "first"), cache.value(["a"], lambda: "second")] == ["first", "first"]
    assert Cache(cache.folder, "other code").value(["a"], lambda: "third") == "third"
    cache.prune()
    (entry,) = cache.folder.iterdir()
    write(entry, entry.read_bytes().replace(b"first", b"fir5t"))
    assert cache.value(["a"], lambda: "fourth") == "fourth"
    assert Cache(entry / "under a file").value(["a"], lambda: "fifth") == "fifth"


def test_the_users_cache_holds_the_bundled_sources_and_nothing_of_theirs(draft, tmp_path, monkeypatch):
    monkeypatch.setenv("GMICE_ATLAS_CACHE", str(tmp_path / "users"))
    monkeypatch.setattr(catalogue, "_read", READ)
    for _ in range(2):
        assert gmice_atlas.load(draft(DRAFT.replace("Draft", "Confidential")))["wald1999/pga"].intensity(100) == approx(
            5.66
        )
    kept = [path.read_bytes() for path in (tmp_path / "users").glob("*/*")]
    assert len(kept) == len(list(ROOT.glob("data/relations/*.yaml")))
    assert not any(b"Confidential" in content for content in kept)
