"""The files of a new project, and new source files. None is ever replaced."""

import os
import shutil
from pathlib import Path

from gmice_atlas.authoring.origin import Origin
from gmice_atlas.errors import AtlasError
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.project import Project, check_id

REQUIREMENTS = "requirements.txt"
# Listed, so that what a file manager or an editor leaves in templates/starter is never taken for one of them.
_FILES = (
    "Makefile",
    "comparisons/draft-vs-literature.yaml",
    "data/relations/draft.yaml",
    "dot-github/workflows/site.yml",
    "dot-gitignore",
    "pages/comparison.qmd",
    REQUIREMENTS,
)


def check_new_source(path: Path) -> None:
    """Raise an error unless the path is a free name that a source file can have."""
    check_id(path.stem, path)
    if path.suffix not in (".yaml", ".yml"):
        raise AtlasError("is not a .yaml file", "Choose another name.", path)
    if os.path.lexists(path):
        raise AtlasError("exists already", "Choose another name. To renew a fit in it, run `gmice-atlas refit`.", path)


def write_new_source(path: Path, text: str) -> None:
    """Create the file; an existing one is an error."""
    check_new_source(path)
    _create(path, text)


def _create(path: Path, text: str) -> bool:
    if os.path.lexists(path):
        return False
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("x", encoding="utf-8", newline="\n") as file:
        file.write(text)
    return True


def start_project(project: Project, folder: Path, origin: Origin) -> dict[str, bool]:
    """Write each file that is not there yet, and say for each whether it was written."""
    files = {name.replace("dot-", "."): project.template_text(f"starter/{name}") for name in _FILES}
    files[REQUIREMENTS] += f"{origin.requirement}\n" if origin.requirement else ""
    written = {name: _create(folder / name, text) for name, text in (files | schemas()).items()}
    if origin.archive and written[REQUIREMENTS]:
        written[origin.archive.name] = not os.path.lexists(copy := folder / origin.archive.name)
        if written[origin.archive.name]:
            shutil.copyfile(origin.archive, copy)
    return written
