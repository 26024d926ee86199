"""From a table of pairs to a section of a paper, as the README tells it."""

import io
import json
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pypdfium2
import pytest
from conftest import ATLAS, ENGINES, HTML, ROOT, build, built, contents, write
from pages import Page

from gmice_atlas.publishing import figure_cache

ENVIRONMENT = os.environ | {"PATH": f"{Path(ATLAS).parent}{os.pathsep}{os.environ['PATH']}"}


def pairs(lower_by=0):
    """On I = 3.66x - 1.16, which is half a degree above Wald's upper line."""
    rows = [f"{i - lower_by:g},{10 ** ((i + 1.16) / 3.66 + off):.4f}" for i in (6, 7, 8) for off in (-0.1, 0, 0.1)]
    return "\n".join(["MMI,PGA (cm/s2)", *rows, ""])


def word_xml(site, name="comparison"):
    return zipfile.ZipFile(site / f"pages/{name}.docx").read("word/document.xml").decode()


def word_text(site):
    return re.sub("<[^>]+>", "", word_xml(site))


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("section")
    write(folder / "pairs.csv", pairs())
    (commands,) = re.findall(r"```sh\n(gmice-atlas init .*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    assert commands.count("\n") == 5
    subprocess.run(
        ["sh", "-ec", commands],
        cwd=folder,
        env=ENVIRONMENT | {"PATH": f"{Path(ATLAS).parent}:{os.defpath}"},
        check=True,
    )
    return folder / "my-paper"


@pytest.fixture
def copy(paper, tmp_path):
    return shutil.copytree(paper.parent, tmp_path / "copy") / paper.name


def test_word_has_real_tables_and_equations(paper):
    xml = word_xml(site := paper / "build/site")
    assert (xml.count("<w:tbl>"), xml.count("<pic:pic>"), xml.count("<m:oMathPara>")) == (1, 1, 1)
    assert "<m:oMath>" in xml.partition("<w:tbl>")[2]
    assert "on average 0.5 degrees higher than the relation of Wald et al. (1999)." in word_text(site)


def test_one_make_renews_every_number(copy):
    write(copy / "pairs.csv", pairs(lower_by=0.9))
    stopped = build(copy, copy / "build")
    assert (stopped.returncode, "gmice-atlas refit" in stopped.stderr) == (2, True)
    subprocess.run(["make"], cwd=copy, env=ENVIRONMENT | {"PATH": f"{Path(ATLAS).parent}:{os.defpath}"}, check=True)
    site = copy / "build/site"
    pdf = " ".join(pypdfium2.PdfDocument(site / "pages/comparison.pdf")[0].get_textpage().get_text_range().split())
    texts = [
        word_text(site),
        pdf,
        Page(site / "pages/comparison.html").text,
        (site / "pages/comparison.tex").read_text(),
    ]
    assert ["0.4 degrees lower" in text and "2.06" in text and "1.16" not in text for text in texts] == [True] * 4


def test_editing_the_prose_draws_nothing_and_builds_are_alike(copy, monkeypatch):
    before = contents(copy / "build/site/pages")
    write(copy / "pages/other.qmd", '{{ figure("draft-vs-literature", "differences") }}\n\nNew words.')
    monkeypatch.setattr(figure_cache, "_draw", pytest.fail)
    after = contents(built(copy, copy / "build") / "pages")
    assert b"New words." in after["other.html"]
    assert [name for name in before if before[name] != after[name]] == ["comparison.html"]


def test_a_page_in_the_wrong_place_is_told_of_though_nothing_else_changed(copy):
    write(copy / "section.qmd", "Text.")
    assert "a page must be pages/section.qmd" in build(copy, copy / "build").stderr
    assert b"section.qmd" not in (copy / "build/site/manifest.json").read_bytes()


def test_each_format_has_its_documents_and_the_manifest_no_private_page(copy):
    write(copy / "pages/_private.qmd", "")
    site = built(copy, copy / "pdf", "--engine", "pandoc", "--format", "pdf")
    assert list(contents(site / "pages")) == ["comparison.pdf"]
    assert [
        name for name in json.loads((site / "manifest.json").read_bytes())["inputs"] if name.startswith("pages")
    ] == ["pages/comparison.qmd"]
    assert "PDF" not in Page(built(copy, copy / "html", *HTML) / "pages/comparison.html").text


@pytest.mark.parametrize("engine", ENGINES)
def test_both_engines_give_the_same_page(copy, paper, engine):
    site = built(copy, copy / "build", "--engine", engine, "--format", "html")
    page = Page(site / "pages/comparison.html")
    text = page.text.replace("\u00a0", " ")
    assert "Figure 1 sets it beside the relations of Table 1." in text and "Table 1: The relations compared. " in text
    assert "{#" not in text and "Earthquake Spectra" in text
    assert {each[1:] for each in page.values("href") if each.startswith("#")} <= set(page.values("id"))
    assert all(
        (site / "pages" / each).is_file()
        for each in page.values("href") + page.values("src")
        if re.match(r"\.\./[^#]*$", each)
    )
    assert word_xml(site) == word_xml(paper / "build/site")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not on PATH")
@pytest.mark.parametrize(("packages", "style"), [("graphicx", "plain"), ("graphicx,natbib,url", "plainnat")])
def test_the_latex_is_ready_to_input(paper, site, tmp_path, packages, style):
    for archive in (paper / "build/site/pages/comparison.zip", site / "pages/greece-romania.zip"):
        zipfile.ZipFile(io.BytesIO(archive.read_bytes())).extractall(folder := tmp_path / archive.stem)
        body = rf"\input{{{archive.stem}}}\bibliographystyle{{{style}}}\bibliography{{{archive.stem}}}"
        write(
            folder / "main.tex",
            rf"\documentclass[a4paper]{{article}}\usepackage{{{packages}}}\begin{{document}}{body}\end{{document}}",
        )
        latex = ["pdflatex", "-interaction=nonstopmode", "-draftmode", "main"]
        for command in (latex, ["bibtex", "main"], latex, latex):
            subprocess.run(command, cwd=folder, capture_output=True, check=True)
        assert (
            re.findall(r"Overfull.*|.*undefined on.*|.*too large.*", (folder / "main.log").read_text("latin-1")) == []
        )


def test_the_example_of_the_manual(cli, tmp_path):
    (example,) = re.findall(r"```markdown\n(.*?)```", (ROOT / "docs/pages.md").read_text("utf-8"), re.DOTALL)
    write(tmp_path / "pages/comparison.qmd", example)
    cli("init", tmp_path)
    # 3.32 × 2 - 0.32 against 3.66 × 2 - 1.66.
    assert "gives 6.32, which is 0.7 degrees higher" in word_text(built(tmp_path, tmp_path / "build", *HTML))


def test_the_atlas_has_a_page_of_its_own(site):
    # (0.169 + 3.51x) - (-0.946 + 3.563x) is 1.02 at x = 1.8, and 10^((7 - 0.169)/3.51) is 88.3.
    text = Page(site / "pages/greece-romania.html").text
    assert "an intensity 1.0 degrees higher than the Greek one" in text and "VII takes 88.3 cm/s²" in text
    assert "pages/greece-romania.html" in Page(site / "index.html").values("href")
