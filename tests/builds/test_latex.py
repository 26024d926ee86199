"""The site's tables in real LaTeX."""

import re
import shutil
import subprocess

import pytest
from conftest import write

from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.latex.latex_table import latex_table

pytestmark = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not on PATH")


def faults(folder, paths, options="10pt"):
    """LaTeX's errors and overfull boxes, each with the file that it was reading."""
    body = "\n".join(rf"\typeout{{FILE {number}}}\input{{{path}}}\clearpage" for number, path in enumerate(paths))
    preamble = rf"\documentclass[a4paper,{options}]{{article}}\usepackage{{longtable}}"
    write(folder / "all.tex", rf"{preamble}\begin{{document}}{body}\end{{document}}")
    # The widths of a longtable settle in the second run.
    for _ in range(2):
        subprocess.run(
            ["pdflatex", "-interaction=nonstopmode", "-draftmode", "all.tex"], cwd=folder, capture_output=True
        )
    _, *logs = re.split(r"FILE \d+", (folder / "all.log").read_text("latin-1"))
    return [
        (str(path), fault)
        for path, log in zip(paths, logs, strict=True)
        for fault in re.findall(r"(?m)^(?:!|Overfull|LaTeX Warning: Float too large|Missing character).*", log)
    ]


@pytest.mark.parametrize("options", ["10pt", "12pt"])
def test_every_table_of_the_site_fits_an_a4_article(site, tmp_path, options):
    paths = sorted(set(site.rglob("*.tex")) - set(site.glob("pages/*")))
    assert len(paths) > 150
    assert faults(tmp_path, paths, options) == []


def test_wide_and_awkward_tables_fit_too(tmp_path):
    many = Table(["Name", *(f"c{k}" for k in range(30))], [["[a] Б_1 & 5%", *(f"{k}.125" for k in range(30))]], "Many.")
    long = Table(["A", "B", "C"], [["W" * 60, "https://example.org/" + "a_b/" * 30, "word " * 150]] * 3, "Long.")
    paths = [
        write(tmp_path / f"{name}.tex", latex_table(table)) for name, table in {"many": many, "long": long}.items()
    ]
    assert faults(tmp_path, paths) == []
    assert all(f" {k}.125" in latex_table(many) for k in range(30))


def test_an_overfull_table_is_noticed(tmp_path):
    path = write(tmp_path / "wide.tex", r"\noindent\begin{tabular}{l}" + "wide " * 40 + r"\end{tabular}")
    assert "Overfull" in faults(tmp_path, [path])[0][1]
