"""`build`, `init` and `review`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.cli.common import JsonOption, ProjectOption
from gmice_atlas.project import Project


class Engine(StrEnum):
    auto = "auto"
    quarto = "quarto"
    pandoc = "pandoc"


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal; in a log, one line for each stage."""
    if not sys.stderr.isatty():
        yield lambda stage, done, total: None if done else print(f"{stage} ({total})", file=sys.stderr)
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda stage, done, total: bar.update(task, description=stage, completed=done, total=total)


def build(
    out: Annotated[Path, typer.Option(help="The site goes in OUT/site, the Quarto project in OUT/quarto.")] = Path(
        "build"
    ),
    engine: Annotated[
        Engine, typer.Option(help="auto: Quarto if on PATH, else the embedded Pandoc and Typst.")
    ] = Engine.auto,
    formats: Annotated[str, typer.Option("--format", help="html, pdf or both.")] = "html,pdf",
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever an input is saved.")] = False,
    project: ProjectOption = None,
) -> None:
    """Build the site and the PDF."""
    from gmice_atlas.publishing.build import build as build_site
    from gmice_atlas.publishing.settings import Settings
    from gmice_atlas.publishing.workers import Pool

    # Quarto would take far longer for each change.
    settings = Settings.choose(Engine.pandoc if watch and engine == Engine.auto else engine, formats)
    if settings.passed_over:
        print(f"note: {settings.passed_over}.", file=sys.stderr)
    print(f"Engine: {settings.description}", flush=True)
    found, pool = Project.find(project), Pool()

    def build_once() -> None:
        with _progress() as report:
            rebuilt = build_site(found, out, settings, pool, report)
        made = [str(out / "site" / name) for name in settings.entry_points]
        print(f"{'Built' if rebuilt else 'Up to date:'} {' and '.join(made)}", flush=True)

    with closing(pool):
        if not watch:
            build_once()
            return
        from gmice_atlas.publishing.watching import watch as keep_building

        print("Watching for changes. Ctrl-C stops.", flush=True)
        with suppress(KeyboardInterrupt):
            keep_building(found, out, build_once, common.print_errors)


def init(folder: Annotated[Path, typer.Argument(metavar="DIR")], project: ProjectOption = None) -> None:
    """Start a project for your own relation. No existing file is overwritten."""
    from gmice_atlas.authoring.starter import start_project

    for name, written in start_project(Project.find(project), folder).items():
        print(f"{'wrote' if written else 'kept '} {folder / name}")
    print(f"Next: edit {folder / 'data/relations/draft.yaml'}, then run `make` in {folder}.")


def review(
    file: Annotated[Path, typer.Argument(metavar="FILE.yaml", help="The manuscript's source file, anywhere.")],
    out: Annotated[Path, typer.Option(help="The folder for review.html, review.pdf and review.docx.")] = Path(),
    formats: Annotated[str, typer.Option("--format", help="Any of html, pdf and docx.")] = "html,pdf,docx",
    engine: Annotated[Engine, typer.Option(help="As for build; the embedded one is faster.")] = Engine.pandoc,
    force: Annotated[bool, typer.Option("--force", help="Replace a report that has been edited.")] = False,
    project: ProjectOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a referee's report on one manuscript. It needs no project."""
    from gmice_atlas.publishing.review_files import report_paths, write_review
    from gmice_atlas.publishing.settings import Settings
    from gmice_atlas.wording import counted

    paths = report_paths(file, out, formats, force)
    report = write_review(file, Project.find(project), paths, Settings.choose(engine, "html,pdf"))
    if as_json:
        results = [result.record() for result in report.results]
        common.print_json({"files": list(map(str, paths)), "raise": report.queries, "results": results})
    else:
        print(f"{counted(len(report.queries), 'point')} to raise.", *(f"Wrote {path}" for path in paths), sep="\n")
