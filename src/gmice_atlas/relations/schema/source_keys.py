"""The keys at the top of a source file."""

from typing import Annotated

from pydantic import Field

from gmice_atlas.files.entries import Entry, Format, Text
from gmice_atlas.relations.schema.claims import Acknowledgement, Claim
from gmice_atlas.relations.schema.field_model import FieldModel
from gmice_atlas.relations.schema.relation_keys import Evidence, RelationEntry, Shared, TableEntry


class OwnMeasure(Entry):
    """A measure of motion that the atlas does not know."""

    shorthand = "unit"
    unit: Text
    meaning: Text = ""


class SourceEntry(Shared):
    """A source file of gmice-atlas: data/relations/<id>.yaml."""

    format: Format
    label: Text
    evidence: Evidence
    cite: Text | None = None
    shares_data_with: Text | None = None
    year: Annotated[int, Field(ge=1000, le=2999)] | None = None
    style: Annotated[int, Field(ge=0)] | None = None
    measures: dict[str, OwnMeasure] = Field(default_factory=dict)
    relations: dict[str, RelationEntry] = Field(default_factory=dict)
    tables: dict[str, TableEntry] = Field(default_factory=dict)
    claims: dict[str, Claim] = Field(default_factory=dict)
    acknowledged: dict[str, Acknowledgement] = Field(default_factory=dict)
    field: FieldModel | None = None
