"""BibTeX as reference managers export it. The comments of tests/cases/exported.bib give the right results."""

import subprocess

import pytest
from conftest import ROOT, write
from world import source

from gmice_atlas import AtlasError
from gmice_atlas.files.bibliography import Bibliography
from gmice_atlas.files.installed import PANDOC

EXPORTED = ROOT / "tests/cases/exported.bib"
KEYS = ["private2020", "child2020", "round2020", "first", "second", "percent2020"]


def formatted(text, folder):
    command = [PANDOC, write(folder / "out.bib", text), "--citeproc", "--to=plain", "--wrap=none"]
    return subprocess.check_output(command, encoding="utf-8")


def test_the_exported_entries(tmp_path):
    bibliography = Bibliography([EXPORTED])
    assert all(key in bibliography for key in KEYS)
    assert not any(key in bibliography for key in ("private", "2020", "absent"))
    published = bibliography.published(KEYS)
    assert not any(word in published for word in ("Private", "Users", "Long text", "twice"))
    text = formatted(published, tmp_path).lower()
    assert "example, b. 2020. “another relation.” made-up conference" in text.replace(" in made", " made")
    assert all(words in text for words in ("made-up bulletin", "one", "two", "5%-damped spectra at m", " 6.”"))
    assert "<" not in text


def test_what_is_not_cited_stops_nothing(world, cli):
    write(
        world.folder / "data/references.bib",
        EXPORTED.read_text("utf-8") + "@misc{open, title = {X,\n@misc{last, Title={A &amp; B}, title={C}}",
    )
    world.add(mine=source("Mine", top={"cite": "last"}))
    assert cli("convert", "mine/pga", 100, "--project", world.folder).status == 0
    assert world.catalogue.bibliography.published(["last"]).endswith("@misc{last,\n  title = {A \\& B},\n}\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("@misc{a, title={X}}\n@misc{a, title={Y}}", "2: the entry 'a' is given twice"),
        ("\n@misc{a, title={X,\n@misc{b, title={Y}}", "2: the entry 'a' cannot be read"),
        ("@misc{a, crossref={gone}}", "1: the entry 'a' refers to 'gone'"),
    ],
)
def test_a_cited_entry_must_be_sound(tmp_path, text, message):
    with pytest.raises(AtlasError, match=f"mine.bib:{message}"):
        Bibliography([write(tmp_path / "mine.bib", text)]).published(["a"])


def test_only_the_macros_of_published_fields_are_carried(tmp_path):
    strings = '@string{short = {BSSA}}\n@string{BSSA = "The " # short}\n@string{title = {A word}}\n@string{other = {Unused}}\n'
    path = write(tmp_path / "mine.bib", strings + (ROOT / "tests/cases/private-macro.bib").read_text("utf-8"))
    published = Bibliography([path]).published(["a2020", "c2020"])
    assert [line.split()[0] for line in published.splitlines() if "@string" in line] == [
        "@string{short",
        "@string{BSSA",
    ]
    assert "private" not in published


def test_a_missing_key_and_a_doubled_parent_are_named(tmp_path):
    path = write(tmp_path / "a.bib", "@misc{a, crossref={book}}\n@book{book, title={X}}\n@book{book, title={Y}}")
    with pytest.raises(AtlasError, match="'absent' is cited"):
        Bibliography([path]).published(["absent"])
    with pytest.raises(AtlasError, match="'book' is given twice"):
        Bibliography([path]).published(["a"])
