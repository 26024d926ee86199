"""From a file to its text, whatever it was saved as."""

import codecs
from pathlib import Path

from gmice_atlas.errors import AtlasError

# UTF-32 first: its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = b"" if (too_large := path.stat().st_size > limit) else file.read(limit + 1)
    except OSError as error:
        raise AtlasError(f"cannot be read: {error.strerror}", "Check the path.", path) from None
    if too_large or len(content) > limit:
        raise AtlasError(f"is larger than the limit of {limit >> 20} MiB", "Split it into smaller files.", path)
    return content


def decode(content: bytes, path: Path, legacy: str | None = None) -> str:
    """Decode by the byte-order mark, else as UTF-8, else in the `legacy` code page if one is allowed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and 0 in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if legacy is None or encoding != "utf-8":
            line = content.count(b"\n", 0, error.start) + 1
            cause = f"byte 0x{content[error.start]:02x} is not {encoding.upper()}"
            raise AtlasError(cause, "Save the file with the UTF-8 encoding.", path, line) from None
        text = content.decode(legacy, errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
