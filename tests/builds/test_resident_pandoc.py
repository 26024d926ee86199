"""The Pandoc that stays, against one that is started for the page."""

import shutil
import subprocess
import sys
from unittest.mock import DEFAULT, Mock

import pytest
from conftest import ROOT, write
from sharing import TYPST_SOURCE

from gmice_atlas import AtlasError
from gmice_atlas.publishing.engines import embedded, resident

PAGES = {
    "usual": """\
---
title: Wald et al. (1999)
toc-title: Contents
reference-section-title: References
include-before-body: {text: "<nav>Home</nav>"}
---

## "Quoted" -- and $I = \\log_{10} a$

### Too deep for the contents

As @a1 says, e.g. in @fig-a and on [a page](b.qmd#c).[^1] Ωμέγα <a@example.org>

![Șț](a.svg){#fig-a fig-alt="A line"}

| a | b |
|---|--:|
| 1 | 2 |

```python
print(1)
```

[^1]: See [@a1, p. 3; @unknown].
""",
    "without a title": "\ufeffSaved\r\non Windows.\r\n",
    "in its own language": "---\ntitle: Titre\nlang: fr\nbibliography: absent.bib\nnocite: '@*'\n---\n\n\"Oui\" [@a1]\n",
}


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(ROOT / "templates/engine", (folder := tmp_path / "ș p a c e") / "engine")
    write(folder / "style.typ", "\ufeff// Saved on Windows, in Timișoara.\r\n#set par(justify: false)\r\n\r\n")
    write(folder / "references.bib", "@misc{a1, author = {Example, A.}, title = {A paper}, year = {2014}}")
    return folder


def rendered(folder, text):
    write(folder / "in/page.qmd", text)
    return embedded.render_page(folder, "in/page.qmd")["html"]


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.parametrize("convert", [embedded.render_page, TYPST_SOURCE], ids=["html", "typst"])
def test_both_give_the_same_bytes(folder, monkeypatch, name, convert):
    write(folder / "in/page.qmd", PAGES[name])
    with monkeypatch.context() as patch:
        patch.setattr(embedded, "_pandoc", pytest.fail)
        by_resident = convert(folder, "in/page.qmd")
    monkeypatch.setattr(resident, "converted", lambda *_: None)
    assert by_resident == convert(folder, "in/page.qmd")


def test_a_long_page_gets_a_pandoc_of_its_own(folder, monkeypatch):
    monkeypatch.setattr(resident, "converted", pytest.fail)
    assert b"<p>word</p>" in rendered(folder, "word" + " " * 200_000)


def test_tabs_become_spaces(folder):
    assert b"<code>a   b</code>" in rendered(folder, "```\na\tb\n```\n")


def test_a_failure_is_explained_and_the_next_page_is_rendered(folder, monkeypatch):
    with pytest.raises(AtlasError, match=r"Pandoc failed on in/page.qmd: .*YAML"):
        rendered(folder, "---\ntitle: [\n---\n")
    monkeypatch.setattr(embedded, "_pandoc", pytest.fail)
    assert b"<p>word</p>" in rendered(folder, "word")


def test_a_killed_pandoc_costs_no_page(folder):
    resident._process().kill()
    resident._process().wait()
    assert b"<p>word</p>" in rendered(folder, "word")


def test_the_answer_to_an_interrupted_page_does_not_become_the_next(folder):
    process = resident._process()
    process.stdout = Mock(wraps=process.stdout, closed=False)
    process.stdout.readline.side_effect = [KeyboardInterrupt, DEFAULT]
    write(folder / "first.qmd", "first")
    with pytest.raises(KeyboardInterrupt):
        embedded.render_page(folder, "first.qmd")
    assert b"<p>second</p>" in rendered(folder, "second")


def test_it_ends_with_its_process_and_without_a_warning():
    program = f"import {resident.__name__} as resident; resident._process()"
    assert subprocess.run([sys.executable, "-Wall", "-c", program], capture_output=True, check=True).stderr == b""
