"""The audit of the bundled sources that a project only compares against.

They are held against the bundled literature alone, so a draft cannot change their results, and `--watch` can keep them.
"""

from functools import cache, lru_cache

from gmice_atlas.audit import audit, marked_relations
from gmice_atlas.audit.results import Result
from gmice_atlas.project import BUNDLED, SOURCES, Project, yaml_files
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source


class Borrowed:
    def __init__(self, literature: tuple[Source, ...]) -> None:
        self._catalogue = Catalogue(Project(BUNDLED), literature)
        self.marked = marked_relations(self._catalogue, [source.id for source in literature if source.is_bundled])
        self.results = cache(self._results)

    def _results(self, source: Source) -> list[Result]:
        return audit(self._catalogue, [source])


_borrowed = lru_cache(maxsize=1)(Borrowed)


def borrowed_by(catalogue: Catalogue) -> Borrowed:
    """A project's replacement for a bundled file counts as part of the literature."""
    names = () if catalogue.project.is_bundled else yaml_files(BUNDLED / SOURCES)
    return _borrowed(tuple(catalogue.sources[name] for name in names))
