"""What is known of an earthquake, a site and a motion."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import component_named, parse_component
from gmice_atlas.relations.parameters import Scenario, level_of
from gmice_atlas.relations.schema.relation_keys import Parameter

# The roles of parameters that have levels.
SITE, REGION, COMPONENT = "site", "region", "component"
ROCK, SOFT = "rock", "soft"


@dataclass(frozen=True)
class Conditions:
    """Typed values go before a table's columns, and those before the places and the common site."""

    typed: Scenario = field(default_factory=dict)
    # Under the names by which values are typed, and a `component_column` for each motion.
    columns: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    places: Sequence[str] = ()
    # That of the motion to convert. Curves have none, since they are drawn as published.
    component: str | None = None
    # The level of every site term that nothing else sets.
    common_site: str | None = None

    @classmethod
    def of_conversion(cls, typed: Scenario, component: str | None = None, places: Sequence[str] = ()) -> "Conditions":
        """The motion's component may also stand among the typed values."""
        if isinstance(word := typed.get(COMPONENT), str) and component_named(word):
            if component and parse_component(component) != component_named(word):
                raise AtlasError(f"the component is given as {quoted(component)} and as {quoted(word)}", "Keep one.")
            typed, component = {key: value for key, value in typed.items() if key != COMPONENT}, word
        return cls(typed, places=places, component=parse_component(component) if component else None)

    def side_by_side(self, parameters: Iterable[Mapping[str, Parameter]]) -> "Conditions":
        """For relations with these parameters. If several have a site term, they all stand on one site."""
        terms = [
            (name, parameter)
            for of_relation in parameters
            for name, parameter in of_relation.items()
            if parameter.role == SITE
        ]
        if len(terms) < 2:
            return self
        # A site that is typed under one paper's own letter holds for the others too.
        meant = (level_of(self.typed[name], parameter) for name, parameter in terms if name in self.typed)
        return replace(self, common_site=next(filter(None, meant), ROCK))


Known = Conditions | Scenario
# For a median of the literature, in which several relations have a site term.
ON_ROCK = Conditions(common_site=ROCK)


def as_conditions(known: Known | None) -> Conditions:
    """Typed values alone become conditions of which nothing else is known."""
    return known if isinstance(known, Conditions) else Conditions(known or {})


def component_column(measure: object) -> str:
    """The key of `Conditions.columns` that says of which component each motion is."""
    return f"{COMPONENT} of {measure}"


class Offer(NamedTuple):
    """Numbers for one parameter from the known `keys`: one, or one for each row with NaN where a row has none."""

    numbers: Floats
    keys: Sequence[str] = ()
    # To be said if they are used.
    caveat: str = ""


class UnsuitedError(AtlasError):
    """What is known rules one relation out, though others may serve. `row` is the table's first one concerned."""

    row = 0

    def in_row(self, row: int) -> "UnsuitedError":
        """The same error, placed in a row of the table."""
        self.row = row
        return self


def looked_up(names: NDArray[Any], table: Mapping[Any, Any], otherwise: object = np.nan) -> NDArray[Any]:
    """The table's entry for each name, in the shape of `names`."""
    values = [table.get(name, otherwise) for name in names.ravel().tolist()]
    return np.array(values, dtype=object if isinstance(otherwise, str) else float).reshape(names.shape)
