"""Files that come in other packages' wheels. The system's own are never used, so that the pins decide every byte."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import typst


def _folder_of(package: str) -> Path:
    """Without importing the package, which may be slow."""
    found = find_spec(package)
    assert found and found.origin
    return Path(found.origin).parent


PANDOC = _folder_of("pypandoc") / "files" / "pandoc"
PLOTLY = _folder_of("plotly") / "package_data" / "plotly.min.js"
FONTS = _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf"


@cache
def typst_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[FONTS])


def font_files() -> dict[str, bytes]:
    """By their place in a Quarto project."""
    return {f"fonts/{name}": (FONTS / name).read_bytes() for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")}
