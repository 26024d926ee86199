"""Which curves the audit leaves in doubt. The audit itself is loaded only if the answer is not known already."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from gmice_atlas.files.hashes import digest
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source

if TYPE_CHECKING:
    from gmice_atlas.audit.results import Result


def marked(results: Iterable["Result"]) -> set[str]:
    """The ids of the relations whose curves are in doubt."""
    return {relation for result in results for relation in result.doubted}


def marked_relations(catalogue: Catalogue, ids: Iterable[str]) -> set[str]:
    """The same for the sources of some relations or source ids, quickly.

    A bundled source passes `check`, so without notes it has no difference; and a test holds that explanations do not
    change its marks. It is held against the literature alone, so that no draft can change them.
    """
    sources = [catalogue.sources[name] for name in sorted({name.partition("/")[0] for name in ids})]
    own, literature = [source for source in sources if not source.is_bundled], catalogue.literature
    found = _audited(catalogue, own, explained=True) if own else set()
    state = digest(*(source.document.text for source in literature.sources.values()))
    for source in (source for source in sources if source.is_bundled and source.entry.acknowledged):
        found |= catalogue.cache.value(["marks", source.id, state], partial(_audited, literature, [source], False))
    return found


def _audited(catalogue: Catalogue, sources: list[Source], explained: bool) -> set[str]:
    from gmice_atlas.audit.auditing import audit

    return marked(audit(catalogue, sources, explained=explained))
