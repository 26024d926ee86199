"""The shape of the package, which docs/development.md describes."""

import inspect
import re
import subprocess
import sys
from collections import Counter

import pytest
from conftest import ROOT
from imports import imports_of

import gmice_atlas

PACKAGE = ROOT / "src/gmice_atlas"
MODULES = sorted(PACKAGE.rglob("*.py"))
FOLDERS = [
    "files",
    "relations",
    "observations",
    "analysis",
    "audit",
    "figures",
    "pages",
    "publishing",
    "authoring",
    "cli",
]


def test_a_folder_imports_only_folders_before_it():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(FOLDERS)
    for place, folder in enumerate(FOLDERS[:-1]):
        for path in (PACKAGE / folder).rglob("*.py"):
            used = {name.split(".")[1] for name in imports_of(path) if name.startswith("gmice_atlas.")}
            assert used.isdisjoint([*FOLDERS[place + 1 :], "atlas"]), path


def test_no_name_is_used_twice():
    names = Counter(path.name for path in MODULES if path.name != "__init__.py")
    assert [name for name, count in names.items() if count > 1] == []


def test_no_module_names_a_source(atlas):
    for path in MODULES:
        assert atlas.sources.keys().isdisjoint(re.findall(r"\w+", path.read_text("utf-8"))), path


@pytest.mark.parametrize(
    "function",
    [
        gmice_atlas.load,
        *(
            getattr(gmice_atlas.Atlas, name)
            for name in ("select", "diff", "pairwise", "plot", "check", "score", "fit", "hazard")
        ),
        *(getattr(gmice_atlas.Relation, name) for name in ("intensity", "motion", "in_range", "scatter", "exceedance")),
    ],
)
def test_public_functions_document_every_argument(function):
    assert [name for name in inspect.signature(function).parameters if f"{name}:" not in function.__doc__] in (
        [],
        ["self"],
    )


def test_the_command_line_starts_without_heavy_libraries():
    probe = "import sys, gmice_atlas.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout.split()
    assert {"numpy", "pandas", "pydantic", "matplotlib"}.isdisjoint(loaded)


def test_imports_stand_inside_functions_only_at_these_borders():
    """Each spares a quick command a heavy library, or a part of the package that loads one."""
    inner = {path.relative_to(PACKAGE).as_posix() for path in MODULES if any(imports_of(path).values())}
    scipy = {"analysis/observed/field.py", "analysis/regression.py", "analysis/spread.py", "observations/geography.py"}
    scipy |= {"relations/scatter.py"}
    audit = {"audit/doubted.py"}
    pandas = {"atlas.py", "analysis/pairwise.py", "cli/converting/convert.py"}
    plotting = {"figures/plot.py", "figures/drawing/export.py", "publishing/build.py", "publishing/figure_cache.py"}
    formats = {
        "authoring/draft/manuscript.py",
        "authoring/draft/proof.py",
        "files/bibliography.py",
        "files/workbook.py",
    }
    formats |= {"files/typefaces.py", "relations/conditions/regions.py"}
    assert inner == scipy | pandas | audit | plotting | formats | {
        "cli/__init__.py",
        "cli/progress.py",
        "cli/publish.py",
    }
