"""One relation up to a degree, and from there on another, of a second measure."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.scatter import Scatter
from gmice_atlas.relations.shapes import SLACK

if TYPE_CHECKING:
    from gmice_atlas.relations.relation import Relation


@dataclass(frozen=True)
class Combined:
    first: "Relation"
    then: "Relation"
    start: float

    def convert(self, motion: Floats, unit: str | None, values: Values) -> tuple[Floats, Mask]:
        """The intensities, and which of them are in range."""
        first = _converted(self.first, motion, unit, values)
        then = _converted(self.then, np.asarray(values[self.then.quantity.symbol]), None, values)
        switched = self._is_switched(first[0])
        return np.where(switched, then[0], first[0]), np.where(switched, then[1], first[1])

    def scatter(self, motion: Floats, unit: str | None, values: Values) -> Scatter:
        """At each motion, that of the relation in use."""
        first = self.first.scatter_at(motion, unit, values, None)
        then = self.then.scatter_at(np.asarray(values[self.then.quantity.symbol]), None, values, None)
        return first.replaced_where(self._is_switched(_converted(self.first, motion, unit, values)[0]), then)

    def _is_switched(self, first_degrees: Floats) -> Mask:
        return first_degrees >= self.start - SLACK


def _converted(relation: "Relation", motion: Floats, unit: str | None, values: Values) -> tuple[Floats, Mask]:
    return relation.convert(motion, "intensity", unit, {name: values[name] for name in relation.parameters})
