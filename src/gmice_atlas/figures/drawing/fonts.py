"""The fonts of figures and the PDF. They come from wheels, never the system, so output is the same anywhere."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import typst


def font_folder() -> Path:
    package = find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


def font_files() -> list[Path]:
    return [font_folder() / f"DejaVuSans{weight}.ttf" for weight in ("", "-Bold")]


@cache
def typst_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[font_folder()])
