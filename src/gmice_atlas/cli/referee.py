"""`review`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.cli.common import Engine
from gmice_atlas.project import Project
from gmice_atlas.publishing.review_files import report_paths, write_review
from gmice_atlas.publishing.settings import Settings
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
    paths = report_paths(file, out, formats, force)
    report = write_review(file, Project.find(project), paths, Settings.choose(engine, "html,pdf"))
    if as_json:
        results = [result.record() for result in report.results]
        common.print_json({"files": list(map(str, paths)), "raise": report.queries, "results": results})
    else:
        print(f"{counted(len(report.queries), 'point')} to raise.", *(f"Wrote {path}" for path in paths), sep="\n")
