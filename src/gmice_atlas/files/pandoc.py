"""Where the Pandoc of the pypandoc-binary wheel is."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path


@cache
def pandoc_path() -> Path:
    """The wheel's own binary, never one on PATH, so that the pinned version decides the bytes."""
    package = find_spec("pypandoc")
    assert package and package.origin
    return Path(package.origin).parent / "files" / "pandoc"
