"""Results stored by the hash of everything that made them. A damaged or unwritable cache costs only time."""

import io
import os
import pickle
import re
import shutil
import sys
import zipfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

import platformdirs

from gmice_atlas.files.hashes import Files, digest
from gmice_atlas.files.installed import PACKAGE

T = TypeVar("T")
Inputs = Iterable[bytes | str]


class Cache:
    """Plain bytes. `salt` stands for the code and the libraries. Without a `folder`, nothing is kept.

    Only the installation that stored an entry can find and read it, so a cache that comes in another person's folder
    is passed over.
    """

    def __init__(self, folder: Path | None = None, salt: str = "") -> None:
        self.folder, self.salt = folder, digest(salt, _installation())
        self.used: set[str] = set()
        self.has_grown = False

    def key(self, inputs: Inputs) -> str:
        """The name of the entry for these inputs. `prune` then keeps it."""
        self.used.add(key := digest(self.salt, *inputs))
        return key

    def get(self, key: str) -> bytes | None:
        """None if there is no sound entry."""
        with suppress(OSError):
            checksum, _, content = ((self.folder / key).read_bytes() if self.folder else b"").partition(b"\n")
            if checksum == self._checksum(key, content):
                return content
        return None

    def put(self, key: str, content: bytes) -> None:
        """Store an entry with its checksum, if the folder can be written."""
        if self.folder is None:
            return
        self.has_grown = True
        with suppress(OSError):
            if self.folder.is_file():
                self.folder.unlink()
            shutil.rmtree(path := self.folder / key, ignore_errors=True)
            self.folder.mkdir(parents=True, exist_ok=True)
            # It may be a link to some other file.
            path.unlink(missing_ok=True)
            path.write_bytes(self._checksum(key, content) + b"\n" + content)

    def prune(self) -> None:
        """Remove the entries that were not asked for."""
        with suppress(OSError):
            for path in self.folder.iterdir() if self.folder else ():
                if path.name not in self.used and re.fullmatch("[0-9a-f]{64}", path.name) and path.is_file():
                    path.unlink()

    def _checksum(self, key: str, content: bytes) -> bytes:
        return digest(self.salt, key, content).encode()


class ObjectCache(Cache):
    """Pickles, which can run code, so its folder is never in a project."""

    def value(self, inputs: Inputs, make: Callable[[], T]) -> T:
        """What `make` gives. `inputs` is everything that it depends on, and is read only if there is a folder."""
        if self.folder is None:
            return make()
        if (stored := self.get(key := self.key(inputs))) is None:
            value = make()
            # The tree of a very long equation is too deep for pickle.
            with suppress(RecursionError):
                self.put(key, pickle.dumps(value))
        else:
            value = pickle.loads(stored)
        return value


def packed(files: Files) -> bytes:
    """Several files as one entry of a cache."""
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, file in files.items():
            archive.writestr(zipfile.ZipInfo(name), file)
    return content.getvalue()


def unpacked(content: bytes) -> Files:
    """The files that were `packed`, by name."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _installation() -> str:
    """The inode and the nanosecond at which the package was put on this disk, which no one else knows."""
    status = (PACKAGE / "__init__.py").stat()
    return f"{status.st_ino} {status.st_ctime_ns}"


@cache
def code_digest() -> str:
    """The SHA-256 of all this package's Python files."""
    return digest(
        *sorted(digest(path.relative_to(PACKAGE).as_posix(), path.read_bytes()) for path in PACKAGE.rglob("*.py"))
    )


def users_cache(*libraries: str) -> ObjectCache:
    """For what comes with the package, never for a user's files. `libraries` are the versions that it depends on."""
    folder = os.environ.get("GMICE_ATLAS_CACHE", platformdirs.user_cache_dir("gmice-atlas", appauthor=False))
    return ObjectCache(
        Path(folder, digest(os.fsencode(PACKAGE))[:12]) if folder else None,
        digest(code_digest(), sys.version, *libraries),
    )
