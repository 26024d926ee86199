"""`review`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.cli.common import Engine
from gmice_atlas.project import Project
from gmice_atlas.tasks.run_review import run_review
from gmice_atlas.wording import counted


def review(
    file: Annotated[Path, typer.Argument(metavar="FILE.yaml", help="The manuscript's source file, anywhere.")],
    out: Annotated[Path, typer.Option(help="The folder for review.html, review.pdf and review.docx.")] = Path(),
    formats: Annotated[str, typer.Option("--format", help="Any of html, pdf and docx.")] = "html,pdf,docx",
    engine: Annotated[Engine, typer.Option(help="As for build; the embedded one is faster.")] = Engine.pandoc,
    force: Annotated[bool, typer.Option("--force", help="Replace a report that has been edited.")] = False,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    report = run_review(Project.find(project), file, out, formats, engine, force)
    if as_json:
        common.print_json({"files": list(map(str, report.files)), "raise": report.points, "results": report.results})
    else:
        unchecked = f"; {counted(report.unchecked, 'statement')} not checked" if report.unchecked else ""
        print(f"{counted(len(report.points), 'point')} to raise{unchecked}.")
        print(*(f"Wrote {path}" for path in report.files), sep="\n")
