"""A digest inside a written report, by which a later run knows that nobody has edited it."""

import hashlib
import io
import re
import zipfile
from pathlib import Path

_BLANK = b"gmice-atlas:" + b"0" * 64
_SEAL = re.compile(rb"gmice-atlas:[0-9a-f]{64}")


def sealed(content: bytes, suffix: str) -> bytes:
    """The seal goes in a comment, which each format has."""
    if suffix == "html":
        content += b"<!-- %s -->\n" % _BLANK
    elif suffix == "pdf":
        head, keyword, tail = content.rpartition(b"startxref")
        content = head + b"% " + _BLANK + b"\n" + keyword + tail
    else:
        with zipfile.ZipFile(buffer := io.BytesIO(content), "a") as archive:
            archive.comment = _BLANK
        content = buffer.getvalue()
    return _filled(content)


def _filled(content: bytes) -> bytes:
    return content.replace(_BLANK, b"gmice-atlas:" + hashlib.sha256(content).hexdigest().encode())


def is_untouched(path: Path) -> bool:
    content = path.read_bytes()
    return bool(_SEAL.search(content)) and _filled(_SEAL.sub(_BLANK, content)) == content
