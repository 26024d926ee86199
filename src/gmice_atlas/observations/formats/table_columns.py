"""Which column of a table holds what, and in which unit."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import Cells
from gmice_atlas.observations.formats.column_reader import ColumnReader, is_absent, without_placeholders
from gmice_atlas.observations.formats.headers import LAST_RESORT, Column, identify, squeezed
from gmice_atlas.observations.formats.stations import shakemap_unit
from gmice_atlas.observations.observed import ReadOptions
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import LARGER, VERTICAL
from gmice_atlas.relations.conditions.kinds import DISTANCES, MAGNITUDES
from gmice_atlas.relations.measures import Measure, is_unit

Placed = tuple[int, Column]
_MEASURE_WORD = re.compile(
    r"(?<![a-z])(?:(?:pg[avd]|cav|arias|ia)(?![a-z])|p?sa[ _]?(?:\([^)]*\)|[0-9.]*[0-9](?: ?hz)?))"
)
_MUST_BE_SINGLE = ("intensity", "lat", "lon")


class UnsuitedUnitError(AtlasError):
    """The unit that the user gave is meant for another measure's column."""


def role_and_name(text: str) -> tuple[Column | None, str]:
    """`lat=Y` as what the column holds and its name; a plain name has no role."""
    left, equals, name = text.partition("=")
    role = identify(left) if equals else None
    return (role, name.strip()) if role else (None, text)


def named_columns(options: ReadOptions) -> dict[str, Column]:
    """What each column that the user named holds."""
    named = {options.intensity_column: Column("intensity")} if options.intensity_column else {}
    for role, name in map(role_and_name, options.columns):
        own = identify(name)
        if own and (role is None or role.role == own.role):
            named[name] = own
        elif role:
            named[name] = replace(role, unit=role.unit or unit_within(name))
        elif measure := measure_within(name) or options.measure:
            named[name] = Column(str(measure), measure, unit_within(name))
        else:
            mend = f"Say so, like --column 'PGA={name}' or --column 'lat={name}'."
            raise AtlasError(f"it is not known what the column {quoted(name)} holds", mend)
    return named


def measure_within(name: str) -> Measure | None:
    """The one measure that a name like `gmv_SA(1.0)` or `maxPGV` mentions."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z]{2})", " ", name[:100]).lower()
    measures = {column.measure for column in map(identify, _MEASURE_WORD.findall(words)) if column}
    return measures.pop() if len(measures) == 1 else None


def unit_within(name: str) -> str | None:
    return next((text for text in re.findall(r"[(\[]([^)\]]*)", name) if is_unit(text)), None)


class TableColumns:
    def __init__(self, cells: Cells, named: dict[str, Column]) -> None:
        self.cells = cells
        self.named = {name for name in named if indices_of(name, cells.header)}
        chosen = {named[name].role for name in self.named}
        # A magnitude or a distance that the user named stands for every kind.
        chosen |= {kind for kinds in (MAGNITUDES, DISTANCES) if not chosen.isdisjoint(kinds) for kind in kinds}
        self.chosen = {index: named[name] for name in self.named for index in indices_of(name, cells.header)}
        self.by_role: dict[str, list[Placed]] = defaultdict(list)
        for index, header in enumerate(cells.header):
            column = self.chosen.get(index) or identify(header)
            if column and (index in self.chosen or column.role not in chosen):
                self.by_role[column.role].append((index, column))

    def __contains__(self, role: str) -> bool:
        return bool(self.by_role.get(role))

    @property
    def is_shakemap_sheet(self) -> bool:
        return self.cells.two_row_header and all(role in self for role in ("code", "network", "lat", "lon"))

    @property
    def measures(self) -> list[str]:
        return [role for role, found in self.by_role.items() if found and found[0][1].measure]

    def has_motion(self) -> list[bool]:
        """For each row, whatever the units, and whether or not its motions are read."""
        places = [index for role in self.measures for index, _ in self.by_role[role]]
        return [not all(is_absent(row[place]) for place in places) for row in self.cells.rows]

    def index(self, role: str) -> int:
        found = sorted(self.by_role[role], key=lambda placed: placed[1].preference)
        rivals = [placed for placed in found if placed[1].preference < LAST_RESORT] or found
        if len(rivals) > 1 and role in _MUST_BE_SINGLE:
            raise self._ambiguous(role, rivals)
        return found[0][0]

    def _ambiguous(self, role: str, found: list[Placed]) -> AtlasError:
        first, second = (self.cells.header[index] for index, _ in found[:2])
        option = "--intensity-column" if role == "intensity" else "--column"
        return AtlasError(f"both {quoted(first)} and {quoted(second)} could be {role}", f"Choose one with {option}.")

    def motions(self, role: str, given: str | None, wanted: str | None = None) -> dict[int, str]:
        """The column of this measure, or those of its horizontals, each with its unit. `wanted` is a component."""
        every = self.by_role[role]
        found = [(index, column) for index, column in every if column.component != "vertical" or index in self.chosen]
        found = (wanted == VERTICAL and [placed for placed in every if placed[1].component == "vertical"]) or found
        if not found:
            cause = f"column {quoted(self.cells.header[every[0][0]])} holds vertical motion"
            raise AtlasError(cause, "Give a horizontal, or name this one with --column.")
        # Names like PGA_LN_SIGMA only begin like a motion, and count only if no plain one is there.
        found = [placed for placed in found if not placed[1].unit or is_unit(placed[1].unit)] or found[:1]
        found = [placed for placed in found if not placed[1].logarithmic] or found
        whole = [placed for placed in found if placed[1].component != "horizontal"]
        whole = [placed for placed in whole if placed[1].unit] or whole
        whole = [placed for placed in whole if wanted and self.component(role, [placed[0]]) == wanted] or whole
        if len(whole) > 1:
            raise self._ambiguous(role, whole)
        return {index: self._unit(index, column, given) for index, column in whole or found}

    def component(self, role: str, indices: Sequence[int]) -> str | None:
        """That of the largest of these columns, by their names or by the kind of file."""
        name = self.cells.header[indices[0]]
        own = LARGER if len(indices) > 1 else dict(self.by_role[role])[indices[0]].motion_component(name)
        return LARGER if own != VERTICAL and (self.is_shakemap_sheet or self._is_gems(name)) else own

    def _is_gems(self, name: str) -> bool:
        """GEM's station lists are made from ShakeMap's."""
        return "type" in self and name.upper().endswith("_VALUE")

    def _unit(self, index: int, column: Column, given: str | None) -> str:
        """The unit in the column's name, else the format's, else the `given` one. It is never guessed."""
        name, measure = self.cells.header[index], column.measure
        assert measure
        if column.logarithmic:
            raise AtlasError(f"column {quoted(name)} holds logarithms", "Give the motion itself.")
        unit = column.unit if is_unit(column.unit or "") else unit_within(name)
        if unit or (column.unit and not (given and index in self.chosen)):
            try:
                return measure.unit_name(unit or column.unit)
            except AtlasError:
                mend = f"Name it like '{measure} ({measure.unit})', with one of: {', '.join(measure.units)}."
                mend += "" if unit else " Or give --column and --unit."
                cause = f"column {quoted(name)}: {quoted(unit or column.unit)} is not a unit of {measure}"
                raise AtlasError(cause, mend) from None
        if self._is_gems(name):
            return "g" if measure.unit == "cm/s2" else measure.unit
        if given:
            try:
                return measure.unit_name(given)
            except AtlasError as error:
                if not (self.is_shakemap_sheet and is_unit(given)):
                    raise UnsuitedUnitError(error.cause, error.mend) from None
        if self.is_shakemap_sheet:
            return shakemap_unit(measure)
        mend = f"Give --unit, or name the column like '{measure} ({measure.unit})'."
        raise AtlasError(f"column {quoted(name)} states no unit", mend)


def indices_of(name: str, header: Sequence[str]) -> list[int]:
    exact = [index for index, cell in enumerate(header) if cell.strip() == name.strip()]
    return exact or [index for index, cell in enumerate(header) if squeezed(cell) == squeezed(name) != ""]


def peaks(reader: ColumnReader, factors: dict[int, float], absolute: bool) -> Floats:
    """The largest of these columns. Unless signs are dropped, a row with a negative value stays negative."""
    values = np.array([without_placeholders(reader.numbers(index)) * factor for index, factor in factors.items()])
    values = np.abs(values) if absolute else values
    least, most = np.fmin.reduce(values), np.fmax.reduce(values)
    return np.asarray(np.where(least < 0, least, most), dtype=float)
