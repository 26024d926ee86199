"""`init` and `draft`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.authoring.new_files import REQUIREMENTS, start_project
from gmice_atlas.authoring.origin import installed_origin
from gmice_atlas.cli import common
from gmice_atlas.cli.progress import progress_bar
from gmice_atlas.project import Project
from gmice_atlas.tasks.run_draft import run_draft
from gmice_atlas.wording import counted, say


def draft(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="PDF with text, Word, LaTeX, HTML, Markdown or text.")],
    write: Annotated[
        Path | None, typer.Option(help="Write it here, like data/relations/mine.yaml. Default: print it.")
    ] = None,
    proof: Annotated[
        Path | None,
        typer.Option(metavar="OUT.html", help="Set what was read, and what was not, beside the manuscript."),
    ] = None,
    encoding: common.EncodingOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    with progress_bar() as progress:
        drafted = run_draft(Project.find(project), file, encoding, write, proof, progress)
    if as_json:
        common.print_json({key: value for key, value in vars(drafted).items() if key != "text"})
    elif not write:
        print(drafted.text, end="")
    summary = f"Found {counted(len(drafted.equations), 'equation')} and {counted(len(drafted.tables), 'table')}."
    if drafted.comparisons:
        drafts = sum(bool(each["claims"]) for each in drafted.comparisons)
        summary += " " + say("draft.comparisons", drafted=drafts, unchecked=len(drafted.comparisons) - drafts)
    next_step = [f"Wrote {write}. Fill in its blanks, then run `gmice-atlas review {write}`."] if write else []
    to_check = [f"Wrote {proof}. Check it first."] if proof else []
    print(summary, *drafted.unread, *to_check, *next_step, sep="\n", file=sys.stderr)


def init(folder: Annotated[Path, typer.Argument(metavar="DIR")], project: common.ProjectOption = None) -> None:
    origin = installed_origin()
    files = start_project(Project.find(project), folder, origin)
    for name, written in files.items():
        print(f"{'wrote' if written else 'kept '} {folder / name}")
    if origin.caveat and files[REQUIREMENTS]:
        print(say(origin.caveat, file=folder / REQUIREMENTS))
    print(f"Next: edit data/relations/draft.yaml and pages/comparison.qmd in {folder}, then run `make` there.")
