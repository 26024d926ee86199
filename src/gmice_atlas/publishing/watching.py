"""Builds again whenever an input is saved, and carries on past a bad file."""

import time
from collections.abc import Callable
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.project import ABOUT, BIBLIOGRAPHY, COMPARISONS, SOURCES, TEMPLATES, Project
from gmice_atlas.publishing import manifest
from gmice_atlas.wording import forget_sentences

# In seconds.
INTERVAL = 0.03
State = dict[Path, tuple[int, int]]


def watch(project: Project, out: Path, build: Callable[[], None], report: Callable[[AtlasError], None]) -> None:
    """Until it is interrupted. The last good site stays in place while a file is bad."""
    # Files that a build read or missed, such as observations, which may be anywhere.
    others: set[Path] = set()
    while True:
        # Taken first, so that a save during the build is not lost.
        state = _state(project, others)
        forget_sentences()
        try:
            build()
        except AtlasError as error:
            report(error)
            others |= {Path(each.file) for each in error.each if each.file}
        except OSError as error:
            report(AtlasError(error.strerror or str(error), "Save again to retry.", error.filename))
        observed = manifest.read(out / "site" / manifest.NAME).get("observations") or {}
        others |= {project.root / name for name in observed}
        state = {path: mark for path, mark in _state(project, others).items() if path in others} | state
        while (now := _state(project, others)) == state:
            time.sleep(INTERVAL)
        # An editor may save in several steps.
        while now != state:
            time.sleep(INTERVAL)
            state, now = now, _state(project, others)


def _state(project: Project, others: set[Path]) -> State:
    root, state = project.root, {}
    folders = [root / SOURCES, root / COMPARISONS, root / TEMPLATES, *filter(Path.is_dir, others)]
    inside = [path for folder in folders for path in folder.rglob("[!.]*")]
    for path in [root / ABOUT, root / BIBLIOGRAPHY, *inside, *others]:
        try:
            status = path.stat()
        except OSError:
            continue
        if not path.is_dir():
            state[path] = status.st_mtime_ns, status.st_size
    return state
