"""A bounded YAML reader that keeps line numbers and leaves every scalar as text.

Text keeps the printed digits of `2.20`, and spares `NO`, `1e-3` and `6-7` from YAML's type guessing.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.decoding import decode, read_bytes

MAX_BYTES = 1 << 20
MAX_DEPTH = 20
MAX_VALUES = 50_000
MAX_ALIASES = 1_000
_NULLS = ("", "~", "null", "Null", "NULL")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class LinedDict(dict[str, Any]):
    lines: dict[str | int, int]


class LinedList(list[Any]):
    lines: dict[str | int, int]


class _Composer:
    def __init__(self, events: Iterator[Any], path: Path, duplicates: list[AtlasError]) -> None:
        self.events, self.path, self.duplicates = events, path, duplicates
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliases = 0

    def refuse(self, event: Any, cause: str, mend: str) -> AtlasError:
        return AtlasError(cause, mend, self.path, event.start_mark.line + 1)

    def document(self) -> Any:
        content = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                following = self.value(next(self.events), 0)
                if content is not None and following is not None:
                    raise self.refuse(event, "a second YAML document starts here", "Keep one per file.")
                content = content or following
        return content

    def value(self, event: Any, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise self.refuse(event, f"nesting is deeper than the limit of {MAX_DEPTH}", "Flatten it.")
        before = self.values
        self.values += 1
        if isinstance(event, yaml.AliasEvent):
            value = self.alias(event)
        else:
            value = self.content(event, depth)
            if event.anchor:
                self.anchors[event.anchor] = (value, self.values - before)
        if self.values > MAX_VALUES:
            cause = f"more than the limit of {MAX_VALUES:,} values, counting what aliases repeat"
            raise self.refuse(event, cause, "Split the file.")
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"alias *{event.anchor} has no anchor before it", "Put the text in quotes.")
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise self.refuse(event, f"more than the limit of {MAX_ALIASES:,} aliases", "Write values out.")
        value, size = self.anchors[event.anchor]
        self.values += size
        return value

    def content(self, event: Any, depth: int) -> Any:
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.refuse(event, f"the tag {quoted(event.tag)} is not supported", "Put the text in quotes.")
        if isinstance(event, yaml.SequenceStartEvent):
            return self.sequence(depth)
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(depth)
        # Only double quotes have escapes, and the file's own characters were checked already.
        if event.style == '"' and _CONTROL.search(event.value):
            raise self.refuse(event, "the text holds a control character", "Use single quotes around backslashes.")
        return None if not event.style and event.value in _NULLS else event.value

    def sequence(self, depth: int) -> LinedList:
        items = LinedList()
        items.lines = {}
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.lines[len(items)] = event.start_mark.line + 1
            items.append(self.value(event, depth + 1))
        return items

    def mapping(self, depth: int) -> LinedDict:
        entries = LinedDict()
        entries.lines = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.value(event, depth + 1)
            if not isinstance(key, str):
                raise self.refuse(event, "a key must be plain text", "Put text that starts with { in quotes.")
            if (key := key.strip()) in entries:
                cause = f"duplicate key {quoted(key)}, first given on line {entries.lines[key]}"
                self.duplicates.append(self.refuse(event, cause, "Remove or rename one of the two."))
            entries.lines[key] = event.start_mark.line + 1
            entries[key] = self.value(next(self.events), depth + 1)
        merged = entries.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, LinedDict):
                raise self.refuse(event, "'<<' merges only keys and values", "Point it at an anchor of those.")
            for key in [key for key in other if key not in entries]:
                entries[key], entries.lines[key] = other[key], other.lines[key]
        return entries


def yaml_text(path: Path) -> str:
    """The file's text, in the UTF-8, UTF-16 or UTF-32 that its first bytes show."""
    # Like JSON, YAML allows UTF-16 without a byte-order mark, so stored files may be in it.
    return decode(content := read_bytes(path, MAX_BYTES), path, json.detect_encoding(content))


def read_yaml(text: str, path: Path, duplicates: list[AtlasError]) -> Any:
    """Duplicate keys do not stop the reading: they are added to `duplicates`."""
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise AtlasError(f"control character U+{ord(control[0]):04X}", "Delete it.", path, line)
    try:
        return _Composer(iter(yaml.parse(text, Loader=LOADER)), path, duplicates).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        opened = f" (from line {error.context_mark.line + 1})" if error.context_mark else ""
        if "depth" in str(error.problem):
            mend = f"The limit is {MAX_DEPTH} levels."
        elif "escape" in str(error.problem):
            mend = "Put LaTeX in single quotes, or in none."
        elif "\t" in (near := "".join(text.split("\n")[max(0, line - 2) : line])):
            mend = "Indent with spaces, not tabs."
        elif "\u00a0" in near:
            mend = "Replace the no-break space here, or on the line above, with an ordinary one."
        else:
            mend = "Check the indentation and brackets, and quote text that holds ': ' or starts with a symbol."
        raise AtlasError(f"not valid YAML: {error.problem}{opened}", mend, path, line) from None
