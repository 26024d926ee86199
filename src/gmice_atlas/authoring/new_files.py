"""The files of a new project, and new source files. None is ever replaced."""

import json
import os
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.decoding import decode
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.project import Project, check_id

# Listed, so that what a file manager or an editor leaves in templates/starter is never taken for one of them.
_FILES = (
    "Makefile",
    "comparisons/draft-vs-literature.yaml",
    "data/relations/draft.yaml",
    "dot-github/workflows/site.yml",
    "dot-gitignore",
    "requirements.txt",
)


def write_new_source(path: Path, text: str) -> None:
    check_id(path.stem, path)
    if path.suffix not in (".yaml", ".yml"):
        raise AtlasError("is not a .yaml file", "Choose another name.", path)
    if not _create(path, text):
        raise AtlasError("exists already", "Choose another name.", path)


def _create(path: Path, text: str) -> bool:
    if os.path.lexists(path):
        return False
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("x", encoding="utf-8", newline="\n") as file:
        file.write(text)
    return True


def _origin() -> str:
    """The requirement that installed this copy, if it came from a repository that CI can reach too."""
    origin = json.loads(distribution("gmice-atlas").read_text("direct_url.json") or "{}")
    url = urlsplit(origin.get("url", ""))
    if "vcs_info" not in origin or url.scheme != "https" or url.username:
        return ""
    return f"gmice-atlas @ git+{url.geturl()}@{origin['vcs_info']['commit_id']}\n"


def start_project(project: Project, folder: Path) -> dict[str, bool]:
    """Write each file that is not there yet, and say for each whether it was written."""
    templates = {name.replace("dot-", "."): project.template(f"starter/{name}") for name in _FILES}
    files = {name: decode(path.read_bytes(), path) for name, path in templates.items()}
    files["requirements.txt"] += _origin()
    return {name: _create(folder / name, text) for name, text in (files | schemas()).items()}
