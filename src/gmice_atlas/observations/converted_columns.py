"""The columns of a table or a grid that are to be converted, with what else it says of each row."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import MAX_BYTES, Cells, NoHeaderError, first_character, read_cells, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.observations.earthquakes import with_origin
from gmice_atlas.observations.formats.archives import members_of
from gmice_atlas.observations.formats.column_reader import CODED, ColumnReader
from gmice_atlas.observations.formats.headers import Column, identify, one_header
from gmice_atlas.observations.formats.table_columns import (
    TableColumns,
    indices_of,
    measure_within,
    named_columns,
    peaks,
    role_and_name,
)
from gmice_atlas.observations.formats.table_reader import (
    motion_components,
    numeric_indices,
    odd_headings,
    read_facts,
    stated_scales,
)
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.shakemap_grid import read_grid
from gmice_atlas.observations.observed import Event, Observations, ReadOptions, columns_of
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import LARGER
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Scale
from gmice_atlas.wording import say


@dataclass(frozen=True)
class GivenColumn:
    name: str
    values: Floats
    unit: str | None
    # The scale that the column's name states.
    scale: Scale | None
    # As `Conditions.columns`, and what is wrong with each of them that could not be read.
    facts: dict[str, NDArray[Any]]
    faults: dict[str, AtlasError]


class TableToConvert:
    """Its motions of `measure`, or its intensities if that is None. `seconds` are other motions that may be needed.

    Of several columns of one measure, that of the `preferred` component is taken.
    """

    def __init__(
        self,
        path: Path,
        measure: Measure | None,
        seconds: Collection[Measure],
        options: ReadOptions,
        preferred: str | None = None,
    ) -> None:
        self.path, self.measure, self.seconds, self.options, self.preferred = path, measure, seconds, options, preferred
        self.is_grid = False
        self.origin: Event | None = None
        self.role = str(measure or "intensity")
        self.notes: set[str] = set()
        # The columns that the user named: those to convert one by one, and all others.
        self.wanted, self.named = self._named()
        self.cells = self._cells()
        self.openquake = openquake.headings(self.cells.header, openquake.is_own_remark(self.cells.above))
        self.notes |= odd_headings(self.cells)
        # Without any, the header must say which one column it is.
        self.names = list(self.wanted) or self._by_openquakes_names(self.role)
        try:
            self.columns = [self._column(name) for name in self.names or [""]]
        except AtlasError as error:
            raise error.or_at(path, self.cells.header_line) from None

    def _named(self) -> tuple[dict[str, Column], dict[str, Column]]:
        plain = [text for text in self.options.columns if not role_and_name(text)[0]]
        others = named_columns(replace(self.options, columns=[t for t in self.options.columns if t not in plain]))
        wanted = {}
        for name in plain:
            known = openquake.heading(name)
            own = known.column if known else identify(name)
            if own and own.measure in self.seconds:
                others[name] = own
                continue
            if (held := self._said_to_hold(name, own)) != self.role:
                mend = f"Check the relation and --to. If it does hold {self.role}, give --column '{self.role}={name}'."
                raise AtlasError(f"column {quoted(name)} holds {held}, not {self.role}", mend)
            wanted[name] = own if own and own.role == self.role else Column(self.role, self.measure)
        return wanted, others

    def _said_to_hold(self, name: str, own: Column | None) -> str:
        if own and (own.measure or own.role == "intensity"):
            return own.role
        if name.startswith(openquake.FIELD):
            return name.removeprefix(openquake.FIELD)
        # Intensities may well be named after the motion that they came from.
        return str(measure_within(name) or self.role) if self.measure else self.role

    def _cells(self) -> Cells:
        names = [*self.wanted, *(name for name, column in self.named.items() if column.role == self.role)]

        def holds_it(row: list[str]) -> int:
            if names:
                return len(indices_of(names[0], row))
            known = [*map(identify, row), *(each.column for each in openquake.headings(row, False).values())]
            return sum(1 for column in known if column and column.role == self.role)

        def joined(upper: list[str], lower: list[str]) -> list[str] | None:
            return None if openquake.facts_in(",".join(upper)) else one_header(upper, lower)

        path, options = self.path, self.options
        content = read_bytes(path, MAX_BYTES)
        # ShakeMap also publishes its grid as grid.xml.zip.
        if len(members := members_of(content, path) or {}) == 1:
            (content,) = members.values()
        if first_character(content) == b"<":
            self.is_grid = True
            cells, self.origin = read_grid(text_of(content, path, options.encoding), path)
            return cells
        try:
            example = names[0] if names else self.role
            return read_cells(content, path, holds_it, example, options.encoding, options.sheet, joined)
        except NoHeaderError as error:
            mend = "Check --column." if names else f"{error.mend} Or say which it is with --column."
            raise AtlasError(error.cause, mend, path, error.line) from None

    def _by_openquakes_names(self, role: str) -> list[str]:
        """Empty if the user named a column for this role, or if one has an ordinary name."""
        ordinary = [identify(name) for name in self.cells.header if name not in self.openquake]
        if any(column and column.role == role for column in [*ordinary, *self.named.values()]):
            return []
        return [name for name, heading in self.openquake.items() if heading.column.role == role]

    def _columns_with(self, name: str, role: str, measure: Measure | None) -> TableColumns:
        own = {name: self.wanted.get(name) or Column(role, measure)} if name else {}
        columns = TableColumns(self.cells, self.named | own)
        # Under a two-row header or in a grid, a name may be just the start of the column's.
        absent = [
            each
            for each, column in (self.named | own).items()
            if each not in columns.named and not (identify(each) and column.role == role and len(self.wanted) < 2)
        ]
        if absent or role not in columns:
            there = ", ".join(self.cells.header[:25])
            raise AtlasError(f"there is no column {quoted([*absent, name or role][0])}", f"There are: {there}.")
        return columns

    def _column(self, name: str) -> GivenColumn:
        columns, found = self._columns_with(name, self.role, self.measure), Observations()
        reader = ColumnReader(self.cells, self.path, numeric_indices(columns), self.options.decimal)
        facts = read_facts(reader, columns, found)
        facts = with_origin(facts, self.origin) if self.origin else facts
        faults = {role: own[0] for role, own in found.faults.items()}
        self.notes |= found.notes
        unit, scale = self.options.unit, None
        if self.measure:
            heading, values, unit = self._motions(reader, columns, self.measure, unit, facts)
            self._note_gaps(heading, values)
        else:
            heading = self.cells.header[index := columns.index(self.role)]
            scale = min(stated_scales(reader, columns), key=lambda each: each.name, default=None)
            values = reader.degrees(index, scale or self.options.scale)
            if coded := int(np.sum(values == CODED)):
                self.notes.add(say("observations.coded", count=coded, total=len(values)))
            values = np.where(values == CODED, np.nan, values)
        for second in self.seconds:
            try:
                facts[str(second)] = self._second_motion(second, heading, facts)
            except AtlasError as error:
                faults[str(second)] = error.or_at(self.path, self.cells.header_line)
        return GivenColumn(heading, values, unit, scale, columns_of(facts), faults)

    def _second_motion(self, measure: Measure, beside: str, facts: pd.DataFrame) -> Floats:
        """In the standard unit. In a hazard map, it is the column of the same probability."""
        poe = self.openquake[beside].poe if beside in self.openquake else None
        known = self._by_openquakes_names(str(measure))
        if not (names := [name for name in known if self.openquake[name].poe == poe]) and known:
            raise AtlasError(
                f"no column of {measure} goes with {quoted(beside)}", f"Name one: --column {measure}=NAME."
            )
        columns = self._columns_with(names[0] if names else "", str(measure), measure)
        reader = ColumnReader(self.cells, self.path, numeric_indices(columns), self.options.decimal)
        is_alike = self.measure and self.measure.units == measure.units
        _, values, unit = self._motions(reader, columns, measure, self.options.unit if is_alike else None, facts)
        return values * measure.factor(unit)

    def _motions(
        self, reader: ColumnReader, columns: TableColumns, measure: Measure, given: str | None, facts: pd.DataFrame
    ) -> tuple[str, Floats, str]:
        """The name of the column, its values and their unit. Their component is added to `facts`."""
        placed = [index for index, _ in columns.by_role[str(measure)]]
        name = self.cells.header[placed[0]]
        is_openquakes = len(placed) == 1 and name in self.openquake and self.openquake[name].column.measure == measure
        if is_openquakes and not columns.chosen.get(placed[0], Column("")).unit:
            unit, factor = openquake.unit_of(measure, given, self.notes)
            facts[component_column(measure)] = openquake.COMPONENT
            if self.openquake[name].poe:
                self.notes.add(say("observations.point_by_point"))
            return name, peaks(reader, {placed[0]: factor}, self.options.absolute), unit
        units = columns.motions(str(measure), given, self.preferred)
        component = LARGER if self.is_grid else columns.component(str(measure), list(units))
        facts[component_column(measure)] = motion_components(facts, component)
        unit, name = next(iter(units.values())), " and ".join(self.cells.header[index] for index in units)
        factors = {index: measure.factor(own) / measure.factor(unit) for index, own in units.items()}
        if len(units) > 1:
            self.notes.add(say("observations.larger_of", columns=name))
        return name, peaks(reader, factors, self.options.absolute), unit

    def _note_gaps(self, name: str, values: Floats) -> None:
        gaps = {"observations.negative": values < 0, "observations.blank": (values == 0) | np.isnan(values)}
        for key, rows in gaps.items():
            if rows.any():
                note = say(key, count=int(rows.sum()), total=len(values))
                self.notes.add(f"{name}: {note}" if len(self.names) > 1 else note)
