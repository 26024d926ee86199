"""The audit of each paper against itself: its statements, and routine checks of its relations."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from gmice_atlas.audit.blame import explain
from gmice_atlas.audit.checks import quoted_values, statements, tabulated
from gmice_atlas.audit.checks.peers import Peers, is_near_noted_ratio
from gmice_atlas.audit.checks.routine import RoutineChecks
from gmice_atlas.audit.references import References
from gmice_atlas.audit.refit import refits
from gmice_atlas.audit.results import CURVE, DIFFERS, STATISTIC, UNTESTABLE, Check, Result, UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers
from gmice_atlas.errors import Faults
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.schema.claims import full_id
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


def _statement(check: Callable[[Any, References], Iterator[Result]]) -> Callable[[Any, References], Check]:
    """A count, or a remark on a figure, may be wrong without the curve being so."""
    return lambda claim, references: Check.fixed(
        *(replace(result, grade=STATISTIC) for result in check(claim, references))
    )


_CHECKS: dict[str, Callable[[Any, References], Check]] = {
    "value": quoted_values.check_value,
    "bands": quoted_values.check_bands,
    "ratio": quoted_values.check_ratio,
    "refit": refits.check_refit,
    "table": _statement(tabulated.check_table),
    "shift": _statement(tabulated.check_shift),
    "curve": _statement(statements.check_curve),
    "unchecked": _statement(statements.list_unchecked),
}


class CheckRun(NamedTuple):
    """A check with its results. `prefix` is the claim or the relation that it belongs to."""

    prefix: str
    check: Check
    results: list[Result]


def audit(
    catalogue: Catalogue,
    sources: Iterable[Source],
    faults: Faults | None = None,
    explained: bool = True,
    measure: Measure | None = None,
) -> list[Result]:
    """The result of each check of these sources; with a `measure`, only of those that concern its curves.

    Statements that are written wrongly are raised together at the end, or are added to `faults`.
    """
    gathered, results = faults or Faults(), []
    with np.errstate(all="ignore"):
        peers = Peers(catalogue.values())
        for source in sources:
            with gathered.under():
                results += _audit_source(source, catalogue, peers, explained, measure)
    if faults is None:
        gathered.raise_any()
    return results


def _audit_source(
    source: Source, catalogue: Catalogue, peers: Peers, explained: bool, measure: Measure | None
) -> list[Result]:
    numbers = PrintedNumbers(source)
    runs = list(_claims(source, catalogue, numbers, measure))
    relations = [relation for relation in source.relations.values() if measure in (None, relation.quantity)]
    runs += _routine(relations, RoutineChecks(source, peers, numbers, {each.prefix: each.results for each in runs}))
    for prefix, _, results in runs:
        for result in results:
            result.source, result.cause = source.id, f"{prefix}/{result.check}".rstrip("/")
    if explained:
        explain([each.check for each in runs], [each.results for each in runs])
    for prefix, _, results in runs:
        _join_unexplained(results)
        for result in results:
            result.check = f"{prefix}/{result.check}".rstrip("/")
    results = [result for each in runs for result in each.results]
    _join_consequences(results)
    _join_systematic_errors(results)
    return _acknowledge(source, results)


def _make(name: str, make: Callable[[], Check]) -> tuple[Check, list[Result]]:
    try:
        check = make()
        return check, check.run(AS_PRINTED)
    except UntestableError as untestable:
        return Check.fixed(), [Result(name, UNTESTABLE, str(untestable), reason=untestable.reason)]


def _claims(
    source: Source, catalogue: Catalogue, numbers: PrintedNumbers, measure: Measure | None
) -> Iterator[CheckRun]:
    faults = Faults()
    for name, claim in source.entry.claims.items():
        subject = catalogue.get(full_id(getattr(claim, "relation", ""), source.id))
        if measure and not (subject and subject.quantity == measure):
            continue
        references = References(source, catalogue, numbers)
        with faults.under(), source.document.at("claims", name):
            check, results = _make("", partial(_CHECKS[claim.kind], claim, references))
            unverified = distinct(r.id for r in references.used if r.evidence == "unverified")
            for result in results:
                result.where, result.says, result.unverified = claim.where, claim.says, bool(unverified)
                result.kind = claim.kind
                result.relations = tuple(dict.fromkeys(r.id for r in references.used if r.source == source.id))
                result.add(say("audit.rests_on_unverified", ids=" and ".join(unverified)) if unverified else "")
            yield CheckRun(name, check, results)
    faults.raise_any()


def _routine(relations: Iterable[Gmice], routine: RoutineChecks) -> Iterator[CheckRun]:
    for relation in relations:
        for name, make in routine.checks(relation):
            check, results = _make(name, make)
            for result in results:
                result.automatic = not name.startswith("t-")
                result.kind = name if result.automatic else "t"
                result.relations = tuple(dict.fromkeys([relation.id, *(other.id for other in check.relations)]))
                result.where, result.unverified = relation.where or relation.name, relation.evidence == "unverified"
            yield CheckRun(relation.name, check, results)


def _join_unexplained(results: Sequence[Result]) -> None:
    """The differences that one check finds in one curve belong together."""
    unexplained = [r for r in results if r.status == DIFFERS and r.grade == CURVE and not r.suspects]
    for result in unexplained:
        result.cause = unexplained[0].cause


def _join_consequences(results: Sequence[Result]) -> None:
    """A routine check that fails on a curve which is in doubt already adds no new cause."""
    for result in results:
        if result.automatic and result.doubted and not result.suspects:
            others = (other for other in results if set(other.doubted) & set(result.doubted))
            result.cause = max(others, key=lambda other: bool(other.suspects)).cause


def _join_systematic_errors(results: Sequence[Result]) -> None:
    first: dict[str, str] = {}
    for result in results:
        if result.systematic_error:
            result.cause = first.setdefault(result.systematic_error, result.cause)


def _acknowledge(source: Source, results: list[Result]) -> list[Result]:
    by_check = {result.check: result for result in results}
    for check, entry in source.entry.acknowledged.items():
        if check not in by_check:
            results.append(
                Result(check, UNTESTABLE, say("audit.no_such_check"), where="acknowledged", source=source.id)
            )
        result = by_check.get(check, results[-1])
        is_as_noted = result.is_raised and entry.seen in (None, result.fingerprint)
        result.stale = not (is_as_noted or is_near_noted_ratio(result, entry.seen))
        if result.stale:
            result.add(say("audit.stale"))
        else:
            result.note = entry.note
    # A note on a cause also covers the routine checks that fail by it.
    notes = {result.cause: result.note for result in results if result.note and result.status == DIFFERS}
    for result in results:
        if result.automatic and result.status == DIFFERS and not (result.note or result.stale):
            result.note = notes.get(result.cause, "")
    return results
