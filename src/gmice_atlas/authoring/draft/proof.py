"""One page that sets each equation and table, as it was understood, beside its place in the manuscript."""

from base64 import b64encode
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

import jinja2

from gmice_atlas.authoring.draft.drafting import Draft
from gmice_atlas.authoring.draft.lines import TextLine
from gmice_atlas.errors import AtlasError
from gmice_atlas.project import Project

# In the head of the page. It tells a proof from a file that must not be lost.
_MARK = "gmice-atlas proof"


def check_proof_path(path: Path) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise AtlasError("is not an .html file", "Choose another name for --proof.", path)
    if path.exists() and not (path.is_file() and f'content="{_MARK}"'.encode() in path.read_bytes()[:500]):
        raise AtlasError("exists already, and is not a proof", "Choose another name for --proof.", path)


def proof_page(draft: Draft, manuscript: Path, project: Project) -> str:
    def pictures(lines: Sequence[TextLine]) -> list[str]:
        """None for a manuscript without pages, which is shown by its text."""
        if not (boxes := [line.box for line in lines if line.box]):
            return []
        from gmice_atlas.authoring.draft.pdf.pictures import pictures_of

        return [b64encode(picture).decode() for picture in pictures_of(manuscript, boxes)]

    # An equation in letters is printed once for all the rows of its table.
    places = [list(same) for _, same in groupby(draft.relations, lambda relation: relation.first.start)]
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(project.template_text("proof.html"))
    return template.render(draft=draft, places=places, pictures=pictures, mark=_MARK)
