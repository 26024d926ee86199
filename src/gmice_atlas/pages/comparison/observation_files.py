"""The observation files and hazard curves that comparisons name."""

from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.observed import Observations, ReadOptions
from gmice_atlas.observations.reading import read_observations
from gmice_atlas.project import Project
from gmice_atlas.wording import say


class ObservationFiles:
    def __init__(self, project: Project) -> None:
        self.root = project.root

    def read(self, names: list[str], options: ReadOptions) -> Observations:
        return read_observations([self.path(name, "files") for name in names], options)

    def path(self, name: str, key: str) -> Path:
        """Of a file that the comparison names under `key`."""
        if not (self.root / name).exists():
            mend = "Give its path from the project's folder."
            raise AtlasError(f"there is no file or folder {name!r}", mend, keys=(key,))
        return self.root / name


def dropped_sentences(dropped: dict[str, int]) -> list[str]:
    return [say("scores.dropped", count=count, reason=reason) for reason, count in dropped.items()]
