"""The observation files and hazard curves that comparisons name."""

import warnings
from collections.abc import Collection, Iterable
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.observed import Observations
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import read_observations
from gmice_atlas.project import Project
from gmice_atlas.wording import say


class ObservationFiles:
    def __init__(self, project: Project) -> None:
        self.root = project.root

    def read(self, names: list[str], options: ReadOptions) -> Observations:
        """The observations in these files and folders, named from the project's root."""
        return read_observations([self.path(name, "files") for name in names], options)

    def path(self, name: str, key: str) -> Path:
        """Of a file that the comparison names under `key`."""
        if not (self.root / name).exists():
            mend = "Give its path from the project's folder."
            raise AtlasError(f"there is no file or folder {name!r}", mend, keys=(key,))
        return self.root / name


def for_readers(notes: Iterable[str], on_files: Collection[str]) -> list[str]:
    """Notes on the files quote their names and cells, so they go to the author's terminal and not into the site."""
    private = set(on_files) - {say("observations.emsc_corrected")}
    for note in sorted(private):
        warnings.warn(note, stacklevel=1)
    return [note for note in notes if note not in private]


def dropped_sentences(dropped: dict[str, int]) -> list[str]:
    """One for each reason why rows were left out, with their number."""
    return [say("scores.dropped", count=count, reason=reason) for reason, count in dropped.items()]
