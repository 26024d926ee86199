"""Rendering with Quarto."""

import re
import shutil
import subprocess
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files


def render(folder: Path) -> Files:
    site = _run(folder, "_site")
    # Quarto writes its search index even with search switched off.
    (site / "search.json").unlink(missing_ok=True)
    return {path.relative_to(site).as_posix(): path.read_bytes() for path in site.rglob("*") if path.is_file()}


def render_document(folder: Path, page: str, suffix: str) -> bytes:
    """One page by itself, as html, pdf or docx."""
    made = Path(page).with_suffix(f".{suffix}").name
    return _run(folder, made, page, "--to", "typst" if suffix == "pdf" else suffix).read_bytes()


def _run(folder: Path, made: str, *arguments: str) -> Path:
    command = [shutil.which("quarto") or "quarto", "render", *arguments]
    result = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if result.returncode or not (folder / made).exists():
        lines = [line.strip() for line in re.sub(r"\x1b\[[0-9;]*m", "", result.stderr).splitlines() if line.strip()]
        errors = [line for line in lines if re.search(r"\berror:", line, re.IGNORECASE)] or lines[-2:]
        raise AtlasError(f"Quarto failed: {' '.join(errors[:3])[:500]}", "Mend that, or use --engine pandoc.")
    return folder / made
