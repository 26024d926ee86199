"""The columns of a table or a grid that are to be converted, with what else it says of each row."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.files.cells import MAX_BYTES, Cells, NoHeaderError, is_workbook, read_cells, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.earthquakes import with_origin
from gmice_atlas.observations.formats.archives import members_of
from gmice_atlas.observations.formats.column_reader import CODED, ColumnReader
from gmice_atlas.observations.formats.other_kinds import (
    GRID,
    as_hazard_curve,
    heads_hazard_curves,
    is_instead_of_a_table,
)
from gmice_atlas.observations.formats.table_columns import TableColumns, indices_of, named_columns
from gmice_atlas.observations.formats.table_reader import (
    motion_components,
    numeric_indices,
    odd_headings,
    read_facts,
    stated_scales,
)
from gmice_atlas.observations.headings.heading import Heading, column_option
from gmice_atlas.observations.headings.identifying import identify, measure_within, role_and_name
from gmice_atlas.observations.headings.numbered import numbered
from gmice_atlas.observations.headings.two_rows import one_header
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.points_in_headings import are_levels
from gmice_atlas.observations.modelled.shakemap_grid import read_grid
from gmice_atlas.observations.observed import Event, Observations, columns_of
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import LARGER
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Scale
from gmice_atlas.wording import say

# So few columns headed like PGA-0.1 are a map, whatever their numbers.
_MOST_IN_DOUBT = 2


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


def _heading_of(name: str) -> Heading | None:
    openquakes = openquake.own_name(name)
    return openquakes.heading if openquakes else identify(name)


def _numbered_csv(frame: pd.DataFrame) -> bytes:
    """With each row's position in the first column, so that no row is blank and the results can be put back."""
    named = frame.reset_index(drop=not any(frame.index.names), allow_duplicates=True)
    return str(named.to_csv(index_label="position")).encode()


class TableToConvert:
    """Its motions of `measure`, or its intensities if that is None. `seconds` are other motions that may be needed.

    Of several columns of one measure, that of the `preferred` component is taken.
    """

    def __init__(
        self,
        data: Path | pd.DataFrame,
        measure: Measure | None,
        seconds: Collection[Measure],
        options: ReadOptions,
        preferred: str | None = None,
    ) -> None:
        self.data, self.measure, self.seconds, self.preferred = data, measure, seconds, preferred
        self.path = path = data if isinstance(data, Path) else Path("data frame")
        self.options = options if isinstance(data, Path) else replace(options, decimal=".", encoding=None)
        self.is_grid = False
        self.origin: Event | None = None
        self.role = str(measure or "intensity")
        self.notes: set[str] = set()
        # The columns that the user named: those to convert one by one, and all others.
        self.wanted, self.named = self._named()
        self.cells = self._cells()
        self.openquake = openquake.own_names(self.cells.header, openquake.is_own_remark(self.cells.above))
        self.notes |= odd_headings(self.cells)
        # Without any, the header must say which one column it is.
        self.names = list(self.wanted) or self._by_openquakes_names(self.role)
        try:
            if self._is_hazard_curve():
                raise as_hazard_curve(path, self.cells.header_line)
            self.columns = [self._column(name) for name in self.names or [""]]
        except AtlasError as error:
            raise error.or_at(path, self.cells.header_line) from None

    def _named(self) -> tuple[dict[str, Heading], dict[str, Heading]]:
        plain = [text for text in self.options.columns if not role_and_name(text)[0]]
        others = named_columns(replace(self.options, columns=[t for t in self.options.columns if t not in plain]))
        wanted = {}
        for name in plain:
            heading = _heading_of(name)
            if heading and heading.measure in self.seconds:
                others[name] = Heading(heading.role, heading.measure)
                continue
            if (held := self._said_to_hold(name, heading)) != self.role:
                mend = (
                    f"Check the relation and --to. If it does hold {self.role}, give {column_option(self.role, name)}."
                )
                raise AtlasError(f"column {quoted(name)} holds {held}, not {self.role}", mend)
            wanted[name] = Heading(self.role, self.measure)
        return wanted, others

    def _said_to_hold(self, name: str, heading: Heading | None) -> str:
        if heading and (heading.measure or heading.role == "intensity"):
            return heading.role
        if name.startswith(openquake.FIELD):
            return name.removeprefix(openquake.FIELD)
        # Intensities may well be named after the motion that they came from.
        return str(measure_within(name) or self.role) if self.measure else self.role

    def _cells(self) -> Cells:
        names = [*self.wanted, *(name for name, column in self.named.items() if column.role == self.role)]

        def holds_it(row: list[str]) -> int:
            if names:
                return len(indices_of(names[0], row))
            known = [*map(identify, row), *(each.heading for each in openquake.own_names(row, False).values())]
            # Among numbers, PGA says what a row of data is of.
            cells = re.split(r"[,;\t|]", ",".join(row))
            is_data = 2 * sum(bool(re.fullmatch(rf"-?{UNSIGNED}", cell)) for cell in cells) > len(cells)
            return sum(1 for each in known if each and each.role == self.role and (each.unit.name or not is_data))

        path, options = self.path, self.options
        content = read_bytes(path, MAX_BYTES) if isinstance(self.data, Path) else _numbered_csv(self.data)
        # ShakeMap also publishes its grid as grid.xml.zip.
        if len(members := members_of(content, path) or {}) == 1:
            (content,) = members.values()
        text = "" if is_workbook(content) else text_of(content, path, options.encoding)
        if is_instead_of_a_table(GRID, text, path):
            self.is_grid = True
            cells, self.origin = read_grid(text, path)
            return cells
        try:
            example = names[0] if names else self.role
            return read_cells(content, path, holds_it, example, options.encoding, options.sheet, one_header)
        except NoHeaderError as error:
            raise self._not_among(error, is_named=bool(names)) from None

    def _not_among(self, error: NoHeaderError, is_named: bool) -> AtlasError:
        """--column is advised only if some column is not known to hold something else."""
        if not error.names:
            return error
        if heads_hazard_curves(error.names):
            return as_hazard_curve(self.path, error.line)
        headings = list(map(_heading_of, error.names))
        if is_named:
            mend = "Check --column."
        elif self.measure and (others := distinct(each.role for each in headings if each and each.measure)):
            cause = f"the table holds {first_few(others)}, not {self.role}"
            return AtlasError(cause, "Choose a relation of that measure.", self.path, error.line)
        else:
            mend = error.mend + ("" if all(headings) else " Or say which it is with --column.")
        return AtlasError(error.cause, mend, self.path, error.line)

    def _is_hazard_curve(self) -> bool:
        """OpenQuake has headed its curves as it now heads its maps."""
        if any(point and point.is_level for point in map(numbered, self.wanted)):
            return True
        poes = {name: each.poe for name, each in self.openquake.items() if each.poe and each.heading.role == self.role}
        if len(poes) < 2 or not self.names:
            return False
        places, numbers = list(map(self.cells.header.index, poes)), np.array(list(poes.values()))
        reader = ColumnReader(self.cells, self.path, places, self.options.decimal)
        cells = np.column_stack([reader.numbers(place) for place in places])
        return bool(numbers.max() >= 1 or (len(poes) > _MOST_IN_DOUBT and are_levels(numbers, cells, self.path)))

    def _by_openquakes_names(self, role: str) -> list[str]:
        """Empty if the user named a column for this role, or if one has an ordinary name."""
        ordinary = [identify(name) for name in self.cells.header if name not in self.openquake]
        if any(column and column.role == role for column in [*ordinary, *self.named.values()]):
            return []
        return [name for name, meaning in self.openquake.items() if meaning.heading.role == role]

    def _columns_with(self, name: str, role: str, measure: Measure | None) -> TableColumns:
        asked = {name: self.wanted.get(name) or Heading(role, measure)} if name else {}
        columns = TableColumns(self.cells, self.named | asked)
        # Under a two-row header or in a grid, a name may be just the start of the column's.
        absent = [
            each
            for each, column in (self.named | asked).items()
            if each not in columns.named and not (identify(each) and column.role == role and len(self.wanted) < 2)
        ]
        if absent or role not in columns:
            there = ", ".join(self.cells.header[:25])
            raise AtlasError(f"there is no column {quoted([*absent, name or role][0])}", f"There are: {there}.")
        return columns

    def _column(self, name: str) -> GivenColumn:
        columns, observed = self._columns_with(name, self.role, self.measure), Observations()
        reader = ColumnReader(self.cells, self.path, numeric_indices(columns), self.options.decimal)
        facts = read_facts(reader, columns, observed)
        facts = with_origin(facts, self.origin) if self.origin else facts
        faults = {role: errors[0] for role, errors in observed.faults.items()}
        self.notes |= observed.notes
        unit, scale = self.options.unit, None
        if self.measure:
            heading, values, unit = self._motions(reader, columns, self.measure, unit, facts)
            self._note_gaps(heading, values, unit)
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
                f"no column of {measure} goes with {quoted(beside)}",
                f"Name one: {column_option(str(measure), 'NAME')}.",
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
        (first, heading), *others = columns.by_role[str(measure)].items()
        openquakes = None if others else self.openquake.get(heading.text)
        component: str | None
        if openquakes and openquakes.heading.measure == measure:
            # Its name holds nothing else, so only the user's words count.
            units = {first: openquake.unit_of(replace(heading, unread=""), measure, given, self.notes)}
            component = heading.component or openquake.COMPONENT
            if openquakes.poe or (not heading.text.startswith(openquake.FIELD) and "event" not in columns):
                self.notes.add(say("observations.point_by_point"))
        else:
            units = columns.motions(str(measure), given, self.preferred)
            component = LARGER if self.is_grid else columns.component(str(measure), list(units))
        facts[component_column(measure)] = motion_components(facts, component)
        unit, name = next(iter(units.values())).name, " and ".join(self.cells.header[index] for index in units)
        if len(units) > 1:
            self.notes.add(say("observations.larger_of", columns=name))
        return name, reader.peaks(units, measure, unit, self.options.absolute), unit

    def _note_gaps(self, name: str, values: Floats, unit: str) -> None:
        given = values[np.isfinite(values)]
        # Signed peaks would be of both signs, and of any size.
        are_logarithms = len(given) and given.max() < 0 and given.min() > -20 and np.median(given) < -1
        negative = "observations.like_logarithms" if are_logarithms else "observations.signed_or_logarithms"
        option = column_option(f"ln {self.role} ({unit})", name)
        gaps = {negative: values < 0, "observations.no_value": (values == 0) | np.isnan(values)}
        for key, rows in gaps.items():
            if rows.any():
                note = say(key, count=int(rows.sum()), total=len(values), option=option)
                self.notes.add(f"{name}: {note}" if len(self.names) > 1 else note)
