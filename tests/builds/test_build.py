"""The build as a process: reproducible, incremental, and safe when things go wrong."""

import errno
import os
import shutil
import subprocess
import threading
from contextlib import nullcontext
from pathlib import Path

import pytest
from conftest import ATLAS, HTML, build, built, contents, write
from pages import Page, pdf_text

from gmice_atlas.cli import publish
from gmice_atlas.errors import AtlasError
from gmice_atlas.publishing import swap
from gmice_atlas.publishing.settings import Settings

SOURCE = "data/relations/draft.yaml"


def edit(project, old="3.50", new="3.42"):
    write(project / SOURCE, (project / SOURCE).read_text("utf-8").replace(old, new))


@pytest.fixture
def edited(small):
    """Its site is out of date."""
    edit(small)
    return small


def test_builds_are_identical_across_folders_zones_and_locales(small, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    elsewhere = shutil.copytree(small, tmp_path / "ș p a c e")
    unusual = {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONHASHSEED": "2"}
    sites = [built(small, small / "build"), built(elsewhere, elsewhere / "clean", env=os.environ | unusual)]
    assert contents(sites[0]) == contents(sites[1])
    assert b"D:20231114221320" in (sites[0] / "report.pdf").read_bytes()


def test_a_rebuild_equals_a_clean_build_and_drops_deleted_inputs(small):
    assert "Up to date" in build(small, small / "build").stdout
    extra = write(small / "comparisons/extra.yaml", "relations: [draft/pga, faenza2010/pga]\nviews: [overlay]\n")
    assert (built(small, small / "build") / "comparisons/extra.html").is_file()
    extra.unlink()
    edit(small)
    built(small, small / "build")
    built(small, small / "clean")
    assert contents(small / "build").keys() == contents(small / "clean").keys()
    assert contents(small / "build/site") == contents(small / "clean/site")
    assert not (small / "build/site/comparisons/extra").exists()


def test_an_edited_reference_reaches_the_pages_that_cite_it_and_draws_no_figure(small):
    write(small / "data/references.bib", "@misc{bilal2014, author = {Example, A.}, title = {Mended}, year = {2014}}")
    result, site = build(small, small / "build"), small / "build/site"
    assert "Rendering pages" in result.stderr and "Drawing figures" not in result.stderr
    texts = [Page(site / name).text for name in ("sources/bilal2014.html", "comparisons/mine.html")]
    texts += [pdf_text(site / name) for name in ("report.pdf", "supplement.pdf")]
    assert all("Mended" in text for text in [*texts, (site / "comparisons/mine/relations.bib").read_text("utf-8")])


def test_observations_edited_during_a_build_are_read_by_the_next(small, monkeypatch):
    table = write(small / "mine.csv", "I,PGA (gal)\n6,100\n7,100\n")
    write(small / "comparisons/observed.yaml", "scores: [{title: Mine, files: mine.csv, relations: wald1999/pga}]\n")

    def edit_while_drawing(stage, *_):
        if stage == "Drawing figures":
            write(table, "I,PGA (gal)\n7,100\n8,100\n")

    monkeypatch.setattr(publish, "progress_bar", lambda: nullcontext(edit_while_drawing))
    # Wald gives 5.66 at 100 cm/s².
    for bias in ("+0.840", "+1.840"):
        assert bias in (built(small, small / "build", *HTML) / "comparisons/observed.html").read_text("utf-8")


def test_a_changed_template_is_used(small):
    write(small / "templates/parts/methods.qmd", "Our own methods.\n")
    assert "Our own methods." in (built(small, small / "build") / "methods.html").read_text("utf-8")
    write(small / "templates/parts/methods.qmd", "\n{{ nothing }}\n")
    assert "methods.qmd:2: the template fails" in build(small, small / "build").stderr


def test_a_failed_build_leaves_the_last_site(small):
    before = contents(small / "build/site")
    edit(small, "cm/s2", "parsecs")
    result = build(small, small / "build")
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    assert contents(small / "build/site") == before


def test_damage_heals(small):
    before = contents(small / "build/site")
    for index, path in enumerate(sorted(path for path in (small / "build").rglob("*") if path.is_file())):
        if "site" not in path.parts or path.suffix == ".html":
            content = path.read_bytes()
            path.write_bytes([b"", content[: len(content) // 2], content[:200] + b"rot" + content[203:]][index % 3])
    assert contents(built(small, small / "build")) == before


def test_files_that_the_build_did_not_make_survive(edited, tmp_path):
    own = [
        write(edited / "build" / name, "mine") for name in ("notes.txt", "site/CNAME", "site/sources/x/y", "quarto/z")
    ]
    built(edited, edited / "build")
    assert [path.read_text() for path in own] == ["mine"] * 4
    page = write(tmp_path / "web/site/index.html", "mine")
    result = build(edited, tmp_path / "web")
    assert (result.returncode, page.read_text()) == (2, "mine")
    assert "was not made by a build" in result.stderr


@pytest.mark.parametrize("stage", ["Drawing figures", "Rendering pages"])
def test_a_killed_build_leaves_a_whole_site(small, stage):
    before = contents(small / "build/site")
    edit(small)
    with subprocess.Popen(
        [ATLAS, "build", "--engine", "pandoc"], cwd=small, stderr=subprocess.PIPE, text=True
    ) as process:
        next(line for line in process.stderr if line.startswith(stage))
        process.kill()
        # The pipe closes only when every worker has gone too.
        process.communicate(timeout=60)
    left = contents(small / "build/site")
    assert left in (before, after := contents(built(small, small / "build")))
    assert before != after == contents(built(small, small / "clean"))


def test_racing_builds_take_turns(edited):
    racers = [
        subprocess.Popen([ATLAS, "build", "--engine", "pandoc"], cwd=edited, stdout=subprocess.PIPE, text=True)
        for _ in range(2)
    ]
    outputs = [racer.communicate()[0] for racer in racers]
    assert sorted(output.splitlines()[-1].split()[0] for output in outputs) == ["Built", "Up"]


def test_a_full_disk_leaves_the_last_site(cli, edited, monkeypatch):
    before, write_bytes = contents(edited / "build/site"), Path.write_bytes

    def fill_up(path, content):
        if path.parts[-2:] == ("site", "catalogue.csv"):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(path))
        return write_bytes(path, content)

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    outcome = cli("build", "--engine", "pandoc", "--project", edited, "--out", edited / "build")
    assert (outcome.status, "No space left" in outcome.err) == (2, True)
    assert contents(edited / "build/site") == before


def test_without_an_atomic_exchange_an_interrupted_swap_is_undone(tmp_path, monkeypatch):
    monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    site, aside = write(tmp_path / "site/page", "old").parent, tmp_path / "aside"
    site.rename(aside)
    swap.recover(site, aside)
    assert contents(site) == {"page": b"old"}
    swap.swap_in(write(tmp_path / "staged/page", "new").parent, site, aside)
    assert contents(tmp_path) == {"site/page": b"new"}


def test_formats_and_engine_are_chosen_and_named(small, monkeypatch):
    monkeypatch.setenv("PATH", "")
    result = build(small, small / "pdf", "--format", "pdf")
    assert "Engine: embedded Pandoc and Typst" in result.stdout
    assert contents(small / "pdf/site").keys() == {"report.pdf", "supplement.pdf", "manifest.json"}
    assert "not on PATH" in build(small, small / "q", "--engine", "quarto").stderr
    site = built(small, small / "build", *HTML)
    assert "report.pdf" not in (site / "index.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ("echo 1.3.450", "1.3.450 is too old"),
        ("echo 1.6.43", "1.6.43 is too old"),
        ("exit 1", "fails"),
        ("echo 1.10.0", ""),
    ],
)
def test_auto_passes_over_a_quarto_that_cannot_set_the_pdf(tmp_path, monkeypatch, answer, reason):
    """The stand-in only tells its version; it shows the choice of engine, not that anything renders."""
    write(tmp_path / "quarto", f"#!/bin/sh\n{answer}\n").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    settings = Settings.choose("auto", "html,pdf")
    assert (settings.engine, reason in settings.why_not_quarto) == ("pandoc" if reason else "quarto", True)
    if reason:
        with pytest.raises(AtlasError, match=reason):
            Settings.choose("quarto", "pdf")


def test_watch_rebuilds_on_save_and_survives_a_bad_file(small):
    path, page = small / "data/relations/draft.yaml", small / "build/site/sources/draft.html"
    good = path.read_text("utf-8")
    options = {"cwd": small, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen([ATLAS, "build", "--watch"], **options) as watcher:
        guard = threading.Timer(120, watcher.kill)
        guard.start()
        outcomes = (line for line in watcher.stdout if line.startswith(("Built", "Up to date", "error")))
        try:
            next(outcomes)
            write(path, good.replace("unit: cm/s2", "unit: furlongs"))
            assert "furlongs" in next(outcomes)
            assert page.exists()
            write(path, good.replace("Draft", "Mended"))
            assert next(outcomes).startswith("Built")
            assert "Mended" in page.read_text("utf-8")
        finally:
            guard.cancel()
            watcher.kill()
