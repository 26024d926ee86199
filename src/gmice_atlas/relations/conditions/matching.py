"""Sets what is known against what a relation needs. Every command, page and function comes through here."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.files.numbers import significant
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Numeric, common_shape
from gmice_atlas.relations.conditions.components import (
    HORIZONTAL,
    VERTICAL,
    component_named,
    component_ratio,
    lacks_ratio,
)
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCE, magnitude_or_distance, quantity_of
from gmice_atlas.relations.conditions.known import (
    COMPONENT,
    REGION,
    SITE,
    Conditions,
    Offer,
    UnsuitedError,
    component_column,
    looked_up,
)
from gmice_atlas.relations.conditions.regions import INSIDE, is_known, nearest_term
from gmice_atlas.relations.conditions.sites import SITE_KEYS, VS30, site_term
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.parameters import (
    Scenario,
    Setting,
    codes_by_level,
    level_name,
    level_names,
    to_numbers,
    value_of,
)
from gmice_atlas.relations.schema.relation_keys import Parameter
from gmice_atlas.wording import listing, say


class Needs(NamedTuple):
    """What a relation holds for. `second_motions` gives the measure of each parameter that is a motion."""

    id: str
    measure: Measure
    component: str | None
    parameters: Mapping[str, Parameter]
    second_motions: Mapping[str, Measure]


class Match:
    """One relation under the known conditions.

    `values` has numbers for all parameters that are not `lacking`; the `defaulted` ones took their default.
    A motion times `component_factor` is of the relation's own component. `columns` are those taken from the table.
    `remarks` say what was converted, and `caveats` what could not be known.
    """

    def __init__(self, needs: Needs, known: Conditions) -> None:
        self.needs, self.known = needs, known
        self.values: dict[str, Numeric] = {}
        self.lacking: list[str] = []
        self.defaulted: list[str] = []
        self.columns: list[str] = []
        self.remarks: list[str] = []
        self.caveats: list[str] = []
        for name, parameter in needs.parameters.items():
            self._fill(name, parameter)
        self.component_factor = self._component_factor(needs.measure)
        for name in (name for name in needs.second_motions if name in self.values):
            self.values[name] = self.values[name] * self._component_factor(needs.second_motions[name])

    def _fill(self, name: str, parameter: Parameter) -> None:
        """Each row takes the first offer that has a number for it."""
        numbers = None
        for offer in self._offers(name, parameter):
            earlier = np.asarray(np.nan) if numbers is None else numbers
            common_shape([earlier, offer.numbers])
            is_taken = np.isnan(earlier) & ~np.isnan(offer.numbers)
            if numbers is None or is_taken.any():
                self.columns += [key for key in offer.keys if key not in self.known.typed]
            if offer.caveat and is_taken.any():
                rows = say("conditions.some_rows", count=is_taken.sum(), total=is_taken.size)
                self.caveats.append(offer.caveat if is_taken.all() else f"{offer.caveat} {rows}")
            numbers = offer.numbers if numbers is None else np.where(np.isnan(earlier), offer.numbers, earlier)
            if not np.isnan(numbers).any():
                break
        if numbers is None and parameter.default is not None:
            numbers = to_numbers(name, parameter, parameter.default)
            self.defaulted.append(name)
        if numbers is None:
            self.lacking.append(name)
        else:
            self.values[name] = np.asarray(numbers)[()]

    def _offers(self, name: str, parameter: Parameter) -> Iterator[Offer]:
        known, quantity = self.known, quantity_of(name, parameter)
        if quantity and not any(key in known.typed for key in {name, parameter.role}.difference(quantity.names)):
            yield from magnitude_or_distance(self.needs.id, quantity, known)
        elif parameter.role == REGION and (place := self._typed_place(name, parameter)):
            yield from self._term_for([place], parameter)
        elif parameter.is_set(name, known.typed):
            yield Offer(value_of(name, parameter, known.typed))
        elif parameter.role == SITE:
            yield from site_term(self.needs.id, parameter, known)
            common = known.common_site if known.common_site in codes_by_level(parameter) else None
            yield from self._stand_in(parameter, common or parameter.default)
        elif parameter.role == REGION:
            yield from self._terms_by_row(parameter)
            yield from self._term_for(list(known.places), parameter)
            yield from self._stand_in(parameter, parameter.default)
        elif parameter.role == COMPONENT:
            yield from self._component_term(parameter)
        else:
            key = VS30 if name.lower() == VS30 else parameter.called(name)
            if key in known.columns and known.columns[key].dtype.kind == "f":
                yield Offer(known.columns[key], [key])

    def _stand_in(self, parameter: Parameter, level: str | None) -> Iterator[Offer]:
        """For the rows of a table that tell no level. Elsewhere the level is shown beside the result."""
        if level is not None:
            caveat = say("conditions.level_taken", id=self.needs.id, name=parameter.role, level=level)
            yield Offer(to_numbers(parameter.role, parameter, level), (), caveat if self.known.columns else "")

    def _typed_place(self, name: str, parameter: Parameter) -> str | None:
        """None if what is typed is a level's own name or code, or one for each value."""
        text = self.known.typed.get(REGION)
        if not isinstance(text, str) or (name != REGION and name in self.known.typed):
            return None
        return text if level_name(text) not in codes_by_level(parameter) and is_known(text) else None

    def _term_for(self, places: list[str], parameter: Parameter) -> Iterator[Offer]:
        level, nearness = nearest_term(places, parameter.levels) or (parameter.default, None)
        if places and level is not None:
            caveat = say("conditions.no_term", id=self.needs.id, place=listing(places), level=level)
            yield Offer(to_numbers(REGION, parameter, level), (), "" if nearness in INSIDE else caveat)

    def _terms_by_row(self, parameter: Parameter) -> Iterator[Offer]:
        places = level_names(self.known.columns.get(REGION, ()))
        terms = {place: nearest_term([place], parameter.levels) for place in set(places.tolist()) if place}
        if codes := {place: float(parameter.levels[term[0]]) for place, term in terms.items() if term}:
            yield Offer(looked_up(places, codes), [REGION])

    def _component_term(self, parameter: Parameter) -> Iterator[Offer]:
        codes = {component_named(level): float(code) for level, code in parameter.levels.items()}
        # Any way of combining the horizontals is horizontal motion.
        numbers = looked_up(
            self._given_components(self.needs.measure),
            {"": np.nan, VERTICAL: np.nan} | codes,
            codes.get(HORIZONTAL, np.nan),
        )
        if not np.isnan(numbers).all():
            yield Offer(numbers)
            yield from self._stand_in(parameter, parameter.default)

    def _given_components(self, measure: Measure) -> NDArray[Any]:
        """That of the motion, or of each row's; "" where it is not known."""
        column = self.known.columns.get(component_column(measure))
        if column is None or self.known.component not in (None, HORIZONTAL):
            return np.array(self.known.component or "", dtype=object)
        names = [name if isinstance(name, str) else "" for name in column.tolist()]
        return np.array(names[0] if len(set(names)) == 1 else names, dtype=object)

    @property
    def own_components(self) -> NDArray[Any]:
        """The relation's, which a parameter may set row by row; "" if it is not known."""
        for name, parameter in self.needs.parameters.items():
            if parameter.role == COMPONENT and parameter.levels and name in self.values:
                levels = {float(code): component_named(level) or "" for level, code in parameter.levels.items()}
                return looked_up(np.asarray(self.values[name]), levels, "")
        return np.array(self.needs.component or "", dtype=object)

    def _component_factor(self, measure: Measure) -> Numeric:
        if not any((given := self._given_components(measure)).flat):
            return 1.0
        given, needed = np.broadcast_arrays(given, self.own_components)
        pairs = list(zip(given.flat, needed.flat, strict=True))
        factors = {pair: self._factor(measure, *pair, row=pairs.index(pair)) for pair in distinct(pairs)}
        return np.array([factors[pair] for pair in pairs]).reshape(given.shape)[()]

    def _factor(self, measure: Measure, given: str, needed: str, row: int) -> float:
        if given and (given == VERTICAL) != (needed == VERTICAL):
            is_of, is_for = (VERTICAL, HORIZONTAL) if given == VERTICAL else (HORIZONTAL, VERTICAL)
            cause = f"{is_of} {measure} cannot be converted for {self.needs.id}, which takes {is_for} motion"
            raise UnsuitedError(cause, f"Give {is_for} motion, or choose a relation for {is_of} motion.").in_row(row)
        factor = component_ratio(measure, needed or None, given or None) or 1.0
        blanks = {"id": self.needs.id, "measure": measure, "given": given, "own": needed}
        if factor != 1:
            self.remarks.append(say("conditions.converted", factor=significant(factor), **blanks))
        elif lacks_ratio(measure, needed or None, given or None):
            self.caveats.append(say("conditions.no_ratio", **blanks))
        return factor


def setting_names(name: str, parameter: Parameter) -> set[str]:
    """The names under which a value for this parameter may be typed."""
    quantity = quantity_of(name, parameter)
    others = quantity.names if quantity else SITE_KEYS if parameter.role == SITE else ()
    return {name, parameter.called(name), *others}


def accepted_names(parameters: Mapping[str, Parameter]) -> set[str]:
    """The names of all that may be typed for these parameters."""
    names = {key for name, parameter in parameters.items() for key in setting_names(name, parameter)}
    return names | {DEPTH} if DISTANCE in names else names


def overridden(parameters: Mapping[str, Parameter], base: Scenario, top: Scenario) -> dict[str, Setting]:
    """`base` with `top` laid over it, under whichever names each of them sets a parameter."""
    groups = (setting_names(name, parameter) for name, parameter in parameters.items())
    replaced = {key for names in groups if not names.isdisjoint(top) for key in names}
    return {key: value for key, value in base.items() if key not in replaced} | dict(top)
