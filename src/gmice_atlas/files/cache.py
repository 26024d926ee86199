"""Results stored by the hash of everything that made them. A damaged or unwritable cache costs only time."""

import os
import pickle
import re
import shutil
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import platformdirs

from gmice_atlas.files.hashes import digest
from gmice_atlas.project import PACKAGE

T = TypeVar("T")
Inputs = Iterable[bytes | str]


class Cache:
    """`salt` stands for the code and the libraries. Without a `folder`, nothing is kept."""

    def __init__(self, folder: Path | None = None, salt: str = "") -> None:
        self.folder, self.salt = folder, salt
        self.used: set[str] = set()
        self.has_grown = False

    def value(self, inputs: Inputs, make: Callable[[], T]) -> T:
        """What `make` gives. `inputs` is everything that it depends on, and is read only if there is a folder."""
        if self.folder is None:
            return make()
        found: T | None = self.get(key := self.key(inputs))
        if found is None:
            self.put(key, found := make())
        return found

    def key(self, inputs: Inputs) -> str:
        self.used.add(key := digest(self.salt, *inputs))
        return key

    def get(self, key: str) -> Any:
        """None if there is no sound entry."""
        with suppress(Exception):  # Damage shows as many kinds of error.
            stored = (self.folder / key).read_bytes() if self.folder else b""
            if stored[:4] == _checksum(key, content := memoryview(stored)[4:]):
                return pickle.loads(content)
        return None

    def put(self, key: str, value: object) -> None:
        if self.folder is None:
            return
        # The tree of a very long equation is too deep for pickle.
        with suppress(OSError, RecursionError):
            content, self.has_grown = pickle.dumps(value), True
            if self.folder.is_file():
                self.folder.unlink()
            shutil.rmtree(self.folder / key, ignore_errors=True)
            self.folder.mkdir(parents=True, exist_ok=True)
            (self.folder / key).write_bytes(_checksum(key, content) + content)

    def prune(self) -> None:
        """Remove the entries that were not asked for."""
        with suppress(OSError):
            for path in self.folder.iterdir() if self.folder else ():
                if path.name not in self.used and re.fullmatch("[0-9a-f]{64}", path.name) and path.is_file():
                    path.unlink()


def _checksum(key: str, content: bytes | memoryview) -> bytes:
    return zlib.crc32(content, zlib.crc32(key.encode())).to_bytes(4)


@cache
def code_digest() -> str:
    return digest(
        *sorted(digest(path.relative_to(PACKAGE).as_posix(), path.read_bytes()) for path in PACKAGE.rglob("*.py"))
    )


def users_cache(*libraries: str) -> Cache:
    """For what comes with the package, never for a user's files. `libraries` are the versions that it depends on."""
    folder = os.environ.get("GMICE_ATLAS_CACHE", platformdirs.user_cache_dir("gmice-atlas", appauthor=False))
    return Cache(
        Path(folder, digest(os.fsencode(PACKAGE))[:12]) if folder else None,
        digest(code_digest(), sys.version, *libraries),
    )
