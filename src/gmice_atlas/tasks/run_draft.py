"""`draft`: from a manuscript to a source file, with its proof."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gmice_atlas.authoring.draft.drafting import Draft
from gmice_atlas.authoring.draft.lines import Progress
from gmice_atlas.authoring.draft.proof import check_proof_path, proof_page
from gmice_atlas.authoring.draft.source_text import source_text
from gmice_atlas.authoring.new_files import write_new_source
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue


@dataclass(frozen=True)
class Drafted:
    """The keys of `draft --json`, and the `text` of the source file."""

    equations: list[dict[str, Any]]
    tables: list[dict[str, Any]]
    comparisons: list[dict[str, Any]]
    unread: list[str]
    text: str


def run_draft(
    project: Project, file: Path, encoding: str | None, write: Path | None, proof: Path | None, progress: Progress
) -> Drafted:
    """What was read in the manuscript. `write` names a new source file, and `proof` an HTML page."""
    check_outputs([proof], [file, *project.files])
    if proof:
        check_proof_path(proof)
    draft = Draft.of(file, encoding, Catalogue(project, tolerant=True).literature, progress)
    drafted = Drafted(**draft.record(), text=source_text(draft))
    if write:
        write_new_source(write, drafted.text)
    if proof:
        write_file(proof, proof_page(draft, file, project))
    return drafted
