"""`check` and `changes`."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import NamedTuple

from gmice_atlas.analysis.stale_fits import require_current_fits
from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.changes import CatalogueChanges
from gmice_atlas.audit.results import Result
from gmice_atlas.errors import Faults
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue


class Audited(NamedTuple):
    """`faults` are the errors in the sources that were asked for. The other sources have `results` all the same."""

    results: list[Result]
    faults: Faults
    # The files with errors that were not asked for.
    left_out: list[str]


def run_check(catalogue: Catalogue, names: Sequence[str]) -> Audited:
    """Audit the sources with these ids, or else the project's own."""
    faults = Faults()
    with faults.under():
        catalogue.raise_broken(names or catalogue.broken)
    left_out = [str(error.file) for name, error in catalogue.broken.items() if names and name not in names]
    named = [catalogue.source(name) for name in distinct(names) if name not in catalogue.broken]
    sources = named if names else catalogue.own_sources
    catalogue.warn_of_misreadings(source.id for source in sources)
    with faults.under():
        require_current_fits(catalogue, (relation for source in sources for relation in source.relations.values()))
    return Audited(audit(catalogue, sources, faults), faults, left_out)


def changes_markdown(changes: CatalogueChanges, project: Project) -> str:
    """The changes as a report for a pull request."""
    return Templates(project).render("changes.md", changes=asdict(changes))
