"""What the audit checked, and what it could not."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from gmice_atlas.audit.checks.against_means import COUNTERPART_MARGIN, MEANS_MARGIN, RANGE_MARGIN
from gmice_atlas.audit.checks.peers import PEER_FACTOR
from gmice_atlas.audit.checks.quoted_values import UNCLAIMED_BANDS
from gmice_atlas.audit.doubted import marked
from gmice_atlas.audit.results import AGREES, DIFFERS, TOLERANCE, UNTESTABLE, Result
from gmice_atlas.grouping import grouped
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.review.equation_names import Names, capitalised
from gmice_atlas.pages.review.queries import lacks_range, with_place, without_range, without_sigma
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import paragraph, say

MOST_REASONS = 8
# For each kind of check: its name, its tolerance, and the number in that sentence.
_CHECKED = {
    "value": ("review.checked_value", "review.to_rounding_or", TOLERANCE),
    "bands": ("review.checked_bands", "review.to_rounding_or", TOLERANCE),
    "equation": ("review.checked_equation", "review.to_degrees", UNCLAIMED_BANDS),
    "ratio": ("review.checked_ratio", "review.to_rounding_or_own", None),
    "refit": ("review.checked_refit", "review.to_rounding_or", TOLERANCE),
    "table": ("review.checked_table", "review.to_rounding_or_own", None),
    "shift": ("review.checked_shift", "review.to_rounding", None),
    "curve": ("review.checked_curve", "review.to_statement", None),
    "t": ("review.checked_t", "review.to_rounding", None),
    "step": ("review.checked_step", "review.to_rounding_or", TOLERANCE),
    "shape": ("review.checked_shape", "review.to_nothing", None),
    "rises": ("review.checked_rises", "review.to_nothing", None),
    "round-trip": ("review.checked_round-trip", "review.to_nothing", None),
    "peers": ("review.checked_peers", "review.to_factor", PEER_FACTOR),
    "means": ("review.checked_means", "review.to_a_fit", MEANS_MARGIN),
    "range": ("review.checked_range", "review.to_whole_degree", RANGE_MARGIN),
    "counterpart": ("review.checked_counterpart", "review.to_degrees", COUNTERPART_MARGIN),
}


def _what(result: Result) -> str:
    return say(_CHECKED[result.kind][0], factor=PEER_FACTOR)


def checks_table(results: Sequence[Result]) -> Table:
    """For each kind of check, how many agree, differ or are untestable, and its tolerance."""
    counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for result in results:
        if result.kind in _CHECKED:
            _, tolerance, number = _CHECKED[result.kind]
            counts[_what(result), say(tolerance, number=number)][result.status] += 1
    rows = [
        [what, *(str(by_status[status]) for status in (AGREES, DIFFERS, UNTESTABLE)), tolerance]
        for (what, tolerance), by_status in counts.items()
    ]
    header = ["Check", "Agree", "Differ", "Untestable", "Agrees within"]
    return Table(header, rows, say("review.checks_table", tolerance=TOLERANCE), "tbl-checks")


def least_errors(source: Source, results: Sequence[Result]) -> str:
    """What size of error would have shown, by the closest check of each curve that has no difference."""
    names, doubted = Names(source), marked(results)
    left = {relation.id: relation for relation in source.relations.values() if relation.id not in doubted}
    # A refit that does not reproduce the paper would show an error only as one more question.
    asked = {result.refit for result in results if result.refit and result.questions_a_curve}
    sentences = []
    keys = {"refit": "review.shown_by_refit", "means": "review.shown_by_means", "counterpart": "review.shown_by_pair"}
    for kind, key in keys.items():
        of_kind = [result for result in results if result.kind == kind and result.refit not in asked]
        if sizes := {
            name: r.detection_limit for r in of_kind for name in r.relations if r.detection_limit and name in left
        }:
            shift, slope = (max(column) for column in zip(*sizes.values(), strict=True))
            equations = names.of([left.pop(name) for name in sizes])
            sentences.append(say(key, equations=equations, shift=_rounded_up(shift), slope=_rounded_up(slope)))
    return paragraph(*sentences)


def _rounded_up(size: float) -> float:
    return math.ceil(round(size * 20, 6)) / 20 if math.isfinite(size) else size


def readings(source: Source, results: Sequence[Result]) -> list[str]:
    """How the method was read, for the refits whose query does not say, and then what would have shown."""
    names, raised = Names(source), {result.refit for result in results if result.moves_a_curve}
    notes: dict[Gmice, str] = {}
    for result in sorted(results, key=lambda result: len(result.procedure_note)):
        if result.procedure_note and result.refit not in raised:
            notes |= dict.fromkeys(names.relations_of([result]), result.procedure_note)
    alike = grouped(source.relations.values(), lambda relation: notes.get(relation, ""))
    sentences = [
        say("review.at", place=capitalised(names.of(group, "review.every_equation")), message=text)
        for text, group in alike.items()
        if text
    ]
    return list(filter(None, [*sentences, least_errors(source, results)]))


def is_remark(result: Result) -> bool:
    """Whether a curve lies far from the literature, in a unit that its paper bears out."""
    return result.kind == "peers" and result.status == UNTESTABLE and bool(result.computed) and not result.question


def unchecked(source: Source, results: Sequence[Result]) -> Iterator[str]:
    """Sentences on what could not be tested, and why."""
    names = Names(source)
    yield from (with_place(replace(each, message=""), names) for each in results if each.kind == "unchecked")
    untested = [r for r in results if r.status == UNTESTABLE and r.kind in _CHECKED]
    untested = [r for r in untested if not (r.question or is_remark(r))]
    alike = grouped(untested, lambda r: (_what(r), r.reason or paragraph(r.message, r.explanation)))
    for (what, message), group in list(alike.items())[:MOST_REASONS]:
        yield names.within(say("review.untestable", what=what, places=names.places(group), message=message))
    if len(alike) > MOST_REASONS:
        yield say("review.more_untestable", count=len(alike) - MOST_REASONS)
    for key, relations in _not_entered(source, results).items():
        if relations:
            yield say(key, equations=names.of(relations))
    yield say("review.never_checked")


def _not_entered(source: Source, results: Sequence[Result]) -> dict[str, list[Gmice]]:
    equations = [relation for relation in source.relations.values() if relation.equations]
    held = {name for result in results if result.kind in ("means", "counterpart") for name in result.relations}
    refitted = {name for result in results if result.kind == "refit" for name in result.relations}
    return {
        "review.no_means": [relation for relation in equations if relation.id not in held],
        "review.no_refit": [relation for relation in equations if relation.means and relation.id not in refitted],
        "review.no_range": [relation for relation in without_range(source) if not lacks_range(relation)],
        "review.no_sigma": [relation for relation in without_sigma(source) if not relation.entry.lacks_sigma],
    }
