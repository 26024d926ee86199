"""From a file to its text. A code page is never guessed: a wrong one garbles names without a sign."""

import codecs
import re
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted

# UTF-32 first: its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAVE = "Save the file with the UTF-8 encoding."


class EncodingError(AtlasError):
    """The bytes are not text in the encoding that was tried."""


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, or an error if it cannot be read or has over `limit` bytes."""
    try:
        with path.open("rb") as file:
            content = b"" if (too_large := path.stat().st_size > limit) else file.read(limit + 1)
    except OSError as error:
        raise AtlasError(f"cannot be read: {error.strerror}", "Check the path.", path) from None
    if too_large or len(content) > limit:
        raise AtlasError(f"is larger than the limit of {limit >> 20} MiB", "Split it into smaller files.", path)
    return content


def decode(content: bytes, path: Path, encoding: str | None = None, mend: str = _SAVE) -> str:
    """By the byte-order mark, else by `encoding`, else as UTF-8. All lines end in a line feed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding or "utf-8")
    try:
        text = content.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as error:
        line = len(re.split("\r\n?|\n", error.object[: error.start].decode(encoding, "replace")))
        cause = f"byte 0x{error.object[error.start]:02x} is not {encoding.upper().removesuffix('-SIG')}"
        raise EncodingError(cause, mend, path, line) from None
    except (LookupError, ValueError):
        raise AtlasError(f"unknown encoding {quoted(encoding)}", "Name one like cp1252 or shift_jis.", path) from None
    # Some programs leave a few at the end of a name.
    if text.count("\0") > len(text) / 20:
        line = text.count("\n", 0, text.index("\0")) + 1
        cause = "has many zero bytes, so it is not text, or is UTF-16 without a byte-order mark"
        raise EncodingError(cause, f"If it is text: {mend[0].lower()}{mend[1:]}", path, line)
    return text
