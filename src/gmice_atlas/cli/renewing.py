"""`refit`."""

from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.project import Project
from gmice_atlas.tasks.run_refit import run_refit
from gmice_atlas.wording import say


def refit(
    sources: Annotated[
        list[str] | None, typer.Argument(metavar="[SOURCE]...", help="Files or ids. Default: the project's own.")
    ] = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    renewed = run_refit(Project.find(project), sources or ())
    if as_json:
        common.print_json(renewed)
        return
    for each in renewed:
        print(say("fits.refitted", id=each.id, equation="; ".join(each.equation.splitlines())))
        for key, value in each.kept.items():
            print(say("fits.kept", key=key, value=value))
    if not renewed:
        print(say("fits.all_current"))
