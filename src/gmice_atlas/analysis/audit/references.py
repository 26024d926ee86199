"""Following a statement's references to relations and tables."""

from collections.abc import Mapping

from gmice_atlas.analysis.audit.results import UNTESTABLE, Result
from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.document import under
from gmice_atlas.relations.printed_tables import Table
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


class UntestableError(Exception):
    """The statement is well formed, but what it rests on is not at hand."""

    def result(self) -> Result:
        return Result("", UNTESTABLE, str(self))


class References:
    def __init__(self, source: Source, catalogue: Mapping[str, Relation]) -> None:
        self.source, self.catalogue = source, catalogue
        self.used: list[Relation] = []

    def relation(self, name: str, key: str = "relation") -> Relation:
        """A relation by its full id, or by its name in the same source."""
        with under(key):
            relation = self.catalogue[name if "/" in name else f"{self.source.id}/{name}"]
        self.used.append(relation)
        if relation.evidence == "missing":
            raise UntestableError(say("audit.missing", id=relation.id))
        return relation

    def table(self, name: str, key: str = "table") -> Table:
        if name not in self.source.tables:
            raise AtlasError(f"unknown table {quoted(name)}", suggest(name, self.source.tables), keys=(key,))
        return self.source.tables[name]
