"""The `gmice-atlas` command. Each command imports its heavy libraries only when it runs."""

import atexit
import gc
import io
import os
import sys
import warnings
from typing import Annotated

import typer

from gmice_atlas.cli import author, browse, check, common, convert, observations, plotting, publish
from gmice_atlas.errors import AtlasError

app = typer.Typer(
    help="Published relations between macroseismic intensity and ground motion.\n\n"
    "Exit status: 0 fine, 1 new findings, 2 bad input.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"gmice-atlas {version('gmice-atlas')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


app.command()(publish.build)
app.command("list")(browse.list_relations)
app.command()(browse.show)
# A negative value must reach the command, which explains it, and not be taken for an option.
app.command(context_settings={"ignore_unknown_options": True})(convert.convert)
app.command()(browse.diff)
app.command()(plotting.plot)
app.command()(check.check)
app.command()(observations.score)
app.command()(observations.fit)
app.command()(observations.field)
app.command()(check.changes)
app.command()(publish.init)
app.command()(author.draft)
app.command()(publish.review)


def main(arguments: list[str] | None = None) -> None:
    # The matrices here are tiny, and starting BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic reads every installed package's metadata in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Collections during the imports would take a fifth of a short command.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: print(f"warning: {message}", file=sys.stderr)
            app(arguments, prog_name="gmice-atlas")
    except AtlasError as error:
        common.print_errors(error)
        sys.exit(2)
    except OSError as error:
        problem = AtlasError(
            error.strerror or str(error),
            "Check the path, its permissions and the free space.",
            error.filename,
        )
        print(f"error: {problem}", file=sys.stderr)
        sys.exit(2)
