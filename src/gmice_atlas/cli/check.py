"""`check` and `changes`."""

import sys
from collections import Counter
from dataclasses import asdict
from itertools import zip_longest
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas.atlas import Atlas
from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.changes import changes as compare
from gmice_atlas.audit.results import Result, by_cause, remarks_on
from gmice_atlas.cli import common
from gmice_atlas.errors import Faults
from gmice_atlas.pages.markdown import Templates
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source


def check(
    sources: Annotated[
        list[str] | None, typer.Argument(metavar="[SOURCE]...", help="Default: the project's own.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also print what agrees, as when a source is named.")
    ] = False,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas, faults = Catalogue(Project.find(project), tolerant=True), Faults()
    with faults.under():
        atlas.raise_broken(sources or atlas.broken)
    for name in atlas.broken.keys() - set(sources or atlas.broken):
        print(f"note: {atlas.broken[name].file} has errors, and is left out.", file=sys.stderr)
    named = [name for name in dict.fromkeys(sources or ()) if name not in atlas.broken]
    checked = [atlas.source(name) for name in named] if sources else atlas.own_sources
    atlas.warn_of_misreadings(source.id for source in checked)
    results = audit(atlas, checked, faults)
    if not results:
        faults.raise_any()
    new = sum(result.is_new for result in results)
    if as_json:
        common.print_json([result.record() for result in results])
    else:
        for group in by_cause(results):
            _print_cause(group, atlas.sources[group[0].source])
        rest = [r for r in results if r.status != "differs" and (everything or sources or r.stale or r.question)]
        for result, following in zip_longest(rest, rest[1:]):
            _print(result, atlas.sources[result.source])
            _print_indented(*result.remarks_before(following), f"Acknowledged: {result.note}" if result.note else "")
        counts = Counter(result.status for result in results)
        print(f"{counts['agrees']} agree, {counts['differs']} differ, {counts['untestable']} untestable; {new} new.")
    faults.raise_any()
    raise typer.Exit(1 if new else 0)


def _print(result: Result, source: Source, heading: str | None = None) -> None:
    size = f" ({result.degrees:.2f} degrees)" if result.degrees and result.printed is not None else ""
    status = result.status if heading is None else heading
    print(f"{status:10}  {result.source}, {result.where} [{result.check}]{'  NEW' if result.is_new else ''}")
    _print_indented(result.message + size)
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
        own = [result for result in new if not result.automatic] or new[:1]
        _print_indented(*(f'  {result.check}: {{seen: "{result.fingerprint}", note: "..."}}' for result in own))


def changes(
    old: Annotated[Path, typer.Argument(metavar="OLD_DIR", help="An earlier checkout of the project.")],
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas = Atlas.of(project)
    found = compare(Atlas.of(old), atlas)
    if as_json:
        common.print_json(found)
        return

    print(Templates(atlas.project).render("changes.md", changes=asdict(found)), end="")
