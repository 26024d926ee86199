"""BibTeX files as reference managers export them. Only cited entries are read, and only public fields are published."""

import html
import logging
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.decoding import decode, read_bytes

MAX_BYTES = 8 << 20
# Any other field, like annote, file or abstract, may be private.
_PUBLIC = re.compile(
    "author|editor|translator|(sub|book|booksub|main|journal|event)?title|journal|series|volume|number|issue|pages|eid"
    "|chapter|edition|type|year|month|date|publisher|institution|organization|school|address|location|howpublished"
    "|note|version|doi|url|isbn|issn|eprint|eprinttype|archiveprefix"
)
_UNPUBLISHED = re.compile(r"unpublished|submitted|(in|under) re(view|vision)|in ?prep|manuscript", re.IGNORECASE)
_KEY = re.compile(r"@\w+\s*[{(]\s*([^\s,{}]+)")
_COMMANDS = {"i": "textit", "em": "textit", "b": "textbf", "sub": "textsubscript", "sup": "textsuperscript"}
_TAG = re.compile(r"<(i|em|b|sub|sup|scp|span)(?: [^<>]*)?>(.*?)</\1>", re.DOTALL | re.IGNORECASE)
# The command and address of a link that does not lead to the web. Its text follows.
_ODD_LINK = re.compile(r"\\(href\s*\{(?!\s*(https?|ftp|mailto):)[^{}]*\}|url(?=\s*\{(?!\s*(https?:|ftp:|www))))")


@dataclass(frozen=True)
class Reference:
    """Values keep their braces or quotes. `fields` is None if the entry could not be read."""

    kind: str
    fields: dict[str, str] | None
    path: Path
    line: int


class Bibliography:
    """A later file replaces an earlier one's entry."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.texts = {path: decode(read_bytes(path, MAX_BYTES), path) for path in paths}

    def __contains__(self, key: object) -> bool:
        return key in self.keys

    @cached_property
    def keys(self) -> set[str]:
        """By a search alone, so that quick commands need not load the parser."""
        return {key for text in self.texts.values() for key in _KEY.findall(text)}

    def published(self, keys: Iterable[str]) -> str:
        """These entries, each complete by itself, and the macros that their public fields use."""
        macros, entries = _parsed(tuple(self.texts.items()))
        blocks: list[str] = []
        values: list[str] = []
        for key in sorted(set(keys)):
            kind, fields = self._complete(key, entries)
            public = _public(fields)
            lines = [f"  {name} = {value},\n" for name, value in public.items()]
            blocks.append(f"@{kind}{{{key},\n{''.join(lines)}}}")
            values += public.values()
        used = _macros_in(values, macros)
        strings = [f"@string{{{name} = {_as_latex(value)}}}" for name, value in macros.items() if name.lower() in used]
        return "\n\n".join([*strings, *blocks]) + "\n"

    def authors_and_title(self, key: str) -> str:
        """Their words, without LaTeX's commands and accents."""
        fields = _public(self._complete(key, _parsed(tuple(self.texts.items()))[1])[1])
        text = re.sub(
            r"\\(o|l|i|ss|ae)\b ?", r"\1", f"{fields.get('author', '')} {fields.get('title', '')}", flags=re.I
        )
        return re.sub(r'\\([a-zA-Z]+ ?|.)|[{}"]', "", text)

    def is_unpublished(self, key: str) -> bool:
        """Whether the entry's type or wording says that it has not appeared."""
        kind, fields = self._complete(key, _parsed(tuple(self.texts.items()))[1])
        status = " ".join(fields.get(name, "") for name in ("year", "journal", "note", "howpublished", "pubstate"))
        return bool(_UNPUBLISHED.search(f"{kind} {status}"))

    def _complete(self, key: str, entries: dict[str, list[Reference]]) -> tuple[str, dict[str, str]]:
        if key not in entries:
            path = list(self.texts)[-1]
            raise AtlasError(f"{quoted(key)} is cited, but is not the key of an entry", "Add the entry.", path)
        entry, fields = _only(key, entries[key])
        if not (name := fields.get("crossref", "").strip('{}" ')):
            return entry.kind, fields
        if not (parents := [references for other, references in entries.items() if other.lower() == name.lower()]):
            cause = f"the entry {quoted(key)} refers to {quoted(name)}, which is not there"
            raise AtlasError(cause, "Add it, or remove the crossref.", entry.path, entry.line)
        inherited = dict(_only(name, parents[0])[1])
        if title := inherited.pop("title", None):
            inherited.setdefault("booktitle", title)
        return entry.kind, fields | {field: value for field, value in inherited.items() if field not in fields}


@lru_cache(maxsize=2)
def _parsed(texts: tuple[tuple[Path, str], ...]) -> tuple[dict[str, str], dict[str, list[Reference]]]:
    """The macros and the entries. Each comparison asks for some."""
    macros: dict[str, str] = {}
    entries: dict[str, list[Reference]] = {}
    for path, text in texts:
        entries |= _parse(path, text, macros)
    return macros, entries


def _parse(path: Path, text: str, macros: dict[str, str]) -> dict[str, list[Reference]]:
    """The entries by key. The file's macros are added to `macros`."""
    from bibtexparser.entrypoint import parse_string
    from bibtexparser.model import Entry, ParsingFailedBlock, String

    # What it cannot read matters only if it is cited.
    logging.getLogger("bibtexparser").setLevel(logging.CRITICAL)
    entries: dict[str, list[Reference]] = defaultdict(list)
    for parsed_block in parse_string(text, parse_stack=[]).blocks:
        block, line = parsed_block, (parsed_block.start_line or 0) + 1
        while isinstance(block, ParsingFailedBlock) and block.ignore_error_block:
            block = block.ignore_error_block
        if isinstance(block, String):
            macros[block.key] = block.value
        elif isinstance(block, Entry):
            fields: dict[str, str] = {}
            for field in block.fields:
                fields.setdefault(field.key.lower(), field.value)
            entries[block.key].append(Reference(block.entry_type, fields, path, line))
        elif isinstance(block, ParsingFailedBlock) and (key := _KEY.search(block.raw or "")):
            entries[key[1]].append(Reference("", None, path, line))
    return entries


def _macros_in(values: list[str], macros: dict[str, str]) -> set[str]:
    """In lower case: the words outside braces and quotes, and those that their own definitions use."""
    used: set[str] = set()
    waiting = list(values)
    while waiting:
        bare, count = waiting.pop(), 1
        while count:
            bare, count = re.subn(r"\{[^{}]*\}", " ", bare)
        names = set(re.findall(r"[^\s#]+", re.sub(r'"[^"]*"', " ", bare).lower())) - used
        used |= names
        waiting += [value for name, value in macros.items() if name.lower() in names]
    return used


def _only(key: str, references: list[Reference]) -> tuple[Reference, dict[str, str]]:
    first = references[0]
    for each in references:
        if each.fields is None:
            raise AtlasError(
                f"the entry {quoted(key)} cannot be read", "Check its braces and commas.", each.path, each.line
            )
        if _public(each.fields) != _public(first.fields or {}):
            raise AtlasError(f"the entry {quoted(key)} is given twice", "Remove one.", each.path, each.line)
    return first, first.fields or {}


def _public(fields: dict[str, str]) -> dict[str, str]:
    return {
        name: value if name in ("doi", "url") else _as_latex(value)
        for name, value in fields.items()
        if _PUBLIC.fullmatch(name) and (name != "url" or re.match(r'[{"]\s*(https?|ftp|www)', value))
    }


def _as_latex(value: str) -> str:
    """Exports hold HTML, and a bare % that LaTeX would take for a comment."""

    def command(tag: re.Match[str]) -> str:
        name = _COMMANDS.get(tag[1].lower())
        return rf"\{name}{{{tag[2]}}}" if name else f"{{{tag[2]}}}"

    while _TAG.search(value):
        value = _TAG.sub(command, value)
    value = _ODD_LINK.sub("", value)
    value = re.sub(r"\\?(&(?:amp|lt|gt|nbsp|[nm]dash);)", lambda entity: html.unescape(entity[1]), value)
    return re.sub(r"(?<!\\)[%&]", r"\\\g<0>", value)
