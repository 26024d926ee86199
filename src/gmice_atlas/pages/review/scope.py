"""What the audit checked, and what it could not."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from gmice_atlas.audit.checks.peers import PEER_FACTOR
from gmice_atlas.audit.results import AGREES, DIFFERS, TOLERANCE, UNTESTABLE, Result
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.review.queries import Names, capitalised, some_of
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say

MOST_REASONS = 8
_CHECKED = {
    "value": "review.checked_value",
    "bands": "review.checked_bands",
    "equation": "review.checked_equation",
    "ratio": "review.checked_ratio",
    "refit": "review.checked_refit",
    "table": "review.checked_table",
    "shift": "review.checked_shift",
    "curve": "review.checked_curve",
    "t": "review.checked_t",
    "step": "review.checked_step",
    "shape": "review.checked_shape",
    "rises": "review.checked_rises",
    "round-trip": "review.checked_round-trip",
    "peers": "review.checked_peers",
    "means": "review.checked_means",
    "range": "review.checked_range",
    "counterpart": "review.checked_counterpart",
}


def _what(result: Result) -> str:
    return say(_CHECKED[result.kind], factor=PEER_FACTOR)


def checks_table(results: Sequence[Result]) -> Table:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for result in results:
        if result.kind:
            counts[_what(result)][result.status] += 1
    rows = [[what, *(str(own[status]) for status in (AGREES, DIFFERS, UNTESTABLE))] for what, own in counts.items()]
    return Table(
        ["Check", "Agree", "Differ", "Untestable"], rows, say("review.checks_table", tolerance=TOLERANCE), "tbl-checks"
    )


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
            places[_what(result), result.message].append(names.place(result))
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
