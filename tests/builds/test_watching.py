"""Which saves start a build. test_build.py has the command as a whole."""

import queue
import threading

import pytest
from conftest import DRAFT, write

from gmice_atlas.project import Project
from gmice_atlas.publishing.watching import watch


class StopError(Exception):
    pass


@pytest.fixture
def builds(tmp_path):
    """Gets an item for each build of the project in tmp_path, which names observations outside it."""
    root, started, stopping = tmp_path / "project", queue.Queue(), threading.Event()
    source = write(root / "data/relations/draft.yaml", DRAFT)
    write(tmp_path / "far/pairs.csv", "")
    write(root / "comparisons/mine.yaml", "scores: [{title: Far, files: ../far/pairs.csv}]\n")

    def build():
        if stopping.is_set():
            raise StopError
        started.put(None)

    def keep_building():
        with pytest.raises(StopError):
            watch(Project(root), build, print)

    (thread := threading.Thread(target=keep_building, daemon=True)).start()
    # The observations are looked for after the first build, so a second follows with them watched.
    for _ in range(2):
        started.get(timeout=30)
    yield started
    stopping.set()
    write(source, "")
    thread.join(30)


def by_renaming(root):
    write(root / "data/relations/.draft.yaml.tmp", DRAFT).replace(root / "data/relations/draft.yaml")


SAVES = {
    "by renaming": by_renaming,
    "a new source": lambda root: write(root / "data/relations/new.yaml", DRAFT),
    "a removed source": lambda root: (root / "data/relations/draft.yaml").unlink(),
    "in a new folder": lambda root: write(root / "templates/parts/methods.qmd", "Ours."),
    "observations elsewhere": lambda root: write(root.parent / "far/pairs.csv", "I,PGA"),
}


@pytest.mark.parametrize("save", SAVES)
def test_a_save_starts_a_build(builds, tmp_path, save):
    SAVES[save](tmp_path / "project")
    assert builds.get(timeout=30) is None


def test_other_files_start_none(builds, tmp_path):
    for name in ("notes.txt", "build/site/index.html", "data/relations/.draft.yaml.swp", "data/relations/draft.yaml~"):
        write(tmp_path / "project" / name, "")
    with pytest.raises(queue.Empty):
        builds.get(timeout=0.5)
