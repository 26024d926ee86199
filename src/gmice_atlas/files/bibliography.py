"""BibTeX files, split into entries by key. Pandoc does the formatting."""

import re
from collections.abc import Iterable
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.decoding import decode, read_bytes

MAX_BYTES = 8 << 20
_START = re.compile(r"^[ \t]*@(\w+)\s*\{\s*([^\s,={}]*)", re.MULTILINE)


def read_bibliography(paths: Iterable[Path]) -> dict[str, str]:
    """Each entry's text by key; a later file replaces an earlier one's entry. Macros get the key `@name`."""
    entries: dict[str, str] = {}
    for path in paths:
        text = decode(read_bytes(path, MAX_BYTES), path)
        starts = list(_START.finditer(text))
        seen = set()
        for start, end in zip(starts, [*(match.start() for match in starts[1:]), len(text)], strict=False):
            kind, key = start[1].lower(), start[2]
            if kind in ("comment", "preamble"):
                continue
            key = f"@{key}" if kind == "string" else key
            entry = _balanced(text[start.start() : end])
            if entry is None or key in seen:
                cause = f"the entry {quoted(key)} " + ("is given twice" if entry else "lacks a closing brace")
                line = text.count("\n", 0, start.start()) + 1
                raise AtlasError(cause, "Remove one." if entry else "Add it.", path, line)
            seen.add(key)
            entries[key] = entry
    return entries


def _balanced(text: str) -> str | None:
    depth = 0
    for brace in re.finditer(r"\\.|[{}]", text):
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if depth == 0 and brace[0] == "}":
            return text[: brace.end()].strip()
    return None
