"""Rendering with Quarto."""

import re
import shutil
import subprocess
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.hashes import Files


def render(folder: Path) -> Files:
    command = [shutil.which("quarto") or "quarto", "render"]
    result = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    site = folder / "_site"
    if result.returncode or not site.is_dir():
        lines = [line.strip() for line in re.sub(r"\x1b\[[0-9;]*m", "", result.stderr).splitlines() if line.strip()]
        errors = [line for line in lines if re.search(r"\berror:", line, re.IGNORECASE)] or lines[-2:]
        raise AtlasError(f"Quarto failed: {' '.join(errors[:3])[:500]}", "Mend that, or use --engine pandoc.")
    # Quarto writes its search index even with search switched off.
    (site / "search.json").unlink(missing_ok=True)
    return {path.relative_to(site).as_posix(): path.read_bytes() for path in site.rglob("*") if path.is_file()}
