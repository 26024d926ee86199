"""Results stored by the hash of everything that made them. A damaged entry is a miss."""

import re
import shutil
import zipfile
from pathlib import Path

from gmice_atlas.files.hashes import Files


class Cache:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.used: set[str] = set()
        if not folder.is_dir():
            folder.unlink(missing_ok=True)
            folder.mkdir()

    def get(self, key: str) -> Files | None:
        self.used.add(key)
        try:
            # A zip file checks each member against its checksum.
            with zipfile.ZipFile(self.folder / key) as entry:
                files = {name: entry.read(name) for name in entry.namelist()}
                return files if entry.comment == _label(key, files) else None
        except Exception:  # Damage shows as many kinds of error.
            return None

    def put(self, key: str, files: Files) -> None:
        path = self.folder / key
        if path.is_dir():
            shutil.rmtree(path)
        with zipfile.ZipFile(path, "w") as entry:
            entry.comment = _label(key, files)
            for name, content in files.items():
                entry.writestr(name, content)

    def prune(self) -> None:
        """Remove the entries that this build did not ask for."""
        for path in self.folder.iterdir():
            if path.name not in self.used and re.fullmatch("[0-9a-f]{64}", path.name) and path.is_file():
                path.unlink()


def _label(key: str, files: Files) -> bytes:
    return f"{key} {len(files)}".encode()
