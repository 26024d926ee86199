"""`refit`: renews the relations that were fitted in a project, from their data as those are now."""

from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.authoring.refitting import Refitted, refit
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import distinct
from gmice_atlas.project import SOURCES, Project
from gmice_atlas.relations.source import Source


def run_refit(project: Project, names: Sequence[str]) -> list[Refitted]:
    """`names` are source files, or the ids of the project's own. Without any, all of those are taken."""
    own = project.own_files(SOURCES)
    sources = [Source(path) for path in distinct(own.get(name, Path(name)) for name in names) or own.values()]
    for source in sources if names else ():
        if not any(relation.entry.fit for relation in source.relations.values()):
            mend = "Add them under the relation, like `fit: {files: [pairs.csv], method: means}`."
            raise AtlasError("does not say from which files it was fitted", mend, source.path)
    return [each for source in sources for each in refit(source)]
