"""Which curves the audit leaves in doubt. The audit itself is loaded only if the answer is not known already."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from gmice_atlas.files.hashes import digest
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.source import Source

if TYPE_CHECKING:
    from gmice_atlas.audit.results import Result


def marked(results: Iterable["Result"]) -> set[str]:
    """The ids of the relations whose curves are in doubt."""
    return {relation for result in results for relation in result.doubted}


def marked_relations(catalogue: Catalogue, ids: Iterable[str]) -> set[str]:
    """The same for some relations or sources. Only the checks of their measures are run.

    A bundled source passes `check`, so without notes it has no difference; and a test holds that explanations do not
    change its marks. It is held against the literature alone, so that no draft can change them.
    """
    names, literature, doubted = set(ids), catalogue.literature, set[str]()
    asked = distinct((r.source, r.quantity) for r in catalogue.values() if not names.isdisjoint([r.id, r.source]))
    state = digest(*(source.document.text for source in literature.sources.values()))
    for name, measure in asked:
        if not (source := catalogue.sources[name]).is_bundled:
            doubted |= _audited(catalogue, source, measure, explained=True)
        elif source.entry.acknowledged:
            unexplained = partial(_audited, literature, source, measure, explained=False)
            doubted |= catalogue.cache.value(["marks", name, str(measure), state], unexplained)
    return doubted


def _audited(catalogue: Catalogue, source: Source, measure: Measure, explained: bool) -> set[str]:
    from gmice_atlas.audit.auditing import audit

    return marked(audit(catalogue, [source], explained=explained, measure=measure))
