"""Copies of a page's content that hold only text, numbers, lists and records, and so lead to no file or code."""

from contextlib import suppress
from functools import cached_property
from pathlib import PurePath
from typing import Any

from gmice_atlas.pages.blocks import Badge, Link
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source

# Templates see all that is public in the classes of this package, and this much of others.
_PAGES = "gmice_atlas.pages."
_SHOWN = {Gmice: ("id", "label"), Source: ("id", "label", "path"), PurePath: ("name",)}


class Record:
    """Named values. A link or a badge prints as its text."""

    def __init__(self, kind: type) -> None:
        self._kind = kind

    def __repr__(self) -> str:
        return str(vars(self)["text"]) if self._kind in (Badge, Link) else self._kind.__name__


def is_record_of(value: object, kind: type) -> bool:
    """Whether the value is a template's copy of an object of this class."""
    return isinstance(value, Record) and value._kind is kind


class PlainValues:
    """An object is copied once, however many pages show it."""

    def __init__(self) -> None:
        # The original is kept, so that no other object can take its id.
        self._copies: dict[int, tuple[object, object]] = {}

    def of(self, value: object) -> Any:
        """Raises TypeError for what a template may not see."""
        if value is None or type(value) in (str, int, float, bool):
            return value
        if id(value) not in self._copies:
            self._copies[id(value)] = value, self._copy(value)
        return self._copies[id(value)][1]

    def _copy(self, value: object) -> object:
        if names := _shown_names(value):
            record = Record(type(value))
            for name in names:
                member = getattr(value, name)
                with suppress(TypeError):
                    setattr(record, name, self.of(member))
            return record
        if isinstance(value, dict):
            return {self.of(key): self.of(item) for key, item in value.items()}
        if isinstance(value, list | tuple | set):
            return [self.of(item) for item in (sorted(value) if isinstance(value, set) else value)]
        # NumPy's numbers and texts can write themselves to a file.
        if isinstance(value, float | str):
            return float(value) if isinstance(value, float) else str(value)
        # A download is listed by its name alone.
        if isinstance(value, bytes):
            return None
        raise TypeError(f"a {type(value).__name__} is no plain value")


def _shown_names(value: object) -> list[str]:
    if not type(value).__module__.startswith(_PAGES):
        return [name for kind, names in _SHOWN.items() if isinstance(value, kind) for name in names]
    fields = getattr(value, "_fields", None) or vars(value)
    return [name for name in (*fields, *_properties(type(value))) if not name.startswith("_")]


def _properties(kind: type) -> list[str]:
    return [name for name, member in vars(kind).items() if isinstance(member, property | cached_property)]
