"""A folder that someone else has sent runs no code, and reaches nothing outside itself."""

import base64
import os
import pickle
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from conftest import DRAFT, ENGINES, HTML, ROOT, build, built, contents, write
from pages import Page, pdf_text

from gmice_atlas import AtlasError
from gmice_atlas.files import cache
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.project import Project
from gmice_atlas.publishing.build import WORK
from gmice_atlas.publishing.vetting import vetted
from gmice_atlas.wording import say, wording_of

SECRET = "Kx7secret"


@pytest.fixture
def marker(tmp_path):
    """The file that a project's code would make."""
    yield tmp_path / "ran"
    assert not (tmp_path / "ran").exists()


@pytest.fixture
def outside(tmp_path, monkeypatch):
    monkeypatch.setenv("TOKEN", SECRET)
    return write(tmp_path / "outside.txt", SECRET)


def own_copy(project, name, added):
    return write(project / "templates" / name, (ROOT / "templates" / name).read_text("utf-8") + added)


def review(cli, project, *options):
    return cli("review", project / "data/relations/draft.yaml", "--project", project, "--out", project, *options)


@pytest.mark.parametrize("template", ["index.qmd", "review.qmd", "proof.html", "changes.md"])
def test_no_command_runs_python_from_a_template(cli, draft, tmp_path, marker, monkeypatch, template):
    monkeypatch.chdir(project := draft())
    write(project / "templates" / template, f"\n{{{{ cycler.__init__.__globals__.os.mkdir('{marker}') }}}}")
    write(project / "paper.txt", "I = 3.1 log10(PGA) + 0.4\n")
    commands = {
        "index.qmd": ["build", *HTML],
        "review.qmd": ["review", "data/relations/draft.yaml"],
        "proof.html": ["draft", "paper.txt", "--proof", "proof.html"],
        "changes.md": ["changes", "."],
    }
    result = cli(*commands[template])
    assert result.status == 2
    assert f"templates/{template}:2: the template fails: access to attribute '__init__'" in result.err


@pytest.mark.parametrize(
    "expression",
    ["report.source.path.read_text()", "report.source.path.parent", "report.catalogue.project", "report.curves.keys()"],
)
def test_a_template_gets_no_object_that_leads_to_a_file(cli, draft, expression):
    write((project := draft()) / "templates/review.qmd", f"{{{{ {expression} }}}}")
    assert "review.qmd:1: the template fails" in review(cli, project, "--format", "html").err


def test_a_number_of_numpys_reaches_a_template_as_a_plain_one(draft, marker):
    write((project := draft()) / "templates/own.qmd", "{{ x }} {{ x.tofile is defined }} {{ names | join }}")
    assert Templates(Project(project)).render("own.qmd", x=np.float64(1.5), names={"b", "a"}) == "1.5 False ab"


@pytest.mark.parametrize("text", ["{{ 1 / 0 }}", "{% include 'own.qmd' %}", "{% include '../../outside.txt' %}"])
def test_whatever_fails_in_a_template_gets_a_message(draft, outside, text):
    write((project := draft()) / "templates/own.qmd", text)
    with pytest.raises(AtlasError, match=r"own.qmd:1: the template fails"):
        Templates(Project(project)).render("own.qmd")


@pytest.mark.parametrize("blank", ["pairs.__class__", "pairs[0]", "pairs:{pairs.upper}"])
def test_a_sentence_prints_only_its_blanks(draft, blank):
    write((project := draft()) / "templates/sentences/differences.yaml", f"apart: '{{{blank}}}'\n")
    with wording_of(Project(project)), pytest.raises(AtlasError, match="cannot be filled in"):
        say("differences.apart", pairs="1 pair")


@pytest.mark.parametrize("name", ["review.qmd", "assets/site.css", "style.typ", "sentences/review.yaml"])
def test_a_template_is_no_link_out_of_the_project(cli, draft, outside, name):
    (link := draft() / "templates" / name).parent.mkdir(parents=True)
    link.symlink_to(outside)
    assert f"{link}: is a link to a file outside the project" in review(cli, draft()).err


@pytest.mark.parametrize("name", ["quarto.lua", "guard.lua"])
def test_a_projects_filter_is_not_run(cli, draft, marker, name):
    write((project := draft()) / "templates/engine" / name, f'io.open("{marker}", "w"):close()')
    result = review(cli, project, "--format", "html")
    assert result.status == 0 and f"{name} is not used" in result.err


def test_a_projects_scripts_reach_neither_its_site_nor_a_new_project(cli, small, tmp_path):
    for name in ("assets/search.js", "assets/lookup.js", "starter/Makefile", "starter/dot-github/workflows/site.yml"):
        write(small / "templates" / name, SECRET)
    cli("init", tmp_path / "new", "--project", small)
    files = contents(built(small, small / "build", *HTML)) | contents(tmp_path / "new")
    assert {"Makefile", "assets/search.js"} <= files.keys()
    assert [name for name, content in files.items() if SECRET.encode() in content] == []


REFUSED = {
    "_quarto.yml": [
        "project: {pre-render: touch ran}",
        "project: {post-render: touch ran}",
        "project: {output-dir: ../..}",
        "project: {resources: ['../*']}",
        "filters: [/a.lua]",
        "shortcodes: [a.lua]",
        "metadata-files: [/a.yml]",
        "website: {page-footer: /etc/hostname}",
        "format: {html: {theme: /a.scss}}",
        "format: writer.lua",
        "format: {html: {embed-resources: true}}",
        "format: {writer.lua: default}",
        "<<: {filters: [a.lua]}",
        "- filters",
    ],
    "index.qmd": [
        "---\nengine: jupyter\n---",
        "---\ninclude-in-header: /etc/hostname\n---",
        "---\ninclude-after-body: [{text: a}, {file: /etc/hostname}]\n---",
        "---\nbibliography: ../a.bib\n...",
        "---\nformat:\n  html:\n    filters: [a.lua]\n---",
        "---\ntitle: a\n---\n\n---\nfilters: [a.lua]\n---",
        "---\n\n# A\n\n---\nfilters: [a.lua]\n---",
        "A\n\n-<!-- -->--\nfilters: [a.lua]\n---",
        "A\n\n> ---\n> csl: /a.csl\n> ---",
        "A\r\r---\rfilters: [a.lua]\r---",
        '---\nsubtitle: |\n  ```\ntitle: "\n  ```\nfilters: [a.lua]\n#"\n---',
        "```{python}\nopen('ran', 'w')\n```",
        "> ```` {r, echo=FALSE}\n> 1\n> ````",
        "`{r} 1`",
        "{{< env HOME >}}",
        "{{< include /etc/hostname >}}",
        "`Str 1`{=pandoc-native}",
        "<SCRIPT>alert(1)</SCRIPT>",
        '<script src="assets/../../../a.js"></script>',
        "<img src=a onerror=alert(1)>",
        "[a]{onclick=alert(1)}",
        '<a href="javascript:alert(1)">a</a>',
    ],
    "style.typ": ['#import "@local/mine:1.0.0": *'],
    "engine/page.html": ["${ /etc/hostname() }", "$title:../../a.txt()$"],
}


@pytest.mark.parametrize(("name", "text"), [(name, text) for name, texts in REFUSED.items() for text in texts])
def test_what_an_engine_would_run_or_fetch_is_refused(tmp_path, name, text):
    with pytest.raises(AtlasError, match="may change only text and style"):
        vetted(Project(tmp_path), name, text.encode())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("_quarto.yml", "format:\n  html: {theme: cosmo, toc: true, css: [assets/site.css]}\n  docx: default\n"),
        (
            "index.qmd",
            "---\nauthor: [{name: A. Example}]\n---\nA\n\n---\n\n```{.python}\n1\n```\na | b\n--- | ---\n1 | 2\n",
        ),
        ("engine/page.html", "$styles.html()$\n"),
    ],
)
def test_text_and_style_pass_without_their_comments(tmp_path, name, text):
    assert vetted(Project(tmp_path), name, f"<!-- A\nremark -->{text}".encode()) == text.encode()


@pytest.mark.parametrize("engine", ENGINES)
def test_a_refusal_names_the_template_and_its_line(small, engine):
    template = write(small / "templates/parts/methods.qmd", "Ours.\n\n{% raw %}{{< env HOME >}}{% endraw %}\n")
    result = build(small, small / "build", "--engine", engine)
    assert result.returncode == 2 and f"{template}:3: '{{{{< env HOME >}}}}' is a shortcode" in result.stderr


@pytest.mark.parametrize("engine", ENGINES)
def test_a_review_takes_in_no_outside_file_or_variable(cli, draft, outside, engine):
    page = f"""---
title: 'Ours \\{{\\{{\\< env TOKEN \\>\\}}\\}} \\{{\\{{\\< env HOME \\>\\}}\\}}'
format: {{html: {{embed-resources: true, minimal: true, css: assets/site.css}}}}
---

![]({outside}) ![]({"../" * 9}{outside}) <img src="{outside}"> <img src="file://{outside}">
"""
    write((project := draft()) / "templates/review.qmd", page)
    write(project / "templates/assets/site.css", f"@import url({outside}); p {{ background: url({outside}) }}")
    assert review(cli, project, "--engine", engine, "--format", "html").status == 0
    html = (project / "review.html").read_text("utf-8")
    assert "Ours" in html and "default-src 'none'" in html.partition("Ours")[0]
    assert not any(each in html for each in (SECRET, base64.b64encode(SECRET.encode()).decode(), f"{Path.home()}<"))
    for suffix in ("docx", "pdf"):
        assert review(cli, project, "--engine", engine, "--format", suffix).status == 2
        assert not (project / f"review.{suffix}").exists()


@pytest.mark.parametrize("engine", ENGINES)
def test_a_project_still_changes_the_text_and_style_of_a_review(cli, draft, engine):
    own_copy(project := draft(), "review.qmd", "\nYours sincerely\n")
    own_copy(project, "assets/site.css", "h1 { color: teal }")
    assert review(cli, project, "--engine", engine).status == 0
    html, word = (project / "review.html").read_text("utf-8"), zipfile.ZipFile(project / "review.docx")
    assert "color: teal" in html and 'src="data:image/svg+xml' in html
    texts = [html, pdf_text(project / "review.pdf"), word.read("word/document.xml").decode()]
    assert all("Yours sincerely" in text for text in texts)


def test_typst_reads_nothing_outside_its_folder(cli, draft, outside):
    own_copy(project := draft(), "style.typ", f'#read("{"../" * 9}{outside}")')
    assert "Typst failed" in review(cli, project, "--format", "pdf").err


def test_no_module_or_setting_of_the_current_folder_is_loaded(small, marker):
    for name in ("multiprocessing/__init__", "matplotlib", "typst", "sitecustomize", "gmice_atlas/__init__", "backend"):
        write(small / f"{name}.py", f"open({str(marker)!r}, 'w')")
    write(small / "matplotlibrc", "backend: module://backend\n")
    write(small / "data/relations/draft.yaml", DRAFT.replace("3.50", "3.41"))
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONSAFEPATH"}
    assert "3.41" in Page(built(".", small / "build", *HTML, cwd=small, env=environment) / "sources/draft.html").text


class Payload:
    def __init__(self, marker):
        self.marker = marker

    def __reduce__(self):
        return os.mkdir, (str(self.marker),)


def test_a_build_folder_from_elsewhere_is_neither_unpickled_nor_believed(small, marker, monkeypatch):
    before = contents(small / "build/site")
    monkeypatch.setattr(cache, "_installation", lambda: "another computer")
    for entry in list((small / "build" / WORK / "results").iterdir())[::2]:
        write(entry, pickle.dumps(Payload(marker)))
    assert "Built" in build(small, small / "build").stdout
    assert contents(small / "build/site") == before


@pytest.mark.parametrize("name", ["", "lock", "manifest.json", "results", "scratch"])
def test_a_link_in_the_build_folder_leads_a_build_to_no_other_file(small, tmp_path, name):
    own = {f"{tmp_path}/ours/{each}": b"mine" for each in ("lock", "manifest.json", "0" * 64, "site/index.html")}
    for path, content in own.items():
        write(Path(path), content)
    shutil.rmtree(small / "build" / WORK / name, ignore_errors=True)
    (link := small / "build" / WORK / name).unlink(missing_ok=True)
    link.symlink_to(tmp_path / "ours" / (name if name in ("lock", "manifest.json") else ""))
    built(small, small / "build", *HTML)
    assert {f"{tmp_path}/ours/{each}": content for each, content in contents(tmp_path / "ours").items()} == own
