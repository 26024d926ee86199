"""Options and output that the commands share."""

import sys
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.text import MARK
from gmice_atlas.files.writing import json_text

ProjectOption = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="Default: the current folder if it is a project, else the bundled one."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Like M=6, Rhyp=30, site=rock or region=Greece. Repeatable."),
]
EncodingOption = Annotated[str | None, typer.Option(help="That of a file which is not UTF-8, like cp1253.")]
DecimalOption = Annotated[str | None, typer.Option(help="'.' or ',', where a table leaves it ambiguous.")]
AbsoluteOption = Annotated[bool, typer.Option("--absolute", help="Peaks are signed: take their absolute values.")]
WindowOption = Annotated[str, typer.Option(help="The degrees to use where a range is not known.")]
UnitOption = Annotated[str | None, typer.Option(help="Unit of motion. Default: cm/s2, cm/s or cm.")]
WidthOption = Annotated[float, typer.Option(metavar="MM", help="A journal's column is about 84.")]
IntensityAxisOption = Annotated[str, typer.Option(metavar="x|y", help="The axis that shows intensity.")]
SigmaOption = Annotated[
    float | None,
    typer.Option(help="The scatter of intensity, in degrees; 0 for none. Default: published, else assumed."),
]
ComponentOption = Annotated[
    str | None,
    typer.Option(help="That of the motion: larger, geometric-mean, rotd50, rotd100 or vertical. Default: the file's."),
]
SheetOption = Annotated[str | None, typer.Option(help="The sheet of a workbook.")]


class Engine(StrEnum):
    auto = "auto"
    quarto = "quarto"
    pandoc = "pandoc"


def parse_settings(items: Iterable[str] | None) -> dict[str, str]:
    """The values of `--set NAME=VALUE`, by name."""
    settings: dict[str, str] = {}
    for item in items or ():
        name, equals, value = (part.strip() for part in item.partition("="))
        if not (name and equals and value):
            raise AtlasError(f"--set {quoted(item)} is not NAME=VALUE", "Write it like --set M=6 --set R=20.")
        if settings.setdefault(name, value) != value:
            raise AtlasError(f"--set gives {name} two values", "Keep one.")
    return settings


def print_legend(ids: Iterable[str], marked: set[str]) -> None:
    """Explain the †, if any of these relations bears it."""
    if marked.intersection(ids):
        print(f"{MARK} The audit leaves this curve in doubt; `gmice-atlas check SOURCE` shows it.")


def print_notes(notes: Iterable[str]) -> None:
    """Each once, on stderr."""
    for note in dict.fromkeys(notes):
        print(f"note: {note}", file=sys.stderr)


def print_json(content: object) -> None:
    print(json_text(content), end="")


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Plain aligned columns, which neither wrap nor cut a value when piped."""
    lines = [list(header), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    print("\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines))


def print_facts(facts: dict[str, object]) -> None:
    """Names and values in two columns, without the empty values."""
    width = max(map(len, facts))
    for name, value in facts.items():
        if value not in (None, ""):
            print(f"{name:{width}}  {value}")


def print_errors(error: AtlasError | OSError) -> None:
    """One line for each fault, on stderr."""
    if isinstance(error, OSError):
        mend = "Check the path, its permissions and the free space."
        error = AtlasError(error.strerror or str(error), mend, error.filename)
    for each in error.each:
        print(f"error: {each.text}", file=sys.stderr, flush=True)
