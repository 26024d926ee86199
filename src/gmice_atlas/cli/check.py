"""`check` and `changes`."""

from collections import Counter
from itertools import zip_longest
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.audit.changes import changes as compare
from gmice_atlas.audit.results import Result, by_cause, remarks_on
from gmice_atlas.cli import common
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source
from gmice_atlas.tasks.run_check import changes_markdown, run_check
from gmice_atlas.wording import counted


def check(
    sources: Annotated[
        list[str] | None, typer.Argument(metavar="[SOURCE]...", help="Default: the project's own.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Print every result, as when a source is named. Default: the new ones.")
    ] = False,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue = Catalogue(Project.find(project), tolerant=True)
    results, faults, left_out = run_check(catalogue, sources or ())
    common.print_notes(f"{file} has errors, and is left out." for file in left_out)
    if not results:
        faults.raise_any()
    if as_json:
        common.print_json([result.record() for result in results])
    else:
        _print_results(results, catalogue, everything or bool(sources))
    faults.raise_any()
    raise typer.Exit(1 if any(result.is_new for result in results) else 0)


def _print_results(results: list[Result], catalogue: Catalogue, everything: bool) -> None:
    for group in by_cause(results):
        if everything or any(result.is_new for result in group):
            _print_cause(group, catalogue.sources[group[0].source])
    rest = [result for result in results if result.status != "differs" and (everything or result.is_new)]
    for result, following in zip_longest(rest, rest[1:]):
        _print(result, catalogue.sources[result.source])
        _print_indented(*result.remarks_before(following), f"Acknowledged: {result.note}" if result.note else "")
    counts, new = Counter(result.status for result in results), sum(result.is_new for result in results)
    unshown = 0 if everything else sum(result.question and not result.note for result in results)
    questions = f" (--all shows {counted(unshown, 'question')} for the authors)" if unshown else ""
    totals = f"{counts['agrees']} agree, {counts['differs']} differ, {counts['untestable']} untestable"
    print(f"{totals}{questions}; {new} new.")


def _print(result: Result, source: Source, heading: str | None = None) -> None:
    size = f" ({result.degrees:.2f} degrees)" if result.degrees and result.printed is not None else ""
    status = result.status if heading is None else heading
    print(f"{status:10}  {result.source}, {result.where} [{result.check}]{'  NEW' if result.is_new else ''}")
    is_quoted = result.says and result.status != "agrees" and not heading
    _print_indented(result.message + size, f"Stated: “{result.says}”" if is_quoted else "")
    if result.stale:
        _print_indented(f"Revise or remove it: {source.path}:{source.document.line(['acknowledged', result.check])}")


def _print_indented(*lines: str) -> None:
    print("".join(f"{'':12}{line}\n" for line in lines if line), end="")


def _print_cause(group: list[Result], source: Source) -> None:
    for index, result in enumerate(group):
        _print(result, source, "  and" if index else None)
    _print_indented(
        *remarks_on(group), *(f"Acknowledged: {note}" for note in dict.fromkeys(r.note for r in group if r.note))
    )
    if new := [result for result in group if not result.note]:
        _print_indented(f"Compare {source.path.name} with the paper. If the file is right, put under `acknowledged:`")
        to_acknowledge = [result for result in new if not result.automatic] or new[:1]
        _print_indented(
            *(f'  {result.check}: {{seen: "{result.fingerprint}", note: "..."}}' for result in to_acknowledge)
        )


def changes(
    old: Annotated[Path, typer.Argument(metavar="OLD_DIR", help="An earlier checkout of the project.")],
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue = Catalogue.of(project)
    changed = compare(Catalogue.of(old), catalogue)
    if as_json:
        common.print_json(changed)
        return

    print(changes_markdown(changed, catalogue.project), end="")
