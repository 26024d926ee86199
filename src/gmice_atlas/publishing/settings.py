"""What, beside the project's files, decides a build's output."""

import datetime
import os
import shutil
import subprocess
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError, quoted


@dataclass(frozen=True)
class Settings:
    engine: str
    quarto_version: str | None
    formats: tuple[str, ...]
    # SOURCE_DATE_EPOCH. Without it, the output carries no date.
    epoch: int | None

    @classmethod
    def choose(cls, engine: str, formats: str) -> "Settings":
        chosen = {name.strip().lower() for name in formats.split(",")}
        if not chosen <= {"html", "pdf"}:
            raise AtlasError(f"unknown format in {quoted(formats)}", "Give html, pdf or html,pdf.")
        epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
        if epoch and not (epoch.isascii() and epoch.isdigit() and len(epoch) <= 11):
            raise AtlasError(f"SOURCE_DATE_EPOCH is {quoted(epoch)}", "Give whole seconds since 1970, or unset it.")
        quarto = None if engine == "pandoc" else shutil.which("quarto")
        if engine == "quarto" and not quarto:
            raise AtlasError("Quarto is not on PATH", "Install it, or use --engine pandoc.")
        version = _quarto_version(quarto) if quarto else None
        return cls("quarto" if quarto else "pandoc", version, tuple(sorted(chosen)), int(epoch) if epoch else None)

    @property
    def description(self) -> str:
        return f"Quarto {self.quarto_version}" if self.engine == "quarto" else "embedded Pandoc and Typst"

    @property
    def date(self) -> str | None:
        return (
            None if self.epoch is None else datetime.datetime.fromtimestamp(self.epoch, datetime.UTC).date().isoformat()
        )

    @property
    def entry_points(self) -> list[str]:
        return [{"html": "index.html", "pdf": "report.pdf"}[name] for name in self.formats]


def _quarto_version(quarto: str) -> str:
    result = subprocess.run([quarto, "--version"], capture_output=True, text=True, errors="replace")
    if result.returncode:
        raise AtlasError("`quarto --version` fails", "Repair Quarto, or use --engine pandoc.", quarto)
    return result.stdout.strip()
