"""The manuscript's equations by the names that its authors know."""

import re
from collections.abc import Sequence

from gmice_atlas.audit.results import Result
from gmice_atlas.audit.revisions import printed_in
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import listing, say

MOST_NAMED = 3


class Names:
    """A report has none of the file's ids."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.by_id = {relation.id: self._name(relation) for relation in source.relations.values()}

    @staticmethod
    def _name(relation: Gmice, *others: Gmice) -> str:
        measures = some_of([each.measure for each in (relation, *others)])
        return say("review.name", where=relation.where, measure=measures) if relation.where else printed_in(relation)

    def of(self, relations: Sequence[Gmice], every: str = "review.any_equation") -> str:
        """Several in brief: those that are printed in one place are named together, and all of them by `every`."""
        if len(relations) > 1 and len(relations) >= sum(bool(r.equations) for r in self.source.relations.values()):
            return say(every)
        together = grouped(relations, lambda relation: relation.where or relation.id)
        return some_of([self._name(*group) for group in together.values()])

    def place(self, result: Result) -> str:
        """Where a result stands in the manuscript: its equation for a routine check, else the claim's place."""
        is_routine = result.automatic or result.kind == "t"
        return self.by_id[result.relations[0]] if is_routine and result.relations else result.where

    def relations_of(self, results: Sequence[Result]) -> list[Gmice]:
        """The relation that each result is about, in the file's order."""
        ids = {name for result in results for name in result.relations[:1]}
        return [relation for relation in self.source.relations.values() if relation.id in ids]

    def places(self, results: Sequence[Result]) -> str:
        """A refit or a routine check is known by its equation, and any other statement by where it stands."""
        if all((result.automatic or result.refit) and result.relations for result in results):
            return self.of(self.relations_of(results), "review.every_equation")
        return some_of([self.place(result) for result in results])

    def within(self, text: str) -> str:
        """The text with each relation's id replaced by its name in the manuscript."""
        ids = "|".join(map(re.escape, sorted(self.by_id, key=len, reverse=True)))
        return re.sub(ids, lambda match: self.by_id[match[0]], text) if ids else text


def some_of(names: Sequence[str]) -> str:
    """The names as a list in words, with a count for those beyond MOST_NAMED."""
    if len(names := distinct(names)) <= MOST_NAMED + 1:
        return listing(names)
    return listing([*names[:MOST_NAMED], say("review.more", count=len(names) - MOST_NAMED)])


def capitalised(text: str) -> str:
    """With its first letter raised, and the others as they are."""
    return text[:1].upper() + text[1:]
