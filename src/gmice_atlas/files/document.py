"""A YAML file, whose errors point at their lines."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.files.entries import FORMAT, BlankError, check_format
from gmice_atlas.files.validation import E, validated
from gmice_atlas.files.yaml_reader import read_yaml, yaml_text


class Document:
    def __init__(self, path: Path, text: str | None = None) -> None:
        """`text` is the file's, if that has been read already."""
        self.path, self.text = path, yaml_text(path) if text is None else text
        self.duplicates: list[AtlasError] = []
        self.content = read_yaml(self.text, path, self.duplicates)

    def line(self, keys: Sequence[str | int]) -> int:
        """That of the value at these keys, or of the deepest of them that exists."""
        node, line = self.content, 1
        for key in keys:
            # Keys that are not in the file, such as a union's tag, are passed over.
            if key in getattr(node, "lines", ()):
                node, line = node[key], node.lines[key]
        return line

    @contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        """Give errors raised inside the place of `keys` in this file, and put them in the order of their lines."""
        try:
            yield
        except AtlasError as error:
            placed = [
                each.at(each.file or self.path, each.line if each.file else self.line(keys + each.keys) + each.below)
                for each in error.each
            ]
            Faults(sorted(placed, key=lambda each: each.line or 0)).raise_any()

    def read(self, schema: type[E], faults: Faults) -> E:
        """The file's entry, as far as it can be read."""
        if not isinstance(self.content, dict):
            raise AtlasError("holds no keys and values", f"Start with `format: {FORMAT}`.", self.path, 1)
        with self.at("format"):
            check_format(str(self.content.get("format", FORMAT)))
        faults.errors += self.duplicates
        entry = validated(schema, self.content, faults)
        # A blank that aliases repeat is told once, where it is to be filled.
        lines = self.text.split("\n")
        blanks = [error for error in faults.errors if isinstance(error, BlankError)]
        repeats = [error for error in blanks if re.search(r": \*\w+\s*$", lines[self.line(error.keys) - 1])]
        if len(repeats) < len(blanks):
            faults.errors = [error for error in faults.errors if error not in repeats]
        return entry

    def validate(self, schema: type[E]) -> E:
        """The content as an entry of this schema. All its errors are raised together, with their lines."""
        entry = self.read(schema, faults := Faults())
        with self.at():
            faults.raise_any()
        return entry
