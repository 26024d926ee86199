"""A digest of a written file that the user did not name, by which a later run knows that nobody has edited it."""

import io
import os
import re
import zipfile
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import digest
from gmice_atlas.files.writing import write_file

_BLANK = b"gmice-atlas:" + b"0" * 64
_SEAL = re.compile(rb"gmice-atlas:[0-9a-f]{64}")


def sealed(content: bytes, suffix: str) -> bytes:
    """The seal goes in a comment, where the format has one."""
    if suffix == "html":
        content += b"<!-- %s -->\n" % _BLANK
    elif suffix == "bib":
        content += b"%% %s\n" % _BLANK
    elif suffix == "pdf":
        head, keyword, tail = content.rpartition(b"startxref")
        content = head + b"% " + _BLANK + b"\n" + keyword + tail
    else:
        with zipfile.ZipFile(buffer := io.BytesIO(content), "a") as archive:
            archive.comment = _BLANK
        content = buffer.getvalue()
    return _filled(content)


def _filled(content: bytes) -> bytes:
    return content.replace(_BLANK, b"gmice-atlas:" + digest(content).encode())


def write_with_seal_beside(path: Path, content: bytes) -> None:
    """For CSV, which has no comments."""
    write_file(path, content)
    _beside(path).unlink(missing_ok=True)
    write_file(_beside(path), digest(content))


def _beside(path: Path) -> Path:
    return path.with_name(f".{path.name}.sha256")


def refuse_if_edited(path: Path, mend: str, new: bytes = b"") -> None:
    """Nothing is lost if the `new` content begins with all of the old."""
    if os.path.lexists(path) and not (path.is_file() and not path.is_symlink() and _is_spare(path, new)):
        raise AtlasError("has been edited since it was written, or was not written by gmice-atlas", mend, path)


def _is_spare(path: Path, new: bytes) -> bool:
    content = path.read_bytes()
    has_seal_inside = bool(_SEAL.search(content)) and _filled(_SEAL.sub(_BLANK, content)) == content
    has_seal_beside = _beside(path).is_file() and _beside(path).read_bytes() == digest(content).encode()
    return has_seal_inside or has_seal_beside or new.startswith(content)
