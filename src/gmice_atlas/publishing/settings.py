"""What, beside the project's files, decides a build's output."""

import datetime
import os
import re
import shutil
import subprocess
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError, not_among, quoted

ENGINES = ("auto", "quarto", "pandoc")
# Earlier ones carry Typst 0.11 or none, and style.typ needs the `sticky` blocks of a later Typst.
OLDEST_QUARTO = (1, 7, 19)


@dataclass(frozen=True)
class Settings:
    engine: str
    quarto_version: str | None
    formats: tuple[str, ...]
    # SOURCE_DATE_EPOCH. Without it, the output carries no date.
    epoch: int | None
    # Why the Quarto on PATH is not used.
    why_not_quarto: str = ""

    @classmethod
    def choose(cls, engine: str, formats: str) -> "Settings":
        """From the user's options, the Quarto on PATH and SOURCE_DATE_EPOCH. `formats` are separated by commas."""
        if engine not in ENGINES:
            raise not_among("engine", engine, ENGINES)
        chosen = {name.strip().lower() for name in formats.split(",")}
        if not chosen <= {"html", "pdf"}:
            raise AtlasError(f"unknown format in {quoted(formats)}", "Give html, pdf or html,pdf.")
        epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
        if epoch and not (epoch.isascii() and epoch.isdigit() and len(epoch) <= 11):
            raise AtlasError(f"SOURCE_DATE_EPOCH is {quoted(epoch)}", "Give whole seconds since 1970, or unset it.")
        version, why_not_quarto = _usable_quarto(engine, "pdf" in chosen)
        engine = "quarto" if version else "pandoc"
        return cls(engine, version, tuple(sorted(chosen)), int(epoch) if epoch else None, why_not_quarto)

    @property
    def description(self) -> str:
        """The engine in words."""
        return f"Quarto {self.quarto_version}" if self.engine == "quarto" else "embedded Pandoc and Typst"

    @property
    def date(self) -> str | None:
        """The day that the pages show, like 2001-02-03; None without an epoch."""
        return (
            None if self.epoch is None else datetime.datetime.fromtimestamp(self.epoch, datetime.UTC).date().isoformat()
        )

    @property
    def entry_points(self) -> list[str]:
        """The file to open first, for each format."""
        return [{"html": "index.html", "pdf": "report.pdf"}[name] for name in self.formats]


def _usable_quarto(engine: str, for_pdf: bool) -> tuple[str | None, str]:
    """The version of the Quarto to use, if any, and why `auto` passes over the one that is there."""
    quarto = None if engine == "pandoc" else shutil.which("quarto")
    if quarto is None:
        if engine == "quarto":
            raise AtlasError("Quarto is not on PATH", "Install it, or use --engine pandoc.")
        return None, ""
    result = subprocess.run([quarto, "--version"], capture_output=True, text=True, errors="replace")
    number = re.search(r"(\d+)\.(\d+)\.(\d+)", result.stdout)
    if result.returncode or not number:
        fault = "`quarto --version` fails"
    elif tuple(map(int, number.groups())) < OLDEST_QUARTO and (for_pdf or engine == "auto"):
        fault = f"Quarto {number[0]} is too old: the PDF needs {'.'.join(map(str, OLDEST_QUARTO))} or later"
    else:
        return number[0], ""
    if engine == "quarto":
        raise AtlasError(fault, "Install a current Quarto, or use --engine pandoc.", quarto)
    return None, fault
