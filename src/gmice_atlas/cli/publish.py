"""`build` and `clean`."""

import sys
from contextlib import closing, suppress
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.cli.common import Engine
from gmice_atlas.cli.progress import progress_bar
from gmice_atlas.errors import first_few
from gmice_atlas.project import Project
from gmice_atlas.publishing.build import build as build_site
from gmice_atlas.publishing.build import clean as remove_build
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.workers import Workers, usable_cores


def build(
    out: Annotated[Path, typer.Option(help="The site goes in OUT/site, the Quarto project in OUT/quarto.")] = Path(
        "build"
    ),
    engine: Annotated[
        Engine, typer.Option(help="auto: Quarto if on PATH, else the embedded Pandoc and Typst.")
    ] = Engine.auto,
    formats: Annotated[str, typer.Option("--format", help="html, pdf or both.")] = "html,pdf",
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever an input is saved.")] = False,
    jobs: Annotated[int | None, typer.Option(min=1, help="Processes to use. Default: one for each core.")] = None,
    project: common.ProjectOption = None,
) -> None:
    # Quarto would take far longer for each change.
    settings = Settings.choose(Engine.pandoc if watch and engine == Engine.auto else engine, formats)
    if settings.why_not_quarto:
        print(f"note: {settings.why_not_quarto}.", file=sys.stderr)
    print(f"Engine: {settings.description}", flush=True)
    chosen_project, workers = Project.find(project), Workers(jobs or usable_cores())

    def build_once() -> None:
        with progress_bar() as report:
            rebuilt = build_site(chosen_project, out, settings, workers, report)
        made = [str(out / "site" / name) for name in settings.entry_points]
        print(f"{'Built' if rebuilt else 'Up to date:'} {' and '.join(made)}", flush=True)

    with closing(workers):
        if not watch:
            build_once()
            return
        from gmice_atlas.publishing.watching import watch as keep_building

        print("Watching for changes. Ctrl-C stops.", flush=True)
        with suppress(KeyboardInterrupt):
            keep_building(chosen_project, build_once, common.print_errors)


def clean(
    out: Annotated[Path, typer.Option(help="As for build.")] = Path("build"), project: common.ProjectOption = None
) -> None:
    Project.find(project)
    with progress_bar() as report:
        kept = remove_build(out, report)
    if kept:
        print(f"Kept what no build made: {first_few(list(map(str, kept)), 5)}")
