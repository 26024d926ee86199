"""What the audit checked, and what it could not."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from gmice_atlas.audit.results import AGREES, DIFFERS, UNTESTABLE, Result
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.review.queries import Names, capitalised, some_of
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say

MOST_REASONS = 8


def checks_table(results: Sequence[Result]) -> Table:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for result in results:
        if result.kind:
            counts[say(f"review.checked_{result.kind}")][result.status] += 1
    rows = [[what, *(str(own[status]) for status in (AGREES, DIFFERS, UNTESTABLE))] for what, own in counts.items()]
    return Table(["Check", "Agree", "Differ", "Untestable"], rows, say("review.checks_table"), "tbl-checks")


def readings(source: Source, results: Sequence[Result]) -> list[str]:
    """How the method was read, for the refits that no query mentions."""
    names, raised = Names(source), {result.refit for result in results if result.status == DIFFERS}
    found = {
        r.refit.relation: r.procedure_note for r in results if r.refit and r.procedure_note and r.refit not in raised
    }
    return [
        say("review.at", place=capitalised(names.by_id.get(name, name)), message=text) for name, text in found.items()
    ]


def unchecked(source: Source, results: Sequence[Result]) -> Iterator[str]:
    names = Names(source)
    places: dict[tuple[str, str], list[str]] = defaultdict(list)
    for result in results:
        if result.status == UNTESTABLE and result.kind:
            places[say(f"review.checked_{result.kind}"), result.message].append(names.place(result))
    for (what, message), own in list(places.items())[:MOST_REASONS]:
        yield names.within(say("review.untestable", what=what, places=some_of(own), message=message))
    if len(places) > MOST_REASONS:
        yield say("review.more_untestable", count=len(places) - MOST_REASONS)
    equations = [relation for relation in source.relations.values() if relation.equations]
    held = {name for result in results if result.kind in ("means", "counterpart") for name in result.relations}
    refitted = {name for result in results if result.kind == "refit" for name in result.relations}
    if without := [relation for relation in equations if relation.id not in held]:
        yield say("review.no_means", equations=names.of(without))
    if unclaimed := [relation for relation in equations if relation.means and relation.id not in refitted]:
        yield say("review.no_refit", equations=names.of(unclaimed))
    yield say("review.never_checked")
