"""One source file: a publication with its relations, tables and statements."""

import re
from collections.abc import Collection, Container
from itertools import permutations
from pathlib import Path

from gmice_atlas.errors import AtlasError, Faults, not_among, quoted
from gmice_atlas.files.document import Document
from gmice_atlas.grouping import distinct
from gmice_atlas.project import BIBLIOGRAPHY, check_id, is_bundled_source
from gmice_atlas.relations.building import Context, RelationBuilder, check_name, check_parameters
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.schema.relation_keys import RelationEntry
from gmice_atlas.relations.schema.source_keys import SourceEntry
from gmice_atlas.relations.tables.coefficient_rows import for_each_row, measure_of
from gmice_atlas.relations.tables.printed_tables import Table


class Source:
    """Raises every error of the file at once. `citations` are the keys of the bibliography, if it is to be checked."""

    def __init__(
        self, path: Path, citations: Container[str] | None = None, text: str | None = None, name: str = ""
    ) -> None:
        self.id = name or path.stem
        self.document, faults = Document(path, text), Faults()
        self.entry = entry = self.document.read(SourceEntry, faults)
        self.label, self.cite, self.evidence = entry.label, entry.cite, entry.evidence
        in_id = re.search(r"(?<!\d)[12]\d{3}(?!\d)", self.id)
        self.year = entry.year or (int(in_id[0]) if in_id else None)
        self._check_head(citations, faults)
        self.measures = self._own_measures(faults)
        self.tables: dict[str, Table] = {}
        for name, table in entry.tables.items():
            with faults.under("tables", name):
                if not table.faulty & {"rows", "columns"}:
                    self.tables[name] = Table(name, table)
        self.relations: dict[str, Gmice] = {}
        names = self._build_relations(faults)
        if faults.errors:
            self._check_claims(names, faults)
        with self.document.at():
            faults.raise_any()
        self._link_counterparts()

    @property
    def path(self) -> Path:
        return self.document.path

    @property
    def is_bundled(self) -> bool:
        """Whether its file is the package's own, as against a project's."""
        return is_bundled_source(self.path)

    def __repr__(self) -> str:
        return f"<Source {self.id}: {len(self.relations)} relations>"

    def _link_counterparts(self) -> None:
        """A fit that is doubtful or unverified does not take the place of one that is not."""
        for one, other in permutations(self.relations.values(), 2):
            is_opposite = {one.gives_intensity, other.gives_intensity} == {True, False}
            if is_opposite and one.is_counterpart_of(other) and (other.enters_statistics or not one.enters_statistics):
                one.links.counterpart = one.links.counterpart or other

    def _check_head(self, citations: Container[str] | None, faults: Faults) -> None:
        entry = self.entry
        with faults.under():
            check_parameters(entry.parameters)
        if not (entry.relations or entry.evidence == "missing" or entry.claims or entry.field or entry.faulty):
            faults.add(AtlasError("the source has no relations", "Add `relations:`, or set `evidence: missing`."))
        if entry.cite and citations is not None and entry.cite not in citations:
            mend = "Add the entry, or leave `cite` out for an unpublished draft."
            faults.add(AtlasError(f"{quoted(entry.cite)} is not a key in {BIBLIOGRAPHY}", mend), "cite")

    def _own_measures(self, faults: Faults) -> list[Measure]:
        for name in self.entry.measures:
            with faults.under("measures", name):
                check_name(name)
                if measure_of(name, [])[0] or name.upper() == "SA":
                    raise AtlasError(
                        f"{name} is a measure that the atlas knows", "Remove it, or give yours another name."
                    )
        return [Measure.declared(name, declared.unit or "") for name, declared in self.entry.measures.items()]

    def _build_relations(self, faults: Faults) -> list[str]:
        """Returns the names of all that the file gives, built or not."""
        context = Context(self.id, self.entry, self.measures, self.tables, self.relations)
        entries = self._entries(context, faults)
        # A combination is built from relations that must exist already.
        for name, (key, entry) in sorted(entries.items(), key=lambda item: item[1][1].combine is not None):
            with faults.under("relations", key):
                check_id(name)
            if entry.counterpart and entry.counterpart not in entries:
                faults.add(not_among("relation", entry.counterpart, entries), "relations", key, "counterpart")
            with faults.under("relations", key):
                if relation := RelationBuilder(name, entry, context).build():
                    self.relations[name] = relation
        return list(entries)

    def _entries(self, context: Context, faults: Faults) -> dict[str, tuple[str, RelationEntry]]:
        """By name: the key under which each relation stands in the file, and its entry."""
        entries: dict[str, tuple[str, RelationEntry]] = {}
        generated: dict[str, tuple[str, RelationEntry]] = {}
        for key, entry in self.entry.relations.items():
            if entry.for_each_row is None:
                entries[key] = (key, entry)
            elif not context.is_broken_table(entry.for_each_row):
                with faults.under("relations", key):
                    generated |= {
                        name: (key, each) for name, each in for_each_row(key, entry, self.tables, self.measures).items()
                    }
        # An entry with the name of a generated one changes some of its keys.
        for name in [name for name in generated if name in entries]:
            key, overriding = entries.pop(name)
            generated[name] = (
                key,
                generated[name][1].model_copy(update={k: getattr(overriding, k) for k in overriding.model_fields_set}),
            )
        measures = distinct(entry.measure[0] for _, entry in generated.values())
        return dict(sorted(generated.items(), key=lambda item: measures.index(item[1][1].measure[0]))) | entries

    def _check_claims(self, relations: Collection[str], faults: Faults) -> None:
        """The audit would find these, but it cannot run on a broken file, and they should not wait for the next run."""
        known = {"relation": relations, "bands": relations, "table": self.entry.tables, "by_table": self.entry.tables}
        for name, claim in self.entry.claims.items():
            for key, names in known.items():
                if (named := getattr(claim, key, None)) and "/" not in named and named not in names and names:
                    kind = "relation" if names is relations else "table"
                    faults.add(not_among(kind, named, names), "claims", name, key)
