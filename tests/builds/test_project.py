"""The project as others get it: installed, started with `init`, and documented."""

import doctest
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest
import yaml
from conftest import ATLAS, ROOT, built, follow_schema, write
from packaging.requirements import Requirement
from packaging.version import Version
from pages import Page

import gmice_atlas


def test_init_overwrites_nothing(cli, tmp_path):
    mine = write(tmp_path / "Makefile", "mine")
    assert "kept" in cli("init", tmp_path).out
    assert mine.read_text() == "mine"
    assert cli("check", "--project", tmp_path).status == 0


def test_the_walk_through(tmp_path):
    text = (ROOT / "docs/your-paper.md").read_text("utf-8")
    commands = "".join(
        re.findall(
            r"```sh\n(.*?)```", text.partition("## Referee a manuscript")[2].partition("## Publish")[0], re.DOTALL
        )
    )
    assert "make check" in commands
    environment = os.environ | {"PATH": f"{Path(ATLAS).parent}{os.pathsep}{os.environ['PATH']}"}
    result = subprocess.run(["sh", "-ec", commands], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    for shown in re.findall(r"```text\n(.*?)```", text, re.DOTALL):
        assert shown in result.stdout
    assert "0.502 would agree as 0.520, two digits swapped" in Page(tmp_path / "review.html").text
    site = tmp_path / "review/build/site"
    assert "differs" in Page(site / "consistency.html").text
    home = Page(site / "index.html")
    assert "and the published relations" in home.text and "sources/draft.html" in [
        each.removeprefix("./") for each in home.values("href")
    ]
    assert "would move a curve" in home.text
    assert "converter" not in home.values("id") and "wanted.html" not in home.values("href")
    assert "mend the atlas" not in Page(site / "wanted.html").text
    # A project builds its own pages only.
    assert [path.name for path in site.glob("comparisons/*.html")] == ["draft-vs-literature.html"]
    assert not (site / "sources/faenza2010.html").exists()
    assert "Tselentis" not in Page(site / "consistency.html").text


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_outside_the_checkout(tmp_path, origin):
    source, pip = tmp_path / "source", [sys.executable, "-m", "pip", "--quiet"]
    for name in ("src", "data", "comparisons", "pages", "templates"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    # What a file manager leaves behind must not reach `init`.
    write(source / "templates/starter/.DS_Store", b"\x00\x00\x00\x01Bud1\xff")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, source)
    offline = ["--no-deps", "--no-index", "--no-build-isolation"]
    if origin == "wheel":
        subprocess.run([*pip, "wheel", *offline, "--wheel-dir", tmp_path, source], check=True)
        requirement = next(tmp_path.glob("*.whl"))
    else:
        for command in ("init -q", "add .", "-c user.name=t -c user.email=t@example.org commit -qm t"):
            subprocess.run(["git", *command.split()], cwd=source, check=True)
        requirement = f"git+{source.as_uri()}"
    subprocess.run(
        [*pip, "install", *offline, "--no-compile", "--target", tmp_path / "installed", requirement], check=True
    )
    shutil.rmtree(source)
    # The installed copy comes first on the path; the libraries come from this environment.
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(tmp_path / "installed"), sysconfig.get_path("purelib")])
    }

    def run(*arguments):
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, text=True)

    assert "installed" in run("-c", "from gmice_atlas.project import BUNDLED; print(BUNDLED)")
    assert "wald1999/pga" in run("-m", "gmice_atlas", "list")
    run("-m", "gmice_atlas", "init", "mine")
    assert (tmp_path / "mine/.github/workflows/site.yml").is_file()
    assert not (tmp_path / "mine/.DS_Store").exists()
    if origin == "wheel":
        assert (tmp_path / "mine/requirements.txt").read_text("utf-8").endswith(f"\n./{requirement.name}\n")
        assert (tmp_path / "mine" / requirement.name).read_bytes() == requirement.read_bytes()
        write(tmp_path / "mine/comparisons/draft-vs-literature.yaml", "relations: [draft/pga]\n")
        site = built(tmp_path / "mine", tmp_path / "out", env=environment)
        assert (site / "report.pdf").is_file() and (site / "pages/comparison.docx").is_file()


def test_the_workflows_follow_githubs_schema():
    workflows = [ROOT / ".github/workflows/site.yml", ROOT / "templates/starter/dot-github/workflows/site.yml"]
    assert follow_schema("--builtin-schema", "vendor.github-workflows", *workflows)


def test_the_workflow_publishes_with_the_quarto_that_is_tested():
    (tested,) = re.findall(r"QUARTO=([\d.]+)", (ROOT / ".ci/run").read_text("utf-8"))
    steps = yaml.safe_load((ROOT / ".github/workflows/site.yml").read_bytes())["jobs"]["build"]["steps"]
    assert [step["with"]["version"] for step in steps if "quarto" in step.get("uses", "")] == [tested]


def test_the_python_examples_in_the_docs():
    text = (ROOT / "docs/python.md").read_text("utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, attempted > 10) == (0, True)


def test_the_workflows_use_no_action_on_node_20():
    # The first major version of each that runs on Node 24, or later ones.
    oldest = {"checkout": 5, "setup-python": 6, "upload-pages-artifact": 5, "deploy-pages": 5}
    for path in (ROOT / ".github/workflows/site.yml", ROOT / "templates/starter/dot-github/workflows/site.yml"):
        used = re.findall(r"uses: actions/([\w-]+)@v(\d+)", path.read_text("utf-8"))
        assert used and all(int(version) >= oldest[name] for name, version in used)


@pytest.mark.parametrize("python", ["3.11", "3.14", "3.15"])
def test_each_python_has_one_pin_of_every_dependency(python):
    lines = [line for line in (ROOT / "requirements.txt").read_text("utf-8").splitlines() if not line.startswith("#")]
    pins = [pin for pin in map(Requirement, lines) if not pin.marker or pin.marker.evaluate({"python_version": python})]
    versions = {pin.name: next(iter(pin.specifier)).version for pin in pins}
    assert len(versions) == len(pins)
    needed = {
        each.name: each
        for each in map(
            Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
        )
    }
    assert all(versions[name] in each.specifier for name, each in needed.items())
    # With typer 0.16 a missing argument is a traceback. SciPy's first wheels for 3.15 are of 1.18.
    assert "0.16.0" not in needed["typer"].specifier
    assert python != "3.15" or Version(versions["scipy"]) >= Version("1.18")


def test_the_examples_of_the_format_page_load(tmp_path):
    whole, *parts = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/format.md").read_text("utf-8"), re.DOTALL)
    head = whole.partition("relations:")[0]
    for number, part in enumerate(["", *parts]):
        write(tmp_path / f"data/relations/s{number}.yaml", (head if "relations:" in part else whole) + part)
    atlas = gmice_atlas.load(tmp_path)
    assert (atlas["s0/pga"].intensity(100), atlas[f"s{len(parts)}/sa0.3"].intensity(100)) == pytest.approx((5.6, 6.2))
