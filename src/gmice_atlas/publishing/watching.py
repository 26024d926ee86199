"""Builds again whenever an input is saved, and carries on past a bad file."""

from collections.abc import Callable, Generator
from contextlib import closing
from pathlib import Path

import watchfiles

from gmice_atlas.errors import AtlasError
from gmice_atlas.project import ABOUT, BIBLIOGRAPHY, COMPARISONS, PAGES, SOURCES, TEMPLATES, Project
from gmice_atlas.publishing import manifest


def watch(project: Project, build: Callable[[], None], report: Callable[[AtlasError | OSError], None]) -> None:
    """Until it is interrupted. The last good site stays in place while a file is bad."""
    inputs = {project.root / name for name in (ABOUT, BIBLIOGRAPHY, SOURCES, COMPARISONS, PAGES, TEMPLATES)}
    while True:
        # Started first, so that a save during the build is not lost.
        with closing(_listen(inputs)) as saves:
            named = set()
            try:
                build()
            except (AtlasError, OSError) as error:
                report(error)
                named = {Path(each.file) for each in getattr(error, "each", ()) if each.file}
            # Observations may be anywhere. One that was not watched may have changed.
            named |= {project.root / name for name in manifest.observation_names(project)}
            if unwatched := {path for path in named if not any(map(path.is_relative_to, inputs))}:
                inputs |= unwatched
            else:
                next(filter(None, saves))


def _listen(inputs: set[Path]) -> Generator[object, None, None]:
    """At each call, the changes since the last one to these files and folders, which need not exist yet."""
    inside = [path for folder in inputs for path in folder.rglob("[!.]*")]
    wanted = {path.resolve() for path in inside} | {
        way for path in inputs for way in (path.resolve(), path.parent.resolve() / path.name)
    }

    def concerns_an_input(_: object, name: str) -> bool:
        path = Path(name)
        is_within = not path.name.startswith((".", "~")) and not path.name.endswith("~") and path.parent in wanted
        return is_within or any(each.is_relative_to(path) for each in wanted)

    # Folders, since editors save by replacing a file; and none in depth, since a project holds its build and .venv.
    folders = {path for path in wanted if path.is_dir()} | {next(filter(Path.is_dir, path.parents)) for path in wanted}
    changes = watchfiles.watch(
        *folders, watch_filter=concerns_an_input, recursive=False, step=30, rust_timeout=1, yield_on_timeout=True
    )
    # It starts to listen at the first call.
    next(changes)
    return changes
