"""Where this package is, and the files that come in other packages' wheels."""

from importlib.util import find_spec
from pathlib import Path


def _folder_of(package: str) -> Path:
    """Without importing the package, which may be slow."""
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent


PACKAGE = Path(__file__).resolve().parents[1]
PANDOC = _folder_of("pypandoc") / "files" / "pandoc"
PLOTLY = _folder_of("plotly") / "package_data" / "plotly.min.js"
FONTS = _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf"
