"""The audit of each paper against itself: its statements, and routine checks of its relations."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from gmice_atlas.analysis.audit import quoted_values, refits, statements, tabulated
from gmice_atlas.analysis.audit.references import References, UntestableError
from gmice_atlas.analysis.audit.results import DIFFERS, UNTESTABLE, Result
from gmice_atlas.analysis.audit.routine import Routine
from gmice_atlas.errors import Faults
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say

_CHECKS: dict[str, Callable[[Any, References], Iterator[Result]]] = {
    "value": quoted_values.check_value,
    "bands": quoted_values.check_bands,
    "ratio": quoted_values.check_ratio,
    "refit": refits.check_refit,
    "table": tabulated.check_table,
    "shift": tabulated.check_shift,
    "curve": statements.check_curve,
}


def audit(catalogue: Catalogue, sources: Iterable[Source], faults: Faults | None = None) -> list[Result]:
    """Statements that are written wrongly are raised together at the end, or are added to `faults`."""
    found, results = faults or Faults(), []
    with np.errstate(all="ignore"):
        routine = Routine(catalogue.values())
        for source in sources:
            with found.under():
                results += _acknowledge(source, [*_claims(source, catalogue), *_routine(source, routine)])
    if faults is None:
        found.raise_any()
    return results


def marked(results: Iterable[Result]) -> set[str]:
    """The ids of the relations that have a difference."""
    return {relation for result in results if result.status == DIFFERS for relation in result.relations}


def marked_relations(catalogue: Catalogue, source_ids: Iterable[str]) -> set[str]:
    """The same for some sources, quickly: a bundled source passes `check`, so without notes it has none."""
    sources = [catalogue.sources[name] for name in sorted(source_ids)]
    return marked(audit(catalogue, (s for s in sources if s.entry.acknowledged or not s.is_bundled)))


def _claims(source: Source, catalogue: Catalogue) -> Iterator[Result]:
    faults = Faults()
    for name, claim in source.entry.claims.items():
        references, results = References(source, catalogue), []
        with faults.under(), source.document.at("claims", name):
            try:
                results = list(_CHECKS[claim.kind](claim, references))
            except UntestableError as untestable:
                results = [untestable.result()]
        unverified = list(dict.fromkeys(r.id for r in references.used if r.evidence == "unverified"))
        for result in results:
            result.check = f"{name}/{result.check}".rstrip("/")
            result.where, result.says = claim.where, claim.says
            result.relations = tuple(dict.fromkeys(r.id for r in references.used if r.source == source.id))
            if unverified:
                result.unverified = True
                result.add(say("audit.rests_on_unverified", ids=" and ".join(unverified)))
            yield result
    faults.raise_any()


def _routine(source: Source, routine: Routine) -> Iterator[Result]:
    for relation in source.relations.values():
        for result in routine.check(relation):
            result.automatic = result.printed is None
            result.check, result.relations = f"{relation.name}/{result.check}", (relation.id,)
            result.where, result.unverified = (
                relation.where or relation.name,
                relation.evidence == "unverified",
            )
            yield result


def _acknowledge(source: Source, results: list[Result]) -> list[Result]:
    by_check = {result.check: result for result in results}
    for check, entry in source.entry.acknowledged.items():
        if check not in by_check:
            results.append(Result(check, UNTESTABLE, say("audit.no_such_check"), where="acknowledged"))
        result = by_check.get(check, results[-1])
        result.stale = result.status != DIFFERS or entry.seen not in (None, result.fingerprint)
        if result.stale:
            result.add(say("audit.stale"))
        else:
            result.note = entry.note
    for result in results:
        result.source = source.id
    return results
