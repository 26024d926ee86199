import io
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st

import gmice_atlas
from gmice_atlas import AtlasError
from gmice_atlas.authoring.origin import Origin
from gmice_atlas.cli import author, main
from gmice_atlas.files.entries import BlankError
from gmice_atlas.relations.catalogue import Catalogue

pytest_plugins = ["browsing"]
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# All that UTF-8 can hold. Left to itself, `st.text` first tries to encode each of them, which takes seconds.
CHARACTERS = st.characters(exclude_categories=["Cs"])
ROOT = Path(__file__).parents[1]
ATLAS = str(Path(sys.executable).with_name("gmice-atlas"))
HTML = ("--engine", "pandoc", "--format", "html")
DRAFT = """\
format: 1
label: Draft
scale: MMI
evidence: paper
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 3.50*log10(PGA) - 1.00
    valid: IV-VIII
"""


@dataclass
class Outcome:
    status: int
    out: str
    err: str
    approve: Callable[[str], None]

    @property
    def json(self):
        assert self.status in (0, 1), self.err
        return json.loads(self.out, parse_constant=pytest.fail)

    def refuses(self, *words):
        assert self.status == 2, self.out
        message = self.err[self.err.index("error: ") :]
        assert message.count("\n") == 1, message
        for word in words:
            assert word in message
        self.approve(message)
        return True


@pytest.fixture(scope="session", autouse=True)
def _apart_from_this_machine(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GMICE_ATLAS_CACHE", str(tmp_path_factory.mktemp("users-cache")))
        # What `init` says would depend on whether this checkout has been pushed.
        patch.setattr(author, "installed_origin", Origin)
        yield


@pytest.fixture(scope="session")
def atlas():
    return gmice_atlas.load(ROOT)


@pytest.fixture(scope="session")
def catalogue():
    """The same, as the package's own analyses take it."""
    return Catalogue.of(ROOT)


@pytest.fixture
def approve(snapshot, tmp_path):
    """Holds a message against the one that was read and approved; see tests/approved."""

    def check(message):
        assert str(message).replace(f"{tmp_path}/", "").replace(f"{ROOT}/", "").strip() == snapshot

    return check


@pytest.fixture(autouse=True)
def _every_error_has_a_cause_and_a_mend(monkeypatch):
    made, make = [], AtlasError.__init__

    def record(error, *arguments, **more):
        make(error, *arguments, **more)
        # A blank is worded later, when its key is known.
        made.extend([] if isinstance(error, BlankError) else [(error.cause, error.mend)])

    monkeypatch.setattr(AtlasError, "__init__", record)
    yield
    for cause, mend in set(made):
        assert isinstance(cause, str) and cause, mend
        assert re.fullmatch(r"[A-Z][a-z ].*", mend or "", re.DOTALL), (cause, mend)


@pytest.fixture
def cli(capsys, approve):
    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        return Outcome(ended.value.code or 0, *capsys.readouterr(), approve)

    return run


def follow_schema(*arguments):
    """Whether check-jsonschema, given these arguments, accepts the files."""
    from check_jsonschema import main

    with pytest.raises(SystemExit) as ended:
        main([str(argument) for argument in arguments])
    return ended.value.code == 0


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.fixture
def draft(tmp_path):
    """Writes a project with one source, and returns its folder."""

    def make(content=DRAFT, name="draft.yaml"):
        write(tmp_path / "project" / "data" / "relations" / name, content)
        return tmp_path / "project"

    return make


@pytest.fixture
def case(draft):
    """The atlas with one of tests/cases as the source `case`."""

    def load(name, *replacements):
        (path,) = ROOT.glob(f"tests/cases/*/{name}*.yaml")
        text = path.read_text("utf-8")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        return gmice_atlas.load(draft(text, "case.yaml"))

    return load


@pytest.fixture(scope="session")
def shared():
    def find(name):
        if not (path := ROOT.parent / "shared" / name).exists():
            pytest.skip(f"other people's data is not part of the project, and ../shared/{name} is absent")
        return path

    return find


def build(project, out, *options, **run_options):
    """In this process, which has the libraries loaded, unless `run_options` ask for one of its own."""
    arguments = ["build", "--project", str(project), "--out", str(out), *(options or ("--engine", "pandoc"))]
    if run_options:
        return subprocess.run([ATLAS, *arguments], capture_output=True, text=True, **run_options)
    with redirect_stdout(io.StringIO()) as stdout, redirect_stderr(io.StringIO()) as stderr:
        try:
            main([*arguments, "--jobs", "1"])
        except SystemExit as ended:
            return subprocess.CompletedProcess(arguments, ended.code or 0, stdout.getvalue(), stderr.getvalue())


def built(project, out, *options, **run_options):
    result = build(project, out, *options, **run_options)
    assert result.returncode == 0, result.stderr
    return Path(out) / "site"


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The whole atlas, built by the embedded engine."""
    return built(ROOT, tmp_path_factory.mktemp("atlas"), env=os.environ)


@pytest.fixture(scope="session")
def _small(tmp_path_factory):
    project = tmp_path_factory.mktemp("small")
    write(project / "data/relations/draft.yaml", DRAFT)
    write(project / "comparisons/mine.yaml", "relations: [draft/pga, bilal2014/pga]\nviews: [overlay]\n")
    return built(project, project / "build").parents[1]


@pytest.fixture
def small(_small, tmp_path):
    """A project of one source and one figure, already built once."""
    return shutil.copytree(_small, tmp_path / "small")


AWKWARD = "=<script>alert(1)</script> {{< env HOME >}} {{ 7*7 }} ```{r} $x$ @wald1999 #h a|b Ωμέγα șț *b* [l](u) {#id}"
ENGINES = [
    "pandoc",
    pytest.param("quarto", marks=pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on PATH")),
]


@pytest.fixture(scope="session", params=ENGINES)
def awkward_site(request, tmp_path_factory):
    """A site in which every text that a user can write is full of syntax."""
    project, text = tmp_path_factory.mktemp("awkward"), json.dumps(AWKWARD)
    write(
        project / "data/relations/draft.yaml",
        DRAFT.replace("label: Draft", f"label: {text}\nregion: {text}\nnote: {text}"),
    )
    comparison = f"title: {text}\ngroup: {text}\ncommentary: {text}\nrelations: [draft/pga, wald1999/pga]\n"
    write(project / "comparisons/mine.yaml", comparison)
    return built(project, project / "build", "--engine", request.param)


@pytest.fixture
def world(tmp_path):
    from world import World

    return World(tmp_path / "world")


@pytest.fixture
def wanted(world, monkeypatch):
    """The current folder is a project with recalled/pga, unread/pga, gone/pga and the source `bare`."""
    from world import GONE, RECALLED, UNREAD

    world.add(recalled=RECALLED, unread=UNREAD, gone=GONE, bare={key: GONE[key] for key in GONE if key != "relations"})
    monkeypatch.chdir(world.folder)
    return world
