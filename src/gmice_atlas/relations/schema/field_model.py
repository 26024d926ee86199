"""The constants and laws of a macroseismic-field simulation, as a source file gives them."""

from typing import Annotated

from pydantic import Field

from gmice_atlas.files.entries import SCALAR, Entry, Number, Text, scalar
from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.expression import Node
from gmice_atlas.relations.equations.parser import parse_expression
from gmice_atlas.relations.schema.relation_keys import Positive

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
        return float(self.fault_length.evaluate({"M": magnitude}))

    def point_acceleration(self, magnitude: float, distance: Numeric) -> Numeric:
        return self.point_source.evaluate({"M": magnitude, "R": distance})
