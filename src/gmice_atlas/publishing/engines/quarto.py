"""Rendering with Quarto."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files
from gmice_atlas.publishing.engines.embedded import GUARD

# Where Quarto's own parts are, and what Windows needs to start any program.
_PASSED_VARIABLES = re.compile(
    "QUARTO_(DENO|DENO_DOM|PANDOC|ESBUILD|TYPST|DART_SASS|SHARE_PATH|CONDA_PREFIX)|DENO_DOM_(PLUGIN|VERSION)"
    "|TYPST_FONT_PATHS|SOURCE_DATE_EPOCH|SYSTEMROOT|COMSPEC|PATHEXT"
)


def render(folder: Path) -> Files:
    """The files of the site that Quarto makes of the project in `folder`."""
    site = _run(folder, "_site")
    # Quarto writes its search index even with search switched off.
    (site / "search.json").unlink(missing_ok=True)
    return {path.relative_to(site).as_posix(): path.read_bytes() for path in site.rglob("*") if path.is_file()}


def render_document(folder: Path, page: str, suffix: str) -> bytes:
    """One page by itself, as html, pdf or docx."""
    made = Path(page).with_suffix(f".{suffix}").name
    return _run(folder, made, page, "--to", "typst" if suffix == "pdf" else suffix).read_bytes()


def _environment(quarto: Path, home: str) -> dict[str, str]:
    """Without the user's variables and folders, since a page has many ways to make Quarto print a variable."""
    needed = {name: value for name, value in os.environ.items() if _PASSED_VARIABLES.fullmatch(name)}
    folders = dict.fromkeys(["HOME", "TMPDIR", "TEMP", "APPDATA", "LOCALAPPDATA"], home)
    return needed | folders | {"PATH": f"{quarto.parent}{os.pathsep}{os.defpath}", "LC_ALL": "C.UTF-8"}


def _run(folder: Path, made: str, *arguments: str) -> Path:
    quarto = Path(shutil.which("quarto") or "quarto").absolute()
    with tempfile.TemporaryDirectory() as home:
        result = subprocess.run(
            [quarto, "render", *arguments, "--no-execute", "--lua-filter", folder / GUARD],
            cwd=folder,
            env=_environment(quarto, home),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    if result.returncode or not (folder / made).exists():
        lines = [line.strip() for line in re.sub(r"\x1b\[[0-9;]*m", "", result.stderr).splitlines() if line.strip()]
        errors = [line for line in lines if re.search(r"\berror:", line, re.IGNORECASE)] or lines[-2:]
        raise AtlasError(f"Quarto failed: {' '.join(errors[:3])[:500]}", "Mend that, or use --engine pandoc.")
    return folder / made
