"""A project may copy a page that has a script, but the script needs all the controls of the bundled page."""

import re

from gmice_atlas.errors import AtlasError, first_few
from gmice_atlas.project import BUNDLED, TEMPLATES, Project

# Each script, and the bundled template that holds its controls.
_TEMPLATE_OF = {
    "explorer.js": "parts/explorer.qmd",
    "pair.js": "pair.qmd",
    "choose.js": "parts/converter.qmd",
    "search.js": "search.qmd",
    "catalogue.js": "catalogue.qmd",
}


def _controls(text: str) -> set[str]:
    """The ids and names in HTML, and the ids of Pandoc's divs."""
    return {f'{kind or "id"}="{name}"' for kind, name in re.findall(r"""(?:\b(id|name)=["']?|\{#)([\w-]+)""", text)}


def require_controls(project: Project, page: str) -> None:
    """Raise an error that names the project's template, if the rendered `page` lacks what its scripts need."""
    for script, template in _TEMPLATE_OF.items():
        needed = _controls((BUNDLED / TEMPLATES / template).read_text("utf-8")) if f"assets/{script}" in page else set()
        if lacking := sorted(needed - _controls(page)):
            copies = sorted((project.root / TEMPLATES).rglob("*.qmd"))
            copy = next((path for path in copies if f"assets/{script}".encode() in path.read_bytes()), template)
            cause = f"the template lacks controls that {script} needs: {first_few(lacking, 5)}"
            raise AtlasError(cause, f"Take them from the bundled {TEMPLATES}/{template}, or remove your copy.", copy)
