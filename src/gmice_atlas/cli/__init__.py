"""The `gmice-atlas` command. Only the module of the command that is asked for is imported, with its libraries."""

import io
import os
import sys
import warnings
from importlib import import_module
from typing import Annotated

import typer

from gmice_atlas.cli.common import print_errors
from gmice_atlas.errors import AtlasError

# Each command's function, and what it does.
COMMANDS = {
    "build": ("publish:build", "Build the site and the PDF."),
    "clean": ("publish:clean", "Remove what builds have made, and nothing else."),
    "list": ("browse:list_relations", "List the catalogue."),
    "show": ("show:show", "Show a relation: its equation, range, sigma and evidence."),
    "convert": (
        "convert:convert",
        "Convert motion to intensity, or back. Values outside the validity range are flagged, never clipped.",
    ),
    "diff": ("browse:diff", "A - B in degrees at equal motion, where both are valid."),
    "plot": ("plotting:plot", "Draw relations in one figure, ready for a journal."),
    "hazard": ("hazard:hazard", "Turn a hazard curve into the probability of each intensity, under each relation."),
    "check": (
        "check:check",
        "Audit papers against themselves. Exits 1 on a difference without a note, or a note without a difference.",
    ),
    "score": ("observations:score", "Rank relations by how well they predict observed intensities."),
    "fit": ("deriving:fit", "Derive a relation from observations."),
    "refit": ("renewing:refit", "Fit a project's own relations again where their data have changed. Edits are kept."),
    "field": (
        "observations:field",
        "Simulate an earthquake's macroseismic field from a line source, and compare it with felt reports.",
    ),
    "changes": (
        "check:changes",
        "Print, as Markdown, which relations were added, removed or moved, and which audit results changed.",
    ),
    "init": ("author:init", "Start a project for your own relation. No existing file is overwritten."),
    "draft": ("author:draft", "Draft a source file from a manuscript. Nothing leaves this computer."),
    "review": ("referee:review", "Write a referee's report on one manuscript. It needs no project."),
}


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"gmice-atlas {version('gmice-atlas')}")
        raise typer.Exit


def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Published relations between macroseismic intensity and ground motion.

    Exit status: 0 fine, 1 new findings, 2 bad input.
    """


def _app(asked: str | None) -> typer.Typer:
    app = typer.Typer(
        callback=_options,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
    )
    for name, (place, summary) in COMMANDS.items():
        module, function = place.split(":")
        command = getattr(import_module(f"{__name__}.{module}"), function) if name == asked else lambda: None
        # A negative value must reach `convert`, which explains it, and not be taken for an option.
        settings = {"ignore_unknown_options": name == "convert"}
        # Left to itself, Click cuts the first sentence to fit one line.
        app.command(
            name, help=summary, short_help=summary.partition(". ")[0].rstrip(".") + ".", context_settings=settings
        )(command)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Run the command that the arguments name, by default those of this process, and exit with its status."""
    # The matrices here are tiny, and starting BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")
    words = sys.argv[1:] if arguments is None else arguments
    asked = next((word for word in words if not word.startswith("-")), None)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: print(f"warning: {message}", file=sys.stderr)
            _app(asked)(arguments, prog_name="gmice-atlas")
    except (AtlasError, OSError) as error:
        print_errors(error)
        sys.exit(2)
