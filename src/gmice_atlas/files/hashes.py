"""SHA-256 of texts and files."""

import hashlib
from pathlib import Path


def digest(*parts: bytes | str) -> str:
    """SHA-256; of one part, the plain hash of that part."""
    encoded = [part.encode() if isinstance(part, str) else part for part in parts]
    return hashlib.sha256(
        encoded[0] if len(parts) == 1 else b"".join(hashlib.sha256(p).digest() for p in encoded)
    ).hexdigest()


def file_digest(path: Path) -> str | None:
    """Of a folder, the digest of the names and contents of all that is in it."""
    try:
        if path.is_dir():
            files = sorted(file for file in path.rglob("[!.]*") if file.is_file())
            return digest(*(f"{file.relative_to(path).as_posix()} {file_digest(file)}" for file in files))
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


# The contents of several files, by name.
Files = dict[str, bytes]
