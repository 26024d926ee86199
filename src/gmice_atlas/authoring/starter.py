"""The files of a new project."""

import json
import os
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from gmice_atlas.files.decoding import decode
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.project import Project

# Listed, so that what a file manager or an editor leaves in templates/starter is never taken for one of them.
_FILES = (
    "Makefile",
    "comparisons/draft-vs-literature.yaml",
    "data/relations/draft.yaml",
    "dot-github/workflows/site.yml",
    "dot-gitignore",
    "requirements.txt",
)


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
    written = {}
    for name, text in (files | schemas()).items():
        path = folder / name
        written[name] = not os.path.lexists(path)
        if written[name]:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8", newline="\n") as file:
                file.write(text)
    return written
