"""The keys at the top of a source file, and those of its model of a macroseismic field."""

from typing import Annotated

from pydantic import Field

from gmice_atlas.files.entries import SCALAR, Entry, Format, Number, Text, scalar
from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.expression import Node
from gmice_atlas.relations.equations.parser import parse_expression
from gmice_atlas.relations.schema.claims import Acknowledgement, Claim
from gmice_atlas.relations.schema.relation_keys import Evidence, Positive, RelationEntry, Shared, TableEntry

OfMagnitude = Annotated[Node, scalar(lambda text: parse_expression(text, ["M"])), SCALAR]
OfMagnitudeAndDistance = Annotated[Node, scalar(lambda text: parse_expression(text, ["M", "R"])), SCALAR]


class Ground(Entry):
    """A geological category and the correction, in degrees, added on it."""

    description: Text = ""
    correction: Number


class FieldModel(Entry):
    """A line source. `ground` lists the categories from softest to hardest."""

    relation: Text
    energy: OfMagnitude
    fault_length: OfMagnitude
    point_source: OfMagnitudeAndDistance
    k: Positive
    gamma: Positive
    C: Positive
    C_stated: bool = True
    ground: dict[str, Ground] = Field(default_factory=dict)
    note: Text = ""

    def length(self, magnitude: float) -> float:
        """Of the fault, in km."""
        return float(self.fault_length.evaluate({"M": magnitude}))

    def point_acceleration(self, magnitude: float, distance: Numeric) -> Numeric:
        """By the point-source law, at these km."""
        return self.point_source.evaluate({"M": magnitude, "R": distance})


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
