"""Where a new project's CI gets the package."""

import subprocess

import pytest
from conftest import write

from gmice_atlas.authoring.origin import origin_of
from gmice_atlas.cli import author

AT = {"vcs_info": {"commit_id": "abc"}}


@pytest.fixture
def init(cli, tmp_path, monkeypatch):
    """The requirement and the last but one line printed, for what pip recorded of the install."""

    def run(record):
        monkeypatch.setattr(author, "installed_origin", lambda: origin_of(record))
        said = cli("init", folder := tmp_path / f"p{len(list(tmp_path.iterdir()))}").out.splitlines()[-2]
        lines = (folder / "requirements.txt").read_text("utf-8").splitlines()
        return "".join(line for line in lines if not line.startswith("#")), said

    return run


@pytest.mark.parametrize(
    ("record", "requirement", "said"),
    [
        ({"url": "https://example.org/a.git"} | AT, "gmice-atlas @ git+https://example.org/a.git@abc", "wrote"),
        (
            {"url": "https://example.org/a", "subdirectory": "x"} | AT,
            "gmice-atlas @ git+https://example.org/a@abc#subdirectory=x",
            "wrote",
        ),
        ({"url": "https://me:secret@example.org/a"} | AT, "gmice-atlas @ git+https://example.org/a@abc", "private"),
        ({"url": "ssh://git@example.org:22/a.git"} | AT, "gmice-atlas @ git+https://example.org/a.git@abc", "private"),
        ({"url": "https://example.org/a.whl"}, "gmice-atlas @ https://example.org/a.whl", "wrote"),
        ({"url": "https://example.org/a.whl?token=secret"}, "", "add one line"),
        ({"url": "file:///no/longer/there.whl"}, "", "add one line"),
        ({}, "", "add one line"),
    ],
)
def test_an_address(init, record, requirement, said):
    found = init(record)
    assert (found[0], said in found[1]) == (requirement, True)


def test_a_wheel_is_kept_in_the_project(init, tmp_path):
    wheel = write(tmp_path / "my files/gmice_atlas-1-py3-none-any.whl", "wheel")
    assert init({"url": wheel.as_uri()})[0] == f"./{wheel.name}"
    assert (tmp_path / "p1" / wheel.name).read_text() == "wheel"


def test_a_checkout_stands_for_the_repository_that_has_its_commit(init, tmp_path):
    def git(command):
        return subprocess.check_output(
            ["git", "-c", "user.name=t", "-c", "user.email=t@example.org", *command.split()], cwd=checkout, text=True
        ).strip()

    checkout = write(tmp_path / "checkout/file", "a").parent
    record = {"url": checkout.as_uri(), "dir_info": {"editable": True}}
    for command in ("init -q", "add .", "commit -qm t", "remote add origin git@example.org:me/a.git"):
        git(command)
    assert init(record)[0] == ""
    git("update-ref refs/remotes/origin/main HEAD")
    assert init(record)[0] == f"gmice-atlas @ git+https://example.org/me/a.git@{git('rev-parse HEAD')}"
    write(checkout / "file", "b")
    assert "without the changes" in init(record)[1]
