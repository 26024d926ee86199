"""Following a statement's references to relations and tables."""

from gmice_atlas.audit.results import UntestableError
from gmice_atlas.audit.revisions import PrintedNumbers
from gmice_atlas.errors import under
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.claims import full_id
from gmice_atlas.relations.source import Source
from gmice_atlas.relations.tables.printed_tables import Table, table_named
from gmice_atlas.wording import say


class References:
    def __init__(self, source: Source, catalogue: Catalogue, numbers: PrintedNumbers) -> None:
        self.source, self.catalogue, self.numbers = source, catalogue, numbers
        self.used: list[Gmice] = []

    def relation(self, name: str, key: str = "relation") -> Gmice:
        """The relation of that name or id. A statement about one that is not at hand is untestable."""
        if "/" in name and (other := name.partition("/")[0]) in self.catalogue.broken:
            raise UntestableError(say("audit.broken_source", source=other))
        with under(key):
            relation = self.catalogue[full_id(name, self.source.id)]
        self.used.append(relation)
        if relation.evidence == "missing":
            raise UntestableError(say("audit.missing", id=relation.id), say("audit.not_at_hand"))
        return relation

    def table(self, name: str, key: str = "table") -> Table:
        """The source's table of that name. An error is placed under `key`."""
        return table_named(name, self.source.tables, key)
