"""Following a statement's references to relations and tables."""

from gmice_atlas.analysis.audit.results import UNTESTABLE, Result
from gmice_atlas.errors import under
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.printed_tables import Table, table_named
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


class UntestableError(Exception):
    """The statement is well formed, but what it rests on is not at hand."""

    def result(self) -> Result:
        return Result("", UNTESTABLE, str(self))


class References:
    def __init__(self, source: Source, catalogue: Catalogue) -> None:
        self.source, self.catalogue = source, catalogue
        self.used: list[Relation] = []

    def relation(self, name: str, key: str = "relation") -> Relation:
        """A relation by its full id, or by its name in the same source."""
        if "/" in name and (other := name.partition("/")[0]) in self.catalogue.broken:
            raise UntestableError(say("audit.broken_source", source=other))
        with under(key):
            relation = self.catalogue[name if "/" in name else f"{self.source.id}/{name}"]
        self.used.append(relation)
        if relation.evidence == "missing":
            raise UntestableError(say("audit.missing", id=relation.id))
        return relation

    def table(self, name: str, key: str = "table") -> Table:
        return table_named(name, self.source.tables, key)
