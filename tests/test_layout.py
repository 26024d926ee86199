"""The shape of the package, which docs/development.md describes."""

import inspect
import re
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

import pytest
from conftest import ROOT
from imports import imports_of

import gmice_atlas
from gmice_atlas.cli import COMMANDS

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
    "tasks",
    "cli",
]


def test_a_folder_imports_only_folders_before_it():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(FOLDERS)
    for place, folder in enumerate(FOLDERS[:-1]):
        for path in (PACKAGE / folder).rglob("*.py"):
            used = {name.split(".")[1] for name in imports_of(path) if name.startswith("gmice_atlas.")}
            assert used.isdisjoint([*FOLDERS[place + 1 :], "atlas", "relation"]), path
    for path in (PACKAGE / "files").glob("*.py"):
        assert not [
            name for name in imports_of(path) if name.startswith(("gmice_atlas.project", "gmice_atlas.wording"))
        ]


def test_no_modules_import_each_other():
    """Not even for their types, or inside a function."""
    names = {path: ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts) for path in MODULES}
    uses = {
        module: {each for name in imports_of(path) for each in (name, name.rpartition(".")[0])} & set(names.values())
        for path, module in names.items()
    }
    order = list(TopologicalSorter(uses).static_order())
    assert order.index("gmice_atlas.files.decoding") < order.index("gmice_atlas.project")


def test_no_name_is_used_twice():
    names = Counter(path.name for path in MODULES if path.name != "__init__.py")
    assert [name for name, count in names.items() if count > 1] == []


def test_no_module_names_a_source(catalogue):
    for path in MODULES:
        assert catalogue.sources.keys().isdisjoint(re.findall(r"\w+", path.read_text("utf-8"))), path


def own_names(kind):
    return sorted(name for name in vars(kind) if not name.startswith("_"))


@pytest.mark.parametrize("kind", [gmice_atlas.Atlas, gmice_atlas.Relation])
def test_every_public_name_is_in_the_docs_and_documents_its_arguments(kind):
    docs = (ROOT / "docs/python.md").read_text("utf-8")
    for name in own_names(kind):
        member = getattr(kind, name)
        assert re.search(rf"[.`]{name}\b", docs) and member.__doc__, name
        arguments = inspect.signature(member).parameters if callable(member) else ()
        assert [each for each in arguments if f"{each}:" not in member.__doc__] in ([], ["self"]), name


def test_a_relation_shows_no_other_name(atlas):
    assert [name for name in dir(atlas["wald1999/pga"]) if not name.startswith("_")] == own_names(gmice_atlas.Relation)


def test_every_command_is_in_the_library():
    methods = {"list": "table"}
    assert [name for name in COMMANDS if not hasattr(gmice_atlas.Atlas, methods.get(name, name))] == []


def test_the_command_line_starts_without_heavy_libraries():
    probe = "import sys, gmice_atlas.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout.split()
    assert {"numpy", "pandas", "pydantic", "matplotlib"}.isdisjoint(loaded)


def test_imports_stand_inside_functions_only_at_these_borders():
    """Each spares a quick command a heavy library, or a part of the package that loads one."""
    inner = {path.relative_to(PACKAGE).as_posix() for path in MODULES if any(imports_of(path).values())}
    scipy = {"analysis/observed/field.py", "analysis/regression.py", "analysis/spread.py", "observations/geography.py"}
    scipy |= {"relations/scatter.py"}
    audit = {"audit/doubted.py", "tasks/browsing.py"}
    pandas = {"atlas.py", "analysis/pairwise.py", "analysis/stale_fits.py", "tasks/converting/run_convert.py"}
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
