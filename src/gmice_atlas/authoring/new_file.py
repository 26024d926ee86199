"""Writing a source file without ever replacing one."""

from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.project import check_id


def write_new_source(path: Path, text: str) -> None:
    check_id(path.stem, path)
    if path.suffix not in (".yaml", ".yml"):
        raise AtlasError("is not a .yaml file", "Choose another name.", path)
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        raise AtlasError("exists already", "Choose another name.", path) from None
