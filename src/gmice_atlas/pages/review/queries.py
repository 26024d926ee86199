"""What to raise with the authors, in sentences that can be pasted."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from gmice_atlas.audit.results import CURVE, Result, by_cause, explanations_of
from gmice_atlas.audit.revisions import printed_in
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import counted, listing, paragraph, say

MOST_QUOTED, MOST_NAMED = 2, 3


class Names:
    """The manuscript's equations as its authors know them, without the file's ids."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.by_id = {relation.id: self._name(relation) for relation in source.relations.values()}

    @staticmethod
    def _name(relation: Relation, *others: Relation) -> str:
        measures = some_of([each.measure for each in (relation, *others)])
        return say("review.name", where=relation.where, measure=measures) if relation.where else printed_in(relation)

    def of(self, relations: Sequence[Relation]) -> str:
        """Several in brief: those that are printed in one place are named together."""
        if len(relations) > 1 and len(relations) >= sum(bool(r.equations) for r in self.source.relations.values()):
            return say("review.any_equation")
        together: dict[str, list[Relation]] = defaultdict(list)
        for relation in relations:
            together[relation.where or relation.id].append(relation)
        return some_of([self._name(*own) for own in together.values()])

    def place(self, result: Result) -> str:
        is_routine = result.automatic or result.kind == "t"
        return self.by_id[result.relations[0]] if is_routine and result.relations else result.where

    def within(self, text: str) -> str:
        ids = "|".join(map(re.escape, sorted(self.by_id, key=len, reverse=True)))
        return re.sub(ids, lambda found: self.by_id[found[0]], text) if ids else text


def some_of(names: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(names))
    if len(distinct) <= MOST_NAMED + 1:
        return listing(distinct)
    return listing([*distinct[:MOST_NAMED], say("review.more", count=len(distinct) - MOST_NAMED)])


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def queries(source: Source, results: Sequence[Result]) -> list[str]:
    """Most serious first: differences that move a curve, other differences, then what was not found."""
    names = Names(source)
    return [*(_query(group, names) for group in by_cause(results)), *_omissions(source, results, names)]


def _query(group: Sequence[Result], names: Names) -> str:
    # A statement of the authors' own makes a better case than a comparison with other papers.
    group = [result for result in group if result.kind != "peers"] or group
    shown = sorted(group, key=lambda result: (result.automatic, -(result.degrees or 0)))
    shown, first = shown[:MOST_QUOTED], shown[0]
    sentences = [
        result.message
        if (index and names.place(result) == names.place(first)) or result.kind == "t"
        else say("review.at", place=capitalised(names.place(result)), message=result.message)
        for index, result in enumerate(shown)
    ]
    if len(group) > len(shown):
        sentences.append(say("review.others", checks=counted(len(group) - len(shown), "more value")))
    sentences += explanations_of(group)
    sizes = [result.degrees for result in group if result.degrees and result.printed and result.grade == CURVE]
    if sizes:
        sentences.append(say("review.size", degrees=max(sizes)))
    if not any(result.grade == CURVE or result.in_doubt for result in group):
        request = "review.ask_statistic"
    elif first.suspects:
        request = "review.ask_value" if first.is_named else "review.ask_values"
    else:
        request = "review.ask_peers" if first.kind == "peers" else "review.ask_curve"
    return names.within(paragraph(*sentences, say(request)))


def _omissions(source: Source, results: Sequence[Result], names: Names) -> Iterator[str]:
    equations = [relation for relation in source.relations.values() if relation.equations]
    if coarse := [names.place(result) for result in results if result.is_coarse]:
        yield say("review.ask_digits", places=some_of(coarse))
    lacking = {
        "review.ask_inflated": [r for r in equations if any(sigma.inflated for sigma in r.sigmas)],
        "review.ask_range": [r for r in equations if r.valid == Range() and not any(r.valid_motion)],
        "review.ask_sigma": [r for r in equations if not r.sigmas],
    }
    for key, relations in lacking.items():
        if relations:
            yield say(key, equations=names.of(relations))
