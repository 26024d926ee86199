"""JSON that any parser accepts, CSV that a spreadsheet opens without running anything, and writing files."""

import csv
import io
import json
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import is_dataclass
from functools import lru_cache
from itertools import combinations, product
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import UNSIGNED


def json_text(content: object) -> str:
    """Strict JSON: dataclasses become objects, and NaN becomes null."""

    def strict(value: object) -> object:
        if is_dataclass(value):
            return strict(vars(value))
        if isinstance(value, dict):
            return {key: strict(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [strict(item) for item in value]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    return json.dumps(strict(content), indent=1, ensure_ascii=False) + "\n"


# Most cells repeat the one above.
@lru_cache(maxsize=4096, typed=True)
def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:z.6g}" if math.isfinite(value) else ""
    if isinstance(value, tuple):
        return " ".join(str(_cell(item)) for item in value)
    if not (isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))):
        return value
    return value if re.fullmatch(rf"[-+]{UNSIGNED}", value.strip().replace(",", ".")[:99]) else f"'{value}"


def csv_text(header: Iterable[str], rows: Iterable[Sequence[object]]) -> str:
    """Text that would start a formula gets a leading apostrophe."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    """A file that the user names is replaced, unless the command reads it or writes something else to it."""
    paths = [path for path in outputs if path]
    for one, other in combinations(paths, 2):
        if one.resolve() == other.resolve():
            raise AtlasError("is named for two outputs", "Give each its own name.", other)
    for path, read in product(filter(Path.exists, paths), inputs):
        if read.exists() and path.samefile(read):
            raise AtlasError("is an input of this command", "Choose another name for the output.", path)


def write_file(path: Path, content: bytes | str) -> None:
    """Write it, making its folder if needed. Text is UTF-8."""
    write_files(path.parent, {path.name: content.encode() if isinstance(content, str) else content})


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write each under its name in `folder`, making the folders that are needed."""
    for parent in {folder, *((folder / name).parent for name in files)}:
        parent.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
