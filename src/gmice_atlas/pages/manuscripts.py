"""Which of a project's sources are unpublished, and so stay out of its site until they are named."""

import re
import warnings
from collections.abc import Collection, Iterable

from gmice_atlas.analysis.comparison_keys import ComparisonEntry
from gmice_atlas.files.document import Document
from gmice_atlas.project import BUNDLED_SOURCES, COMPARISONS, Project, yaml_files
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.schema.relation_keys import SEEN_WHOLE
from gmice_atlas.relations.source import Source


def catalogue_to_publish(project: Project, named_in_pages: Collection[str] = ()) -> Catalogue:
    """Without those sources, so that no query, median or score takes them in."""
    whole = Catalogue(project)
    withheld = {source.id for source in whole.own_sources if is_unpublished(source, whole)} - {*named_in_pages}
    for path in project.own_files(COMPARISONS).values() if withheld else ():
        withheld -= {name.partition("/")[0] for name in Document(path).validate(ComparisonEntry).named_ids}
    # The audit of a source that is shown needs those that it compares itself with.
    while needed := withheld & _referred_to(s for s in whole.own_sources if s.id not in withheld):
        withheld -= needed
    for name in sorted(withheld):
        path = whole.sources[name].path
        warnings.warn(f"{path} is left out: it cites no publication, and no comparison or page names it.", stacklevel=1)
    return Catalogue(project, withheld={name: whole.sources[name] for name in withheld}) if withheld else whole


def is_unpublished(source: Source, catalogue: Catalogue) -> bool:
    """Whether its reference says so or, without one, whether it is a user's own or was read in full."""
    if source.cite:
        return catalogue.bibliography.is_unpublished(source.cite)
    # The atlas knows a few publications only at second hand, without their reference.
    return source.evidence in SEEN_WHOLE or source.id not in yaml_files(BUNDLED_SOURCES)


def _referred_to(sources: Iterable[Source]) -> set[str]:
    return {
        name
        for source in sources
        for name in re.findall(r"([\w.-]+)/", repr([source.entry.claims, source.entry.field]))
    }
